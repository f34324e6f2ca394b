package dev.aevum.engine.time.period;

import dev.aevum.engine.time.solver.Stretches;
import dev.aevum.runtime.constraint.Residuals;
import dev.aevum.runtime.machine.Frame;
import dev.aevum.runtime.machine.Machine;
import dev.aevum.runtime.machine.Solutions;
import dev.aevum.runtime.term.Int;
import dev.aevum.runtime.term.Opaque;
import dev.aevum.runtime.term.Subterms;
import dev.aevum.runtime.term.Term;
import dev.aevum.runtime.timeline.Timeline;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A count, a sum or a numbering of answers that is under way. An answer with unbound times counts
 * once for each of their points.
 */
public final class AnswerCount extends Opaque {
  private final int level;
  private final boolean wasCounting;

  /** Starts counting, until backtracking or {@link #end}. */
  public AnswerCount(Machine m) {
    level = m.level();
    wasCounting = UnboundTimes.isCounting(m);
    UnboundTimes.setCounting(m, true);
  }

  /** For an answer that the goals after the count go on with. */
  public void end(Machine m) {
    UnboundTimes.setCounting(m, wasCounting);
  }

  /** Whether the answer at hand has an unbound time, visible or not. */
  public boolean hidesPoints(Machine m) {
    return UnboundTimes.anySince(m, level);
  }

  /**
   * Binds the oldest such time to each of its points.
   *
   * @param lazy whether the caller may stop, so that the points need no end
   */
  public @Nullable Frame eachPoint(Machine m, boolean lazy) {
    Term time = oldestAtOnePoint(m);
    if (time == null) {
      return null;
    }
    long[] runs = Subterms.isGround(time) ? null : Stretches.runs(m, time);
    return runs == null
        ? Frame.TRUE
        : lazy && !Timeline.of(m).isDense()
            ? Solutions.start(new Stretches(m, time, runs, null), m)
            : Stretches.eachPoint(m, time, runs);
  }

  /** Keeps the first of the answers that this one stands for. */
  public void keepFirst(Machine m) {
    if (m.hasUnboundTime) {
      for (UnboundTime time : UnboundTimes.of(m).since(level)) {
        time.settle(m);
      }
    }
  }

  /** The number of answers that this one stands for, if they all have the same share; or null. */
  public @Nullable Term multiplicity(Machine m, Term share) {
    UnboundTimes all = UnboundTimes.of(m);
    List<UnboundTime> hidden = all.since(level);
    Term time = hidden.get(0).expression;
    if (hidden.size() > 1
        || Residuals.connects(m, time, share)
        || !all.pointsConnectedWith(time, true).isEmpty()) {
      return null;
    }
    long size = Stretches.size(m, Stretches.runs(m, time));
    return size == Timeline.INF ? null : Int.of(size);
  }

  /**
   * In {@code p th [D, D + 3] :- q at D}, the points of D differ from one point of p to the next.
   * So the count holds at its own point only. Null if the answer does not hold there.
   */
  private @Nullable Term oldestAtOnePoint(Machine m) {
    UnboundTimes all = UnboundTimes.of(m);
    Term time = all.since(level).get(0).expression;
    for (OpenPoint point : all.pointsConnectedWith(time, true)) {
      if (!point.pin(m)) {
        return null;
      }
    }
    return time;
  }
}
