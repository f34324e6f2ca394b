package dev.aevum.engine.time.join;

import java.util.Arrays;

/** Periods, each of a numbered answer, in flat arrays. */
public final class AnswerPeriods {
  private static final int INITIAL_SIZE = 8;
  private static final int DIGIT_BITS = 11;
  private static final int FEW = 512;

  private int[] answers;

  /** The start and the end of each. */
  private long[] ends;

  private int size;

  public AnswerPeriods() {
    this(INITIAL_SIZE);
  }

  private AnswerPeriods(int capacity) {
    answers = new int[capacity];
    ends = new long[2 * capacity];
  }

  public int size() {
    return size;
  }

  public int answer(int index) {
    return answers[index];
  }

  public long start(int index) {
    return ends[2 * index];
  }

  public long end(int index) {
    return ends[2 * index + 1];
  }

  /** Derivations often go on where the last one ended, and those join at once. */
  public void add(int answer, long start, long end) {
    int last = size - 1;
    if (last < 0 || answers[last] != answer || start < start(last) || !extend(last, start, end)) {
      append(answer, start, end);
    }
  }

  public void append(int answer, long start, long end) {
    if (size == answers.length) {
      answers = Arrays.copyOf(answers, 2 * size);
      ends = Arrays.copyOf(ends, 4 * size);
    }
    answers[size] = answer;
    ends[2 * size] = start;
    ends[2 * size + 1] = end;
    size++;
  }

  /** Joins a period that starts no earlier to a period, unless there is a gap between them. */
  private boolean extend(int index, long start, long end) {
    if (start - 1 > end(index)) {
      return false;
    }
    ends[2 * index + 1] = Math.max(end, end(index));
    return true;
  }

  /** The maximal periods of so many answers, by start, and then in the order of their addition. */
  public AnswerPeriods joined(int answerCount) {
    AnswerPeriods joined = new AnswerPeriods(size);
    int[] newest = new int[answerCount];
    int numberBits = Integer.SIZE - Integer.numberOfLeadingZeros(size);
    for (long key : sortedKeys(numberBits)) {
      int index = (int) (key & ((1L << numberBits) - 1));
      int answer = answers[index];
      if (newest[answer] == 0 || !joined.extend(newest[answer] - 1, start(index), end(index))) {
        joined.append(answer, start(index), end(index));
        newest[answer] = joined.size;
      }
    }
    return joined;
  }

  /** The same periods by start, and then in the order of their addition. */
  public AnswerPeriods sorted() {
    AnswerPeriods sorted = new AnswerPeriods(Math.max(size, 1));
    int numberBits = Integer.SIZE - Integer.numberOfLeadingZeros(size);
    for (long key : sortedKeys(numberBits)) {
      int index = (int) (key & ((1L << numberBits) - 1));
      sorted.append(answers[index], start(index), end(index));
    }
    return sorted;
  }

  /** Each period's number, below something that orders as its start does. */
  private long[] sortedKeys(int numberBits) {
    long[] keys = new long[size];
    long all = 0;
    for (int index = 0; index < size; index++) {
      keys[index] = start(index);
      all |= keys[index];
    }
    if (Long.numberOfLeadingZeros(all) <= numberBits) {
      long[] starts = keys.clone();
      Arrays.sort(starts);
      for (int index = 0; index < size; index++) {
        keys[index] = Arrays.binarySearch(starts, keys[index]);
      }
      all = size;
    }
    for (int index = 0; index < size; index++) {
      keys[index] = keys[index] << numberBits | index;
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
