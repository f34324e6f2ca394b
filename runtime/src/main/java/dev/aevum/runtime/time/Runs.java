package dev.aevum.runtime.time;

import dev.aevum.runtime.machine.Machine;
import dev.aevum.runtime.machine.Solutions;

/**
 * Succeeds once for each of several periods, with the time narrowed to it. Over [1, 9], the periods
 * [2, 3] and [7, 12] give [2, 3] and then [7, 9].
 */
public final class Runs extends Solutions {
  private final Time time;
  private final long[] runs;
  private int next;

  /** The array holds the starts and ends of disjoint periods, in order. */
  public Runs(Time time, long[] runs) {
    this.time = time;
    this.runs = runs;
  }

  @Override
  protected boolean hasNext() {
    return next < runs.length;
  }

  @Override
  protected boolean tryNext(Machine m) {
    next += 2;
    boolean applies = time.restrict(m, runs[next - 2], runs[next - 1]);
    if (applies && !time.isPeriod()) {
      next = runs.length;
    }
    return applies;
  }
}
