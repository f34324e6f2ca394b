package dev.aevum.runtime.time;

import java.util.Arrays;

/** Periods, each of a numbered answer, in flat arrays. */
final class Spells {
  private static final int INITIAL_SIZE = 8;
  private static final int DIGIT_BITS = 11;
  private static final int FEW = 512;

  private int[] answers;

  /** The start and the end of each. */
  private long[] ends;

  private int size;

  Spells() {
    this(INITIAL_SIZE);
  }

  private Spells(int capacity) {
    answers = new int[capacity];
    ends = new long[2 * capacity];
  }

  int size() {
    return size;
  }

  int answer(int spell) {
    return answers[spell];
  }

  long start(int spell) {
    return ends[2 * spell];
  }

  long end(int spell) {
    return ends[2 * spell + 1];
  }

  /** Derivations often go on where the last one ended, and those join at once. */
  void add(int answer, long start, long end) {
    int last = size - 1;
    if (last < 0 || answers[last] != answer || start < start(last) || !extend(last, start, end)) {
      append(answer, start, end);
    }
  }

  void append(int answer, long start, long end) {
    if (size == answers.length) {
      answers = Arrays.copyOf(answers, 2 * size);
      ends = Arrays.copyOf(ends, 4 * size);
    }
    answers[size] = answer;
    ends[2 * size] = start;
    ends[2 * size + 1] = end;
    size++;
  }

  /** Joins a period that starts no earlier to a spell, unless there is a gap between them. */
  private boolean extend(int spell, long start, long end) {
    if (start - 1 > end(spell)) {
      return false;
    }
    ends[2 * spell + 1] = Math.max(end, end(spell));
    return true;
  }

  /** The maximal periods of so many answers, by start, and then in the order of their addition. */
  Spells joined(int answerCount) {
    Spells joined = new Spells(size);
    int[] newest = new int[answerCount];
    int numberBits = Integer.SIZE - Integer.numberOfLeadingZeros(size);
    for (long key : sortedKeys(numberBits)) {
      int spell = (int) (key & ((1L << numberBits) - 1));
      int answer = answers[spell];
      if (newest[answer] == 0 || !joined.extend(newest[answer] - 1, start(spell), end(spell))) {
        joined.append(answer, start(spell), end(spell));
        newest[answer] = joined.size;
      }
    }
    return joined;
  }

  /** The same periods by start, and then in the order of their addition. */
  Spells sorted() {
    Spells sorted = new Spells(Math.max(size, 1));
    int numberBits = Integer.SIZE - Integer.numberOfLeadingZeros(size);
    for (long key : sortedKeys(numberBits)) {
      int spell = (int) (key & ((1L << numberBits) - 1));
      sorted.append(answers[spell], start(spell), end(spell));
    }
    return sorted;
  }

  /** Each spell's number, below something that orders as its start does. */
  private long[] sortedKeys(int numberBits) {
    long[] keys = new long[size];
    long all = 0;
    for (int spell = 0; spell < size; spell++) {
      keys[spell] = start(spell);
      all |= keys[spell];
    }
    if (Long.numberOfLeadingZeros(all) <= numberBits) {
      long[] starts = keys.clone();
      Arrays.sort(starts);
      for (int spell = 0; spell < size; spell++) {
        keys[spell] = Arrays.binarySearch(starts, keys[spell]);
      }
      all = size;
    }
    for (int spell = 0; spell < size; spell++) {
      keys[spell] = keys[spell] << numberBits | spell;
    }
    if (size < FEW) {
      Arrays.sort(keys);
      return keys;
    }
    long[] spare = new long[size];
    for (int shift = numberBits; all != 0; shift += DIGIT_BITS, all >>>= DIGIT_BITS) {
      long[] sorted = byDigit(keys, shift, spare);
      spare = keys;
      keys = sorted;
    }
    return keys;
  }

  private static long[] byDigit(long[] keys, int shift, long[] sorted) {
    int mask = (1 << DIGIT_BITS) - 1;
    int[] free = new int[mask + 2];
    for (long key : keys) {
      free[((int) (key >>> shift) & mask) + 1]++;
    }
    for (int digit = 0; digit <= mask; digit++) {
      free[digit + 1] += free[digit];
    }
    for (long key : keys) {
      sorted[free[(int) (key >>> shift) & mask]++] = key;
    }
    return sorted;
  }
}
