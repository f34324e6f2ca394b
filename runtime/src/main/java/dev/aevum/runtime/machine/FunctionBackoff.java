package dev.aevum.runtime.machine;

/**
 * Pauses a function (the fast version of a predicate) after it has given up, since all its work was
 * then wasted. One that wastes 100 inferences is not tried for the next 1,600. Functions share a
 * slot by the low bits of their numbers, and pause together only if two of them give up.
 */
final class FunctionBackoff {
  private static final int SLOTS = 64;
  private static final int SHORTEST = 512;
  private static final int LONGEST_DOUBLED = 1 << 16;
  private static final int PER_WASTED_INFERENCE = 16;

  private static final int EVERYONE = -1;
  private final int[] owners = new int[SLOTS];
  private final long[] ends = new long[SLOTS];
  private final long[] lengths = new long[SLOTS];

  boolean isOver(int function, long inferences) {
    int slot = function & (SLOTS - 1);
    return inferences >= ends[slot] || (owners[slot] != function && owners[slot] != EVERYONE);
  }

  /** A function that gives up again soon after a pause gets one twice as long. */
  void begin(int function, long inferences, long wasted) {
    int slot = function & (SLOTS - 1);
    boolean again = inferences - ends[slot] < lengths[slot];
    owners[slot] = again && owners[slot] != function ? EVERYONE : function;
    long least = again ? Math.min(2 * lengths[slot], LONGEST_DOUBLED) : SHORTEST;
    lengths[slot] = Math.max(least, PER_WASTED_INFERENCE * wasted);
    ends[slot] = inferences + lengths[slot];
  }
}
