package dev.aevum.engine.time.solver;

import dev.aevum.engine.linear.LinearSolver;
import dev.aevum.runtime.constraint.Residuals;
import dev.aevum.runtime.constraint.Suspension;
import dev.aevum.runtime.constraint.Suspensions;
import dev.aevum.runtime.machine.Machine;
import dev.aevum.runtime.term.Atom;
import dev.aevum.runtime.term.Compound;
import dev.aevum.runtime.term.Cons;
import dev.aevum.runtime.term.Errors;
import dev.aevum.runtime.term.Int;
import dev.aevum.runtime.term.StandardOrder;
import dev.aevum.runtime.term.Subterms;
import dev.aevum.runtime.term.Term;
import dev.aevum.runtime.term.Var;
import dev.aevum.runtime.timeline.TimeSolver;
import dev.aevum.runtime.timeline.Timeline;
import dev.aevum.runtime.timeline.TupleTimeline;
import dev.aevum.runtime.timeline.tuple.Tuples;
import java.util.HashSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Ties a tuple that is not known yet to its number, which linear constraints then bound. */
public final class Rank extends Suspension {
  private final TupleTimeline timeline;
  private final Term point;
  private final Term rank;

  private Rank(TupleTimeline timeline, Term point, Term rank) {
    this.timeline = timeline;
    this.point = point;
    this.rank = rank;
  }

  /** The number of a point of a tuple timeline, perhaps a variable; null if it can have none. */
  public static @Nullable Term of(Machine m, Term point) {
    if (!(Timeline.of(m) instanceof TupleTimeline timeline)) {
      throw Errors.domain("tuple_timeline", Timeline.of(m).declaration(), "only tuples have ranks");
    }
    Rank link = new Rank(timeline, point, m.newVar());
    link.watch(m, new Cons(point, link.rank));
    return link.resume(m) ? link.rank : null;
  }

  @Override
  protected boolean resume(Machine m) {
    finish(m);
    long last = timeline.tuples.count() - 1;
    if (point.deref() == Atom.INF) {
      return m.unify(rank, Int.of(last));
    }
    if (Subterms.isGround(point)) {
      Tuples.Extent extent = timeline.extent(point.deref());
      return extent != null && isWithin(m, extent);
    }
    if (!(rank.deref() instanceof Var)) {
      return rank.deref() instanceof Int known
          && 0 <= known.value
          && known.value <= last
          && m.unify(point, timeline.term(known.value));
    }
    for (Suspension other : Suspensions.on(Subterms.variables(point).iterator().next())) {
      if (other instanceof Rank twin && StandardOrder.identical(twin.point, point)) {
        return m.unify(rank, twin.rank);
      }
    }
    new Rank(timeline, point, rank).watch(m, new Cons(point, rank));
    List<Term> components = Tuples.components(point);
    int known = 0;
    while (known < components.size() && !(components.get(known) instanceof Var)) {
      known++;
    }
    Tuples.Extent extent = timeline.tuples.extent(components.subList(0, known));
    return extent != null && isWithin(m, extent);
  }

  private boolean isWithin(Machine m, Tuples.Extent extent) {
    return TupleSolver.between(m, rank, extent.first(), extent.last());
  }

  @Override
  protected Term residual(Machine m, Residuals residuals) {
    if (rank.deref() instanceof Var variable
        && !residuals.reached().contains(variable)
        && new HashSet<>(Suspensions.on(variable)).size() == 1
        && LinearSolver.isAlone(m, variable)) {
      TimeSolver solver = TimeSolvers.of(timeline);
      return Compound.of(
          residuals.isForCopy() ? "$time_between" : "time_between",
          timeline.term(solver.earliest(m, point)),
          timeline.term(solver.latest(m, point)),
          point);
    }
    return Compound.of("time_rank", point, rank);
  }
}
