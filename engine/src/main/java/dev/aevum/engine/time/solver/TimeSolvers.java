package dev.aevum.engine.time.solver;

import dev.aevum.runtime.constraint.fd.post.DiscreteTimeSolver;
import dev.aevum.runtime.timeline.DenseTimeline;
import dev.aevum.runtime.timeline.TimeSolver;
import dev.aevum.runtime.timeline.Timeline;
import dev.aevum.runtime.timeline.TupleTimeline;

/** Chooses the solver for the times of a timeline that are not known yet. */
public final class TimeSolvers {
  private TimeSolvers() {}

  public static TimeSolver of(Timeline timeline) {
    if (timeline instanceof DenseTimeline dense) {
      return new DenseSolver(dense);
    }
    return timeline instanceof TupleTimeline tuples
        ? new TupleSolver(tuples)
        : new DiscreteTimeSolver(timeline);
  }
}
