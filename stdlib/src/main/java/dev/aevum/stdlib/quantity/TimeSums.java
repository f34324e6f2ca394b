package dev.aevum.stdlib.quantity;

import dev.aevum.engine.goal.Closure;
import dev.aevum.engine.time.period.OpenPoint;
import dev.aevum.engine.time.period.PointFormula;
import dev.aevum.engine.time.period.SlidingWindow;
import dev.aevum.engine.time.solver.Window;
import dev.aevum.runtime.arithmetic.Arithmetic;
import dev.aevum.runtime.context.Context;
import dev.aevum.runtime.machine.Builtin;
import dev.aevum.runtime.machine.Machine;
import dev.aevum.runtime.term.Atom;
import dev.aevum.runtime.term.Compound;
import dev.aevum.runtime.term.Cons;
import dev.aevum.runtime.term.Errors;
import dev.aevum.runtime.term.Int;
import dev.aevum.runtime.term.Real;
import dev.aevum.runtime.term.StandardOrder;
import dev.aevum.runtime.term.Struct1;
import dev.aevum.runtime.term.Term;
import dev.aevum.runtime.time.Span;
import dev.aevum.runtime.time.Time;
import dev.aevum.runtime.timeline.Timeline;
import dev.aevum.stdlib.time.PointGoals;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The sums of {@code aggregate_over/4}. A <em>piece</em> is {@code Amount-Period}: an amount that
 * each point of a period has.
 */
public final class TimeSums {
  private static final Term ZERO = Int.of(0);

  private TimeSums() {}

  /** The sum over some pieces. The amounts are per point, or per the unit in a list of one. */
  @Builtin("$sum_of_pieces")
  public static Term sum(Machine m, Term pieces, Term unit) {
    CalendarUnit per = unit == Atom.NIL ? null : CalendarUnit.of(m, Cons.elements(unit).get(0));
    Term sum = ZERO;
    for (Term piece : Cons.elements(pieces)) {
      Term amount = ((Compound) piece).arg(0);
      if (!isZero(m, amount)) {
        sum =
            Arithmetic.add(
                m, sum, Arithmetic.multiply(m, amount, length(m, ((Compound) piece).arg(1), per)));
      }
    }
    return sum;
  }

  private static boolean isZero(Machine m, Term amount) {
    return !Arithmetic.less(m, amount, ZERO) && !Arithmetic.less(m, ZERO, amount);
  }

  private static Term length(Machine m, Term period, @Nullable CalendarUnit per) {
    Span span = CalendarGoals.known(m, period);
    if (span.end() == Timeline.INF) {
      throw Errors.of(
          Compound.of("evaluation_error", Atom.of("undefined")),
          "the goal holds for ever, so the total has no end; give the period one");
    }
    if (Timeline.of(m).isDense()) {
      List<Term> ends = Cons.elements(period);
      return Arithmetic.subtract(m, closed(ends.get(1)), closed(ends.get(0)));
    }
    return per == null
        ? Int.of(span.end() - span.start() + 1)
        : Arithmetic.subtract(m, per.before(span.end() + 1), per.before(span.start()));
  }

  private static Term closed(Term end) {
    return end instanceof Struct1 open ? open.arg(0) : end;
  }

  /**
   * Where a window that moves with a point is now. The point's horizon falls to the next change at
   * either end.
   */
  @Builtin("$moving_window")
  public static @Nullable Term window(
      Machine m, Term goal, Term start, Term end, Term clause, Context k, Context ck, Time t) {
    Window window =
        new SlidingWindow(PointGoals.formula(m, start), PointGoals.formula(m, end), t)
            .open(m, new Closure(goal, k, ck, t), clause);
    return window == null
        ? null
        : Cons.list(Timeline.of(m).term(window.earliest(m)), Timeline.of(m).term(window.latest(m)));
  }

  /**
   * Lowers the horizon of a point to the next move of its window, unless the sum stays the same:
   * each point that comes in brings what one that goes out takes away.
   */
  @Builtin("$follow_window")
  public static void follow(
      Machine m, Term pieces, Term unit, Term window, Term start, Term end, Term clause, Time t) {
    if (!t.hasExtent()) {
      return;
    }
    PointFormula opening = PointGoals.formula(m, start);
    PointFormula closing = PointGoals.formula(m, end);
    Span span = CalendarGoals.known(m, window);
    Term leaving =
        opening.moves() && opening.first(t.start()) >= Timeline.BEGINNING
            ? amountAt(m, pieces, span.start())
            : ZERO;
    Term entering = closing.moves() ? amountAt(m, pieces, span.end()) : ZERO;
    boolean even =
        unit == Atom.NIL
            && opening.isOffset()
            && closing.isOffset()
            && StandardOrder.identical(leaving, entering);
    if (even || (isZero(m, leaving) && isZero(m, entering))) {
      return;
    }
    OpenPoint.requireEnd(m, t, clause);
    opening.changesOnPassing(span.start(), t);
    closing.changesOnPassing(span.end(), t);
  }

  private static Term amountAt(Machine m, Term pieces, long point) {
    for (Term piece : Cons.elements(pieces)) {
      Span span = CalendarGoals.known(m, ((Compound) piece).arg(1));
      if (span.start() <= point && point <= span.end()) {
        return ((Compound) piece).arg(0);
      }
    }
    return ZERO;
  }

  /** A quotient that is exact unless the dividend is a float. */
  @Builtin("$mean")
  public static Term mean(Machine m, Term sum, Term count) {
    return Arithmetic.evaluate(m, Compound.of(sum instanceof Real ? "/" : "rdiv", sum, count));
  }
}
