package dev.aevum.runtime.machine;

/**
 * When each function that gave up may be tried again, so that work in vain stays a small part of
 * the whole. Functions share a slot by the low bits of their numbers.
 */
final class FunctionBackoff {
  private static final int SLOTS = 64;
  private static final int SHORTEST = 512;
  private static final int LONGEST_DOUBLED = 1 << 16;
  private static final int PER_WASTED_INFERENCE = 16;

  private final long[] ends = new long[SLOTS];
  private final long[] lengths = new long[SLOTS];

  boolean isOver(int function, long inferences) {
    return inferences >= ends[function & (SLOTS - 1)];
  }

  /** A function that gives up again soon after a pause gets one twice as long. */
  void begin(int function, long inferences, long wasted) {
    int slot = function & (SLOTS - 1);
    boolean again = inferences - ends[slot] < lengths[slot];
    long least = again ? Math.min(2 * lengths[slot], LONGEST_DOUBLED) : SHORTEST;
    lengths[slot] = Math.max(least, PER_WASTED_INFERENCE * wasted);
    ends[slot] = inferences + lengths[slot];
  }
}
