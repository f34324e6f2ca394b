package dev.aevum.runtime.constraint.fd.post;

import dev.aevum.runtime.constraint.fd.Bounds;
import dev.aevum.runtime.constraint.fd.Domain;
import dev.aevum.runtime.constraint.fd.IntVar;
import dev.aevum.runtime.constraint.fd.Kinds;
import dev.aevum.runtime.constraint.fd.Solver;
import dev.aevum.runtime.constraint.fd.search.Projection;
import dev.aevum.runtime.machine.Machine;
import dev.aevum.runtime.term.Atom;
import dev.aevum.runtime.term.Compound;
import dev.aevum.runtime.term.Subterms;
import dev.aevum.runtime.term.Term;
import dev.aevum.runtime.term.Var;
import dev.aevum.runtime.timeline.TimeSolver;
import dev.aevum.runtime.timeline.Timeline;
import org.jspecify.annotations.Nullable;

/** Constraints on the points of a discrete timeline. */
public final class DiscreteTimeSolver implements TimeSolver {
  private final Timeline timeline;

  public DiscreteTimeSolver(Timeline timeline) {
    this.timeline = timeline;
  }

  @Override
  public boolean within(Machine m, Term expression, long from, long to) {
    Solver solver = Constraints.begin(m);
    if (expression.deref() instanceof Var variable) {
      return point(solver, variable).setRange(from, to) && solver.propagate();
    }
    if (Subterms.isGround(expression)) {
      return timeline.first(expression) <= to && timeline.last(expression) >= from;
    }
    return (from == UNBOUNDED || compare(solver, expression, FdRelation.AT_LEAST, from))
        && (to == Timeline.INF || compare(solver, expression, FdRelation.AT_MOST, to))
        && solver.propagate();
  }

  private boolean compare(Solver solver, Term expression, FdRelation relation, long point) {
    Sum sum = sum(expression);
    if (sum.hasFunctions()) {
      solver.describe(Compound.of(relation.symbol, expression, timeline.term(point)));
    }
    try {
      SumComparison comparison = comparison(solver, sum);
      comparison.subtractPoint(point);
      return comparison.post(relation) && keepOnTimeline(solver, sum);
    } catch (ArithmeticException overflow) {
      throw Bounds.overflow();
    }
  }

  @Override
  public boolean notAfter(Machine m, Term earlier, Term later) {
    return relate(m, earlier, FdRelation.AT_MOST, later);
  }

  @Override
  public boolean same(Machine m, Term one, Term other) {
    return relate(m, one, FdRelation.EQUAL, other);
  }

  private boolean relate(Machine m, Term left, FdRelation relation, Term right) {
    if (!within(
            m,
            left,
            relation == FdRelation.EQUAL || left.deref() instanceof Var
                ? Timeline.BEGINNING
                : UNBOUNDED,
            Timeline.INF)
        || !within(m, right, Timeline.BEGINNING, Timeline.INF)) {
      return false;
    }
    try {
      Sum sum = sum(left);
      sum.add(-1, right);
      return Constraints.compare(m, relation, sum);
    } catch (ArithmeticException overflow) {
      throw Bounds.overflow();
    }
  }

  @Override
  public long earliest(Machine m, Term expression) {
    return Math.max(Timeline.BEGINNING, bound(m, expression, false));
  }

  @Override
  public long latest(Machine m, Term expression) {
    return bound(m, expression, true);
  }

  private long bound(Machine m, Term expression, boolean upper) {
    IntVar known = Solver.find(expression.deref());
    if (known != null && known.timeline() == timeline) {
      return upper ? known.max() : known.min();
    }
    int choice = m.reserve();
    try {
      IntVar point = evaluate(m, expression);
      if (point == null) {
        return upper ? Timeline.INF : Timeline.BEGINNING;
      }
      return upper ? point.max() : point.min();
    } finally {
      m.backtrack(choice);
    }
  }

  @Override
  public long @Nullable [] project(Machine m, Term expression) {
    int choice = m.reserve();
    try {
      IntVar point = evaluate(m, expression);
      Domain points = point == null ? Domain.range(1, 0) : Projection.onto(point);
      return points == null ? null : points.toArray();
    } finally {
      m.backtrack(choice);
    }
  }

  /** A variable for the point that an expression stands for, or null if there is none. */
  private @Nullable IntVar evaluate(Machine m, Term expression) {
    Solver solver = Constraints.begin(m);
    IntVar point;
    if (expression.deref() instanceof Var variable) {
      point = point(solver, variable);
    } else {
      point = solver.auxiliary(Timeline.BEGINNING, Bounds.SUP);
      Kinds.makePoint(point, timeline);
      Sum sum = sum(expression);
      solver.describe(Atom.TRUE);
      try {
        SumComparison comparison = comparison(solver, sum);
        comparison.add(-1, point);
        comparison.post(FdRelation.EQUAL);
      } catch (ArithmeticException overflow) {
        throw Bounds.overflow();
      }
      keepOnTimeline(solver, sum);
    }
    return solver.propagate() ? point : null;
  }

  private IntVar point(Solver solver, Var variable) {
    IntVar point = solver.variable(variable);
    Kinds.makePoint(point, timeline);
    solver.require(point.setMin(Timeline.BEGINNING));
    return point;
  }

  private static Sum sum(Term expression) {
    Sum sum = new Sum(2);
    sum.readsUnquotedDates = true;
    try {
      sum.add(1, expression);
    } catch (ArithmeticException overflow) {
      throw Bounds.overflow();
    }
    return sum;
  }

  private SumComparison comparison(Solver solver, Sum sum) {
    SumComparison comparison = new SumComparison(new Expressions(solver, null), sum);
    comparison.setTimeline(timeline);
    return comparison;
  }

  /** The variables of an expression that are points do not lie before the beginning. */
  private boolean keepOnTimeline(Solver solver, Sum sum) {
    for (int i = 0; i < sum.size; i++) {
      IntVar variable = Solver.find(sum.operands[i].deref());
      if (variable != null && variable.timeline() == timeline) {
        solver.require(variable.setMin(Timeline.BEGINNING));
      }
    }
    return solver.require(true);
  }
}
