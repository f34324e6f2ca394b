package dev.aevum.engine.time.period;

import dev.aevum.engine.module.LibraryProperties;
import dev.aevum.engine.time.solver.Stretches;
import dev.aevum.runtime.constraint.Constrained;
import dev.aevum.runtime.constraint.Residuals;
import dev.aevum.runtime.machine.Machine;
import dev.aevum.runtime.machine.Property;
import dev.aevum.runtime.program.Program;
import dev.aevum.runtime.term.Atom;
import dev.aevum.runtime.term.Compound;
import dev.aevum.runtime.term.Functor;
import dev.aevum.runtime.term.Struct2;
import dev.aevum.runtime.term.Term;
import dev.aevum.runtime.time.Annotation;
import dev.aevum.runtime.time.Time;
import dev.aevum.runtime.timeline.Timeline;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The constraints of an answer that outlives its derivation, in a table or an annotation, as one
 * goal that posts them again. Its unbound times stay such, and a delayed goal keeps its own time.
 */
public final class KeptConstraints {
  private static final Functor CALL_AT = Functor.of("$call_at", 2);
  private static final Atom DELAYED = Atom.of("a delayed goal");

  private KeptConstraints() {}

  /**
   * The goal for the variables of an answer.
   *
   * @param own the time of the answer; goals that are delayed at it are left without one
   * @param level the number of choice points when the derivation began
   * @param birth the birth stamp then; goals that were delayed earlier still wait where they were
   */
  public static Term of(Machine m, Term answer, @Nullable Time own, int level, long birth) {
    List<Term> goals = new ArrayList<>();
    for (Term goal : Residuals.forCopy(m, answer, birth)) {
      goals.add(isDelayed(goal) ? withBody(goal, dated(m, body(goal), own)) : goal);
    }
    for (UnboundTime time : UnboundTimes.of(m).since(level)) {
      if (Residuals.connects(m, time.expression, answer)) {
        goals.add(Compound.of("$unbound_time", time.expression));
      }
    }
    Term all = Atom.TRUE;
    for (Term goal : goals) {
      all = all == Atom.TRUE ? goal : Functor.COMMA.apply(all, goal);
    }
    return all;
  }

  /** Whether a goal waits for a variable of a term. */
  static boolean delaysGoals(Machine m, Term term) {
    if (Constrained.occursIn(term)) {
      for (Term goal : Residuals.of(m, term)) {
        if (isDelayed(goal)) {
          return true;
        }
      }
    }
    return false;
  }

  /** A goal from {@link #of}, with an annotation on each goal that it delays. */
  static Term annotated(Machine m, Term constraints, Annotation annotation, Term when) {
    if (constraints instanceof Compound both && both.functor == Functor.COMMA) {
      return Functor.COMMA.apply(
          annotated(m, both.arg(0), annotation, when), annotated(m, both.arg(1), annotation, when));
    }
    return isDelayed(constraints)
        ? withBody(constraints, annotate(m, body(constraints), annotation, when))
        : constraints;
  }

  /** Whether a goal from {@link #of} delays a goal. */
  static boolean hasDelayed(Term constraints) {
    Term rest = constraints;
    for (; rest.has(Functor.COMMA); rest = ((Compound) rest).arg(0)) {
      if (isDelayed(((Compound) rest).arg(1))) {
        return true;
      }
    }
    return isDelayed(rest);
  }

  /** A goal at another time with a horizon, as under {@code at T + 1}, holds for one point only. */
  private static Term dated(Machine m, Term call, @Nullable Time own) {
    if (!(call instanceof Compound at && at.functor == CALL_AT && at.arg(0) instanceof Time time)) {
      return call;
    }
    if (time == own) {
      return at.arg(1);
    }
    if (Stretches.size(m, time.start(), time.end()) == Timeline.INF) {
      throw OpenPoint.endless(m, DELAYED);
    }
    time.changesAt(time.start() + 1);
    return annotate(m, at.arg(1), Annotation.AT, Timeline.of(m).term(time.start()));
  }

  private static Term annotate(Machine m, Term goal, Annotation annotation, Term when) {
    Functor operator = annotation.functor;
    return Program.of(m).image().defines(operator)
        ? Compound.of("$" + operator.name.name, goal, when)
        : operator.apply(goal, when);
  }

  private static boolean isDelayed(Term goal) {
    return goal instanceof Struct2 pair && LibraryProperties.has(pair.functor, Property.DELAYS);
  }

  private static Term body(Term delayed) {
    return ((Compound) delayed).arg(1);
  }

  private static Term withBody(Term delayed, Term body) {
    return ((Compound) delayed).functor.apply(((Compound) delayed).arg(0), body);
  }
}
