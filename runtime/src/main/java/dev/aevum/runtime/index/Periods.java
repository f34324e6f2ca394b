package dev.aevum.runtime.index;

import dev.aevum.runtime.machine.Shared;

/** The period of each row, both ends included. */
final class Periods implements Shared {
  private static final int DIGIT_BITS = 11;
  private static final int DIGITS = 1 << DIGIT_BITS;

  private final int size;
  private final Longs starts;
  private final Longs ends;

  Periods(TableInput in, int size) {
    this.size = size;
    starts = new Longs(in, size);
    ends = new Longs(in, size);
  }

  /** A copy with the rows in another order. */
  Periods(Periods periods, int[] order) {
    size = periods.size;
    starts = periods.starts.in(order);
    ends = periods.ends.in(order);
  }

  long start(int row) {
    return starts.get(row);
  }

  long end(int row) {
    return ends.get(row);
  }

  /** Among rows that stand in order of start, the first that starts after a point; else high. */
  int firstAfter(int low, int high, long point) {
    return starts.firstAbove(low, high, point);
  }

  /** Whether the rows of each group stand in order of start. */
  boolean areSorted(int[] offsets) {
    for (int group = 0; group + 1 < offsets.length; group++) {
      for (int i = offsets[group] + 1; i < offsets[group + 1]; i++) {
        if (start(i - 1) > start(i)) {
          return false;
        }
      }
    }
    return true;
  }

  /** All rows in order of start, by a stable radix sort on the digits in which starts differ. */
  int[] byStart() {
    int[] order = new int[size];
    long differing = 0;
    for (int row = 0; row < size; row++) {
      order[row] = row;
      differing |= start(row) ^ start(0);
    }
    for (int shift = 0; shift < Long.SIZE; shift += DIGIT_BITS) {
      if (digit(differing, shift) != 0) {
        order = byDigit(order, shift);
      }
    }
    return order;
  }

  private int[] byDigit(int[] order, int shift) {
    int[] free = new int[DIGITS + 1];
    for (int row = 0; row < size; row++) {
      free[digit(start(row), shift) + 1]++;
    }
    for (int digit = 0; digit < DIGITS; digit++) {
      free[digit + 1] += free[digit];
    }
    int[] sorted = new int[size];
    for (int row : order) {
      sorted[free[digit(start(row), shift)]++] = row;
    }
    return sorted;
  }

  private static int digit(long value, int shift) {
    return (int) (value >>> shift) & (DIGITS - 1);
  }
}
