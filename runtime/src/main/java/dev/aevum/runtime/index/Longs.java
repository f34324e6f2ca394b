package dev.aevum.runtime.index;

import dev.aevum.runtime.machine.Shared;
import dev.aevum.runtime.timeline.Timeline;

/** An array of longs that takes four bytes each when all are small or {@link Timeline#INF}. */
final class Longs implements Shared {
  private static final int COUNTED = 32;
  private static final int[] NO_INTS = {};
  private static final long[] NO_LONGS = {};

  private final int[] narrow;
  private final long[] wide;

  /** Reads the width of a value in bytes, then the values. */
  Longs(TableInput in, int size) {
    if (in.get() == Integer.BYTES) {
      narrow = in.ints(size);
      wide = NO_LONGS;
    } else {
      narrow = NO_INTS;
      wide = in.longs(size);
    }
  }

  /**
   * In an ascending stretch of values from 0 up, the first index whose value is above a bound; else
   * high. The last few are counted: those loads overlap, and no branch is guessed wrongly.
   */
  int firstAbove(int low, int high, long bound) {
    int from = low;
    int to = high;
    boolean countable = high <= narrow.length && bound < Integer.MAX_VALUE;
    while (to - from > (countable ? COUNTED : 0)) {
      int middle = (from + to) >>> 1;
      if (get(middle) <= bound) {
        from = middle + 1;
      } else {
        to = middle;
      }
    }
    int first = to;
    for (int i = from; i < to; i++) {
      first -= (int) ((bound - narrow[i]) >>> (Long.SIZE - 1));
    }
    return first;
  }

  private Longs(int[] narrow, long[] wide) {
    this.narrow = narrow;
    this.wide = wide;
  }

  /** The values at the given indexes, which are all of them in another order. */
  Longs in(int[] order) {
    Longs copy = new Longs(new int[narrow.length], new long[wide.length]);
    for (int i = 0; i < narrow.length; i++) {
      copy.narrow[i] = narrow[order[i]];
    }
    for (int i = 0; i < wide.length; i++) {
      copy.wide[i] = wide[order[i]];
    }
    return copy;
  }

  long get(int index) {
    if (index >= narrow.length) {
      return wide[index];
    }
    int value = narrow[index];
    return value == Integer.MAX_VALUE ? Timeline.INF : value;
  }
}
