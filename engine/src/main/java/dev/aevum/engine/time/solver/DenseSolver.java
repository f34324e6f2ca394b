package dev.aevum.engine.time.solver;

import dev.aevum.engine.linear.Bound;
import dev.aevum.engine.linear.LinearSolver;
import dev.aevum.runtime.arithmetic.Exact;
import dev.aevum.runtime.machine.Machine;
import dev.aevum.runtime.term.Compound;
import dev.aevum.runtime.term.Functor;
import dev.aevum.runtime.term.Numeric;
import dev.aevum.runtime.term.Term;
import dev.aevum.runtime.term.Var;
import dev.aevum.runtime.time.PeriodSet;
import dev.aevum.runtime.timeline.DenseTimeline;
import dev.aevum.runtime.timeline.TimeSolver;
import dev.aevum.runtime.timeline.Timeline;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Times that are not known yet on the dense timeline, as linear constraints. */
final class DenseSolver implements TimeSolver {
  private final DenseTimeline timeline;

  /** An expression, or what lies just after it (side 1) or just before it (side -1). */
  private record Place(Term value, int side) {
    static Place of(Term expression) {
      Term term = expression.deref();
      int side = term.has(DenseTimeline.OPEN) ? 1 : term.has(Ends.JUST_BEFORE) ? -1 : 0;
      return new Place(side == 0 ? term : ((Compound) term).arg(0), side);
    }

    boolean isNotAfter(Machine m, Place later) {
      return LinearSolver.post(m, Compound.of(side <= later.side ? "=<" : "<", value, later.value));
    }
  }

  DenseSolver(DenseTimeline timeline) {
    this.timeline = timeline;
  }

  private Place at(long point) {
    return new Place(timeline.value(point), DenseTimeline.side(point));
  }

  @Override
  public boolean within(Machine m, Term expression, long from, long to) {
    if (from == Timeline.INF || to < Timeline.BEGINNING) {
      return false;
    }
    if (from == to && expression.deref() instanceof Var) {
      return m.unify(expression, timeline.term(from));
    }
    Place place = Place.of(expression);
    return ((from == UNBOUNDED && !(place.value instanceof Var))
            || at(Math.max(from, Timeline.BEGINNING)).isNotAfter(m, place))
        && (to == Timeline.INF || place.isNotAfter(m, at(to)));
  }

  @Override
  public boolean notAfter(Machine m, Term earlier, Term later) {
    return within(m, earlier, UNBOUNDED, Timeline.INF)
        && within(m, later, Timeline.BEGINNING, Timeline.INF)
        && Place.of(earlier).isNotAfter(m, Place.of(later));
  }

  @Override
  public boolean same(Machine m, Term one, Term other) {
    return LinearSolver.post(m, Functor.EQUALS.apply(one, other));
  }

  @Override
  public long earliest(Machine m, Term expression) {
    Place place = Place.of(expression);
    Bound bound =
        LinearSolver.isLinear(m, place.value) ? LinearSolver.infimum(m, place.value) : null;
    return bound == null
        ? Timeline.BEGINNING
        : Math.max(
            Timeline.BEGINNING,
            timeline.point(bound.value(), bound.strict() || place.side > 0 ? 1 : 0));
  }

  @Override
  public long latest(Machine m, Term expression) {
    Place place = Place.of(expression);
    Bound bound =
        LinearSolver.isLinear(m, place.value) ? LinearSolver.supremum(m, place.value) : null;
    return bound == null
        ? Timeline.INF
        : timeline.point(bound.value(), bound.strict() || place.side < 0 ? -1 : 0);
  }

  @Override
  public long @Nullable [] project(Machine m, Term expression) {
    List<Numeric> holes =
        LinearSolver.isLinear(m, expression) ? LinearSolver.holes(m, expression) : null;
    if (holes == null) {
      return null;
    }
    PeriodSet denied = new PeriodSet();
    long from = earliest(m, expression);
    long to = latest(m, expression);
    if (from > Timeline.BEGINNING) {
      denied.add(Timeline.BEGINNING, from - 1);
    }
    if (to != Timeline.INF) {
      denied.add(Math.max(Timeline.BEGINNING, to + 1), Timeline.INF);
    }
    for (Numeric hole : holes) {
      if (Exact.signum(hole) >= 0) {
        long point = timeline.point(hole, 0);
        denied.add(point, point);
      }
    }
    return denied.gaps(Timeline.BEGINNING, Timeline.INF);
  }
}
