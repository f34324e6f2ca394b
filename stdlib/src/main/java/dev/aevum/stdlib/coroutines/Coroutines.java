package dev.aevum.stdlib.coroutines;

import static dev.aevum.runtime.machine.Property.DELAYS;
import static dev.aevum.runtime.machine.Property.LOGICAL;
import static dev.aevum.runtime.machine.Property.REFLECTIVE;

import dev.aevum.engine.coroutine.DelayedGoal;
import dev.aevum.engine.coroutine.Disequality;
import dev.aevum.engine.coroutine.WakeCondition;
import dev.aevum.engine.goal.Closure;
import dev.aevum.engine.interpret.Interpreter;
import dev.aevum.runtime.context.Context;
import dev.aevum.runtime.machine.Builtin;
import dev.aevum.runtime.machine.Frame;
import dev.aevum.runtime.machine.Machine;
import dev.aevum.runtime.term.Term;
import dev.aevum.runtime.term.Var;
import dev.aevum.runtime.time.Time;
import org.jspecify.annotations.Nullable;

/** Disequality, and goals that wait for bindings. */
public final class Coroutines {
  private Coroutines() {}

  @Builtin(value = "dif", properties = LOGICAL)
  public static boolean dif(Machine m, Term left, Term right) {
    return Disequality.post(m, left, right);
  }

  @Builtin("?=")
  public static boolean isDecided(Machine m, Term left, Term right) {
    return Disequality.isDecided(m, left, right);
  }

  @Builtin(
      value = "freeze",
      meta = "?0",
      properties = {REFLECTIVE, DELAYS})
  public static @Nullable Frame freeze(
      Machine m, int depth, Term trigger, Term goal, Context k, Context ck, Time t) {
    if (!(trigger instanceof Var variable)) {
      return Interpreter.call(m, depth, goal, k, ck, t);
    }
    DelayedGoal.freeze(m, variable, new Closure(goal, k, ck, t));
    return Frame.TRUE;
  }

  @Builtin(
      value = "when",
      meta = "?0",
      properties = {REFLECTIVE, DELAYS})
  public static @Nullable Frame when(
      Machine m, int depth, Term condition, Term goal, Context k, Context ck, Time t) {
    WakeCondition.check(m, condition);
    if (WakeCondition.holds(m, condition)) {
      return Interpreter.call(m, depth, goal, k, ck, t);
    }
    DelayedGoal.delay(m, condition, new Closure(goal, k, ck, t));
    return Frame.TRUE;
  }

  @Builtin(value = "frozen", properties = REFLECTIVE)
  public static Term frozen(Term variable) {
    return DelayedGoal.frozenOn(variable);
  }
}
