package dev.aevum.engine.time.period;

import dev.aevum.runtime.arithmetic.Arithmetic;
import dev.aevum.runtime.machine.Frame;
import dev.aevum.runtime.machine.Machine;
import dev.aevum.runtime.machine.Solutions;
import dev.aevum.runtime.term.Int;
import dev.aevum.runtime.term.StandardOrder;
import dev.aevum.runtime.term.Term;
import dev.aevum.runtime.time.PeriodSet;
import dev.aevum.runtime.time.Runs;
import dev.aevum.runtime.time.Time;
import dev.aevum.runtime.timeline.Timeline;
import org.jspecify.annotations.Nullable;

/** Arithmetic on the point that follows the changes of its result, and not every point. */
public final class Thresholds {
  private Thresholds() {}

  /** The orders that a comparison accepts: one bit each for less, equal and greater. */
  public static final int LESS = 1;

  public static final int EQUAL = 2;
  public static final int GREATER = 4;

  /** Narrows a time to where a formula stands in one of the accepted orders to a bound. */
  public static @Nullable Frame compare(
      Machine m, PointFormula formula, int accepted, Term bound, Time time) {
    int order = order(m, formula, bound, time.start());
    if (time.start() == time.end()) {
      return Frame.of((order & accepted) != 0);
    }
    PeriodSet held = new PeriodSet();
    for (long start = time.start(); ; order = order(m, formula, bound, start)) {
      int current = order;
      PointFormula.Property same =
          new PointFormula.Property() {
            @Override
            public boolean holdsAt(long point) {
              return order(m, formula, bound, point) == current;
            }
          };
      long change = formula.lostAt(same, start, time.end());
      if ((order & accepted) != 0) {
        held.add(start, change == Timeline.INF ? time.end() : change - 1);
      }
      if (change == Timeline.INF) {
        return Solutions.start(new Runs(time, held.runs()), m);
      }
      start = change;
    }
  }

  private static int order(Machine m, PointFormula formula, Term bound, long point) {
    Term value = formula.valueAt(point);
    return Arithmetic.less(m, value, bound)
        ? LESS
        : Arithmetic.less(m, bound, value) ? GREATER : EQUAL;
  }

  /** Unifies a result with each value that a formula takes, in the stretch where it has it. */
  public static @Nullable Frame values(
      Machine m, PointFormula formula, Term result, Term clause, Time time) {
    Term first = formula.valueAt(time.start());
    if (time.start() == time.end()) {
      return Frame.of(m.unify(result, first));
    }
    if (result instanceof Int && first instanceof Int) {
      return compare(m, formula, EQUAL, result, time);
    }
    if (time.end() == Timeline.INF
        && formula.lostAt(hasValue(formula, first), time.start(), time.end()) != Timeline.INF) {
      throw OpenPoint.endless(m, clause);
    }
    return Solutions.start(new Values(formula, result, time), m);
  }

  private static PointFormula.Property hasValue(PointFormula formula, Term value) {
    return new PointFormula.Property() {
      @Override
      public boolean holdsAt(long point) {
        return StandardOrder.identical(value, formula.valueAt(point));
      }
    };
  }

  private static final class Values extends Solutions {
    private final PointFormula formula;
    private final Term result;
    private final Time time;
    private long next;

    Values(PointFormula formula, Term result, Time time) {
      this.formula = formula;
      this.result = result;
      this.time = time;
      next = time.start();
    }

    @Override
    protected boolean hasNext() {
      return next != Timeline.INF;
    }

    @Override
    protected boolean tryNext(Machine m) {
      long start = next;
      Term value = formula.valueAt(start);
      long change = formula.lostAt(hasValue(formula, value), start, time.end());
      next = time.isPeriod() ? change : Timeline.INF;
      return time.restrict(m, start, change == Timeline.INF ? change : change - 1)
          && m.unify(result, value);
    }
  }
}
