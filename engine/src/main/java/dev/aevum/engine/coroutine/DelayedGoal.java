package dev.aevum.engine.coroutine;

import dev.aevum.engine.goal.Closure;
import dev.aevum.engine.time.period.SweepWanted;
import dev.aevum.runtime.constraint.Residuals;
import dev.aevum.runtime.constraint.Suspension;
import dev.aevum.runtime.constraint.Suspensions;
import dev.aevum.runtime.machine.Machine;
import dev.aevum.runtime.term.Atom;
import dev.aevum.runtime.term.Compound;
import dev.aevum.runtime.term.Functor;
import dev.aevum.runtime.term.Term;
import dev.aevum.runtime.term.Var;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A goal that runs, in the context and at the time of its posting, once a condition holds. */
public final class DelayedGoal extends Suspension {
  private final Compound condition;
  private final Closure goal;

  private DelayedGoal(Compound condition, Closure goal) {
    this.condition = condition;
    this.goal = goal;
  }

  /** Delays a goal until a variable is bound. */
  public static void freeze(Machine m, Var variable, Closure goal) {
    delay(m, WakeCondition.NONVAR.apply(variable), goal);
  }

  /** Delays a goal on a checked condition that does not hold yet. */
  public static void delay(Machine m, Term condition, Closure goal) {
    SweepWanted.beforeDelaying(goal.time());
    new DelayedGoal((Compound) condition, goal).watch(m, condition);
  }

  /** The conjunction of the goals that would delay again what waits on a variable. */
  public static Term frozenOn(Term variable) {
    Term goals = Atom.TRUE;
    List<Suspension> waiting = new ArrayList<>(new LinkedHashSet<>(Suspensions.on(variable)));
    for (int i = waiting.size() - 1; i >= 0; i--) {
      if (waiting.get(i) instanceof DelayedGoal delayed) {
        Term goal = delayed.posting(delayed.inContext());
        goals = goals == Atom.TRUE ? goal : Functor.COMMA.apply(goal, goals);
      }
    }
    return goals;
  }

  @Override
  protected boolean resume(Machine m) {
    if (WakeCondition.holds(m, condition)) {
      finish(m);
      m.wake(goal);
    }
    return true;
  }

  @Override
  protected @Nullable Term residual(Machine m, Residuals residuals) {
    if (!isYoungerThan(residuals.since())) {
      return null;
    }
    return posting(
        residuals.isForCopy() ? Compound.of("$call_at", goal.time(), inContext()) : inContext());
  }

  private Term inContext() {
    return goal.context().isEmpty()
        ? goal.goal()
        : Compound.of(":<", goal.context().toList(), goal.goal());
  }

  private Term posting(Term body) {
    return condition.functor == WakeCondition.NONVAR
        ? Compound.of("freeze", condition.arg(0), body)
        : Compound.of("when", condition, body);
  }
}
