package dev.aevum.engine.time.solver;

import dev.aevum.engine.linear.Bound;
import dev.aevum.engine.linear.LinearSolver;
import dev.aevum.runtime.constraint.Residuals;
import dev.aevum.runtime.machine.Machine;
import dev.aevum.runtime.term.Atom;
import dev.aevum.runtime.term.Compound;
import dev.aevum.runtime.term.Functor;
import dev.aevum.runtime.term.Int;
import dev.aevum.runtime.term.Subterms;
import dev.aevum.runtime.term.Term;
import dev.aevum.runtime.term.Var;
import dev.aevum.runtime.time.PeriodSet;
import dev.aevum.runtime.timeline.TimeSolver;
import dev.aevum.runtime.timeline.Timeline;
import dev.aevum.runtime.timeline.TupleTimeline;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Tuples that are not known yet, as linear constraints on their ranks. */
final class TupleSolver implements TimeSolver {
  private static final Functor PLUS = Functor.of("+", 2);

  private final TupleTimeline timeline;

  TupleSolver(TupleTimeline timeline) {
    this.timeline = timeline;
  }

  static boolean between(Machine m, Term rank, long from, long to) {
    return atMost(m, Int.of(from), rank) && atMost(m, rank, Int.of(to));
  }

  private static boolean atMost(Machine m, Term less, Term more) {
    return LinearSolver.post(m, Compound.of("=<", less, more));
  }

  /** The expression for the rank of a time, or null if it can be no point. */
  private static @Nullable Term rank(Machine m, Term expression) {
    TupleTimeline.Moved moved = TupleTimeline.Moved.of(expression);
    Term base = Rank.of(m, moved.base());
    return base == null ? null : PLUS.apply(base, moved.steps());
  }

  @Override
  public boolean within(Machine m, Term expression, long from, long to) {
    Term rank = rank(m, expression);
    return rank != null
        && between(m, rank, Timeline.given(from), Math.min(to, timeline.last(Atom.INF)));
  }

  @Override
  public boolean notAfter(Machine m, Term earlier, Term later) {
    Term less = rank(m, earlier);
    Term more = less == null ? null : rank(m, later);
    return less != null && more != null && atMost(m, less, more);
  }

  @Override
  public boolean same(Machine m, Term one, Term other) {
    return notAfter(m, one, other) && notAfter(m, other, one);
  }

  @Override
  public long earliest(Machine m, Term expression) {
    long earliest = end(m, expression, false);
    if (earliest != Timeline.INF) {
      return earliest;
    }
    // A window such as [T - 3, T] may start before the beginning at every T that is left.
    int choice = m.reserve();
    Term rank = rank(m, expression);
    boolean before = rank != null && atMost(m, rank, Int.of(Timeline.BEGINNING - 1));
    m.backtrack(choice);
    return before ? Timeline.BEGINNING : Timeline.INF;
  }

  @Override
  public long latest(Machine m, Term expression) {
    return end(m, expression, true);
  }

  private long end(Machine m, Term expression, boolean upper) {
    long last = timeline.last(Atom.INF);
    int choice = m.reserve();
    Term rank = rank(m, expression);
    long end = upper ? last : Timeline.BEGINNING;
    if (rank == null || !between(m, rank, Timeline.BEGINNING, last)) {
      end = upper ? Timeline.BEGINNING - 1 : Timeline.INF;
    } else if (LinearSolver.isLinear(m, rank)) {
      Bound bound =
          Objects.requireNonNull(
              upper ? LinearSolver.supremum(m, rank) : LinearSolver.infimum(m, rank));
      long floor = bound.value().numerator().divide(bound.value().denominator()).longValue();
      boolean whole = bound.value().isInteger();
      end =
          upper
              ? floor - (whole && bound.strict() ? 1 : 0)
              : floor + (whole && !bound.strict() ? 0 : 1);
    }
    m.backtrack(choice);
    return end;
  }

  @Override
  public long[] project(Machine m, Term expression) {
    long from = earliest(m, expression);
    long to = latest(m, expression);
    if (from <= to && hasNoGaps(m, expression)) {
      return new long[] {from, to};
    }
    PeriodSet points = new PeriodSet();
    for (long point = from; point <= to; point++) {
      m.tick();
      int choice = m.reserve();
      if (within(m, expression, point, point)) {
        points.add(point, point);
      }
      m.backtrack(choice);
    }
    return points.runs();
  }

  /** Whether it is a whole tuple at a fixed distance, and only bounds on ranks constrain it. */
  private static boolean hasNoGaps(Machine m, Term expression) {
    TupleTimeline.Moved moved = TupleTimeline.Moved.of(expression);
    boolean plain = moved.base() instanceof Var && Subterms.isGround(moved.steps());
    for (Term goal : Residuals.of(m, expression)) {
      plain &=
          goal instanceof Compound posted
              && switch (posted.functor.name.name) {
                case "time_between" -> posted.arg(2) instanceof Var;
                case "time_rank" -> posted.arg(0) instanceof Var;
                case "{}" -> onlyOrders(posted.arg(0));
                default -> false;
              };
    }
    return plain;
  }

  private static boolean onlyOrders(Term comparisons) {
    Subterms walk = new Subterms(comparisons);
    for (Term part = walk.next(); part != null; part = walk.next()) {
      if (part instanceof Compound inner
          && !Set.of(",", "=", "=<", ">=", "+", "-").contains(inner.functor.name.name)) {
        return false;
      }
    }
    return true;
  }
}
