package dev.aevum.stdlib.time;

import static dev.aevum.runtime.machine.Property.CHANGES_TIME;
import static dev.aevum.runtime.machine.Property.FUNCTIONAL;
import static dev.aevum.runtime.machine.Property.LOGICAL;
import static dev.aevum.runtime.machine.Property.PURE;

import dev.aevum.engine.goal.Closure;
import dev.aevum.engine.interpret.Interpreter;
import dev.aevum.engine.time.period.PointFormula;
import dev.aevum.engine.time.period.Shift;
import dev.aevum.engine.time.period.SlidingWindow;
import dev.aevum.engine.time.period.Sometime;
import dev.aevum.engine.time.period.Thresholds;
import dev.aevum.engine.time.period.Throughout;
import dev.aevum.engine.time.solver.Window;
import dev.aevum.runtime.context.Context;
import dev.aevum.runtime.machine.Builtin;
import dev.aevum.runtime.machine.Frame;
import dev.aevum.runtime.machine.Machine;
import dev.aevum.runtime.term.Atom;
import dev.aevum.runtime.term.Compound;
import dev.aevum.runtime.term.Int;
import dev.aevum.runtime.term.Subterms;
import dev.aevum.runtime.term.Term;
import dev.aevum.runtime.time.Annotation;
import dev.aevum.runtime.time.Time;
import dev.aevum.stdlib.arithmetic.Dates;
import org.jspecify.annotations.Nullable;

/** The goals that stand for uses of a clause's own point, and follow the time by themselves. */
public final class PointGoals {
  private static final PointFormula.Calendar CALENDAR =
      new PointFormula.Calendar() {
        @Override
        public Term add(Machine m, Term time, Term amount) {
          return Dates.dateAdd(m, time, amount);
        }

        @Override
        public Term difference(Term unit, Term from, Term to) {
          return Dates.dateDiff(unit, from, to);
        }
      };

  private PointGoals() {}

  /** A term in which {@link PointFormula#NOW} stands for the point. */
  public static PointFormula formula(Machine m, Term term) {
    return new PointFormula(m, CALENDAR, term);
  }

  @Builtin(value = "$time_compare", properties = FUNCTIONAL)
  public static @Nullable Frame compare(
      Machine m, Term formula, Term accepted, Term bound, Time t) {
    return Thresholds.compare(m, formula(m, formula), (int) ((Int) accepted).value, bound, t);
  }

  @Builtin(value = "$time_values", properties = FUNCTIONAL)
  public static @Nullable Frame values(Machine m, Term formula, Term result, Term clause, Time t) {
    return Thresholds.values(m, formula(m, formula), result, clause, t);
  }

  @Builtin(
      value = "$time_at",
      meta = "0??",
      properties = {LOGICAL, CHANGES_TIME})
  public static @Nullable Frame at(
      Machine m, int depth, Term goal, Term when, Term clause, Context k, Context ck, Time t) {
    return Subterms.isGround(when)
        ? Shift.call(m, depth + 2, formula(m, when), new Closure(goal, k, ck, t))
        : Interpreter.call(m, depth, Compound.of("$stepped_at", goal, when, clause), k, ck, t);
  }

  /** Whether a window can slide, and does not have to be asked about point by point. */
  @Builtin("$slides")
  public static Term slides(Machine m, Term start, Term end, Time t) {
    return Atom.of(
        Subterms.isGround(start)
            && Subterms.isGround(end)
            && new SlidingWindow(formula(m, start), formula(m, end), t).isRegular());
  }

  @Builtin("$sliding")
  public static @Nullable Term sliding(
      Machine m,
      Term goal,
      Term annotation,
      Term start,
      Term end,
      Term clause,
      Context k,
      Context ck,
      Time t) {
    Window window =
        new SlidingWindow(formula(m, start), formula(m, end), t)
            .open(m, new Closure(goal, k, ck, t), clause);
    if (window == null) {
      return null;
    }
    Term subject = AnnotatedCalls.subject(goal, k, ck);
    return annotation == Annotation.TH.functor.name
        ? new Throughout(m, subject, window)
        : new Sometime(m, subject, window);
  }

  /** The plain expression that a formula is, at a time that has narrowed to one point. */
  @Builtin(value = "$fixed", properties = PURE)
  public static Term fixed(Machine m, Term formula, Time t) {
    return formula(m, formula).at(t.start());
  }
}
