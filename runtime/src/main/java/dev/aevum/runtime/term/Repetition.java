package dev.aevum.runtime.term;

import org.jspecify.annotations.Nullable;

/**
 * Detects cheaply that a walk is in a cyclic term, such as {@code X = f(X)}, or in one that shares
 * so much that it is far larger than it is in memory. Only then does the walk pay for a table of
 * the compounds that it has visited.
 *
 * <p>One compound at a time is the landmark. Meeting it again makes the next compound the landmark,
 * and so does a long wait for it. A cycle gives an endless streak of meetings.
 */
final class Repetition {
  private static final int STREAK = 32;

  private @Nullable Compound landmark;
  private long visits;
  private long patience = 2 * STREAK;
  private int streak;

  /** Notes a visit, which the query's limits count. Once true, it stays true. */
  boolean isEvident(Compound compound) {
    if (++visits % Meter.BATCH == 0) {
      Meter.charge(Meter.BATCH, 0);
    }
    if (streak == STREAK) {
      return true;
    }
    if (compound == landmark) {
      landmark = null;
      streak++;
    } else if (landmark == null) {
      landmark = compound;
    } else if (visits >= patience) {
      // Not a power of two, which would fall in step with a term that doubles at each level.
      patience = visits * 7 / 3;
      landmark = compound;
      streak = 0;
    }
    return false;
  }
}
