package dev.aevum.stdlib.time;

import static dev.aevum.runtime.machine.Property.LOGICAL;

import dev.aevum.engine.time.period.UnboundTimes;
import dev.aevum.engine.time.solver.Ends;
import dev.aevum.engine.time.solver.Rank;
import dev.aevum.engine.time.solver.TimeSolvers;
import dev.aevum.runtime.constraint.Constrained;
import dev.aevum.runtime.machine.Builtin;
import dev.aevum.runtime.machine.Frame;
import dev.aevum.runtime.machine.Machine;
import dev.aevum.runtime.term.Cons;
import dev.aevum.runtime.term.Errors;
import dev.aevum.runtime.term.Subterms;
import dev.aevum.runtime.term.Term;
import dev.aevum.runtime.timeline.Timeline;
import org.jspecify.annotations.Nullable;

/** Constraints on points that arithmetic cannot reach. */
public final class Ranks {
  private Ranks() {}

  @Builtin(value = "time_rank", properties = LOGICAL)
  public static @Nullable Term rank(Machine m, Term point) {
    return Rank.of(m, point);
  }

  @Builtin(value = "time_between", properties = LOGICAL)
  public static @Nullable Frame eachBetween(Machine m, Term from, Term to, Term point) {
    return between(m, from, to, point) ? UnboundTimes.add(m, point) : null;
  }

  /** The constraint alone, as a copy of an answer has it. */
  @Builtin(value = "$time_between", properties = LOGICAL)
  public static boolean between(Machine m, Term from, Term to, Term point) {
    Timeline timeline = Timeline.of(m);
    if (!Subterms.isGround(from) || !Subterms.isGround(to)) {
      // An end may move with a clause's point, as in time_between(T - 2, T, D).
      if (!Constrained.occursIn(new Cons(from, to))) {
        throw Errors.instantiation();
      }
      return new Ends(from, to).contains(m, new Ends(point, point));
    }
    long first = Math.max(Timeline.BEGINNING, timeline.first(from));
    long last = timeline.last(to);
    return Subterms.isGround(point)
        ? first <= timeline.first(point) && timeline.last(point) <= last
        : first <= last && TimeSolvers.of(timeline).within(m, point, first, last);
  }
}
