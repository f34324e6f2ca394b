package dev.aevum.runtime.index;

import dev.aevum.runtime.time.Time;

/** An array of longs that takes four bytes each when all are small or {@link Time#INF}. */
final class Longs {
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

  long get(int index) {
    if (index >= narrow.length) {
      return wide[index];
    }
    int value = narrow[index];
    return value == Integer.MAX_VALUE ? Time.INF : value;
  }
}
