package dev.aevum.engine.time.period;

import dev.aevum.engine.goal.Closure;
import dev.aevum.engine.time.join.AnswerPeriods;
import dev.aevum.engine.time.solver.Ends;
import dev.aevum.runtime.context.Context;
import dev.aevum.runtime.machine.Driver;
import dev.aevum.runtime.machine.Frame;
import dev.aevum.runtime.machine.Machine;
import dev.aevum.runtime.machine.Solutions;
import dev.aevum.runtime.term.Atom;
import dev.aevum.runtime.term.Compound;
import dev.aevum.runtime.term.Functor;
import dev.aevum.runtime.term.Subterms;
import dev.aevum.runtime.term.Term;
import dev.aevum.runtime.time.Annotation;
import dev.aevum.runtime.time.Time;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * {@code G at T} for a T that is not known: one answer for each maximal period, with T inside it.
 */
public final class OpenAt extends AnnotatedCall {
  private static final Atom GOAL = Atom.of("the goal");

  private final Ends point;
  private final boolean seesPoint;
  private final boolean wasFree;

  /**
   * Whether T stands for the points of a stretch that is taken as one: it moves with the point of a
   * clause that is being swept, as in {@code G at T - 1}, or a guard has split it.
   */
  private final boolean inStretch;

  public OpenAt(Machine m, Term subject, Term when) {
    this(m, subject, new Ends(when, when));
  }

  private OpenAt(Machine m, Term subject, Ends point) {
    super(m, subject, point.earliest(m), point.latest(m));
    this.point = point;
    wasFree = Ends.isFree(point.start());
    seesPoint =
        !Collections.disjoint(Subterms.variables(subject), Subterms.variables(point.start()));
    inStretch = m.hasUnboundTime && UnboundTimes.of(m).isInStretch(point.start());
  }

  /**
   * Whether the number or the order of answers matters, so that {@link #derivations} has to serve.
   */
  public boolean needsDerivations(Machine m) {
    return inStretch || UnboundTimes.isCounting(m);
  }

  /**
   * The goal to run. If it mentions T, as in {@code (\\+ closed(T)) at T}, that is its own point.
   */
  public Term goal(Term written) {
    Term when = point.start();
    return !seesPoint
        ? written
        : Functor.COMMA.apply(
            Compound.of("$time_enter_point", when, GOAL),
            Functor.COMMA.apply(
                Functor.CALL.apply(written),
                Compound.of("$time_leave_point", when, Atom.NIL, GOAL)));
  }

  /**
   * An answer for each derivation, so that at each point they are exactly those of that point. The
   * goal binds the unbound times inside it.
   */
  public @Nullable Solutions derivations(
      Machine m, Term goal, Context k, Context ck, Term constraints) {
    AnswerPeriods found = new AnswerPeriods();
    Time.Exactness exactness = new Time.Exactness();
    Time period = time.counted(exactness);
    try (Driver query = new Driver(m, new Closure(goal, k, ck, period).frame())) {
      while (!exactness.isLost() && query.next()) {
        found.append(bindings.number(m, null), period.start(), period.end());
      }
    } catch (SweepWanted wanted) {
      exactness.lose();
    }
    found = exactness.isLost() ? swept(m, goal, k, ck) : found;
    return m.unify(constraints, bindings.constraints())
        ? asGathered(inStretch ? found : found.sorted())
        : null;
  }

  private AnswerPeriods swept(Machine m, Term goal, Context k, Context ck) {
    AnswerPeriods found = new AnswerPeriods();
    for (long start = from; ; ) {
      Time at = time.wholePoint(start, to);
      List<Integer> answers = new ArrayList<>();
      try (Driver query = new Driver(m, new Closure(goal, k, ck, at).frame())) {
        while (query.next()) {
          answers.add(bindings.number(m, at));
        }
      }
      for (int answer : answers) {
        found.append(answer, start, at.end());
      }
      if (at.end() == to) {
        return found;
      }
      start = at.end() + 1;
    }
  }

  /** After an answer: T now stands for each of its points. */
  public Frame leaveUnbound(Machine m) {
    return UnboundTimes.add(m, point.start(), wasFree && !seesPoint);
  }

  @Override
  Term dated(Machine m, Term constraints, long start, long end) {
    return KeptConstraints.annotated(m, constraints, Annotation.AT, point.start());
  }

  @Override
  public boolean derived(Machine m) {
    if (tie() != null) {
      return tie(m, point.start()) && accept(m, time.start(), time.end());
    }
    gather(m);
    return false;
  }

  @Override
  boolean accept(Machine m, long start, long end) {
    return point.startsWithin(m, start, end)
        && (!point.isKnown() || point.endsWithin(m, start, end));
  }

  /** The goals that follow might tell the instance from the general answer. */
  @Override
  boolean joinsInstances() {
    return false;
  }

  @Override
  boolean keepsTies() {
    return true;
  }
}
