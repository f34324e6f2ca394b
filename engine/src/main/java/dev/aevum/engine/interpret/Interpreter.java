package dev.aevum.engine.interpret;

import dev.aevum.engine.database.Database;
import dev.aevum.engine.goal.Bodies;
import dev.aevum.engine.goal.Construct;
import dev.aevum.engine.time.guard.TimeGuard;
import dev.aevum.runtime.context.Context;
import dev.aevum.runtime.context.Unit;
import dev.aevum.runtime.machine.CallsGoals;
import dev.aevum.runtime.machine.Frame;
import dev.aevum.runtime.machine.Machine;
import dev.aevum.runtime.program.Procedure;
import dev.aevum.runtime.program.Program;
import dev.aevum.runtime.term.Compound;
import dev.aevum.runtime.term.Functor;
import dev.aevum.runtime.term.Term;
import dev.aevum.runtime.time.Sweep;
import dev.aevum.runtime.time.Time;
import org.jspecify.annotations.Nullable;

/** Calls goals that are terms. */
public final class Interpreter implements CallsGoals {
  /** The depth that one level of interpretation counts for: it takes several JVM frames. */
  static final int STEP = 4;

  private Interpreter() {}

  /** Calls a goal as {@code call/1} does. */
  public static @Nullable Frame call(
      Machine m, int depth, Term goal, Context context, Context calling, Time time) {
    Term value = goal.deref();
    return call(m, depth, Functor.of(value), Compound.argumentsOf(value), context, calling, time);
  }

  /** Calls the goal with this functor and these arguments, and may keep the array. */
  public static @Nullable Frame call(
      Machine m,
      int depth,
      Functor functor,
      Term[] arguments,
      Context context,
      Context calling,
      Time time) {
    TimeGuard guard = m.hasUnboundTime ? guard(m, functor.apply(arguments)) : null;
    if (guard == null) {
      return callGuarded(m, depth, functor, arguments, context, calling, time);
    }
    return Frame.then(
        guard.run(m, context, calling, time),
        new Frame() {
          @Override
          protected @Nullable Frame run(Machine machine) {
            return callGuarded(machine, 0, functor, arguments, context, calling, time);
          }
        });
  }

  /** The guards of a construct are left to its activation, but for that of a cut. */
  private static @Nullable TimeGuard guard(Machine m, Term goal) {
    return Construct.of(goal) == null
        ? TimeGuard.of(goal, Database.oracle(m, true))
        : Bodies.hasCut(goal) ? TimeGuard.points(Bodies.beforeLastCut(goal)) : null;
  }

  private static @Nullable Frame callGuarded(
      Machine m,
      int depth,
      Functor functor,
      Term[] arguments,
      Context context,
      Context calling,
      Time time) {
    Procedure procedure = Program.of(m).procedure(functor);
    if (procedure != null && !(m.hasOverrides() && Database.overrides(m, functor))) {
      return waking(m, procedure.call(m, depth + STEP, arguments, context, calling, time));
    }
    if (QualifiedGoals.isExtended(functor)) {
      return call(m, depth, QualifiedGoals.extend(arguments), context, calling, time);
    }
    Term goal = functor.apply(arguments);
    if (Construct.of(functor) == null) {
      return waking(m, Database.call(m, depth + STEP, Unit.GLOBAL, goal, context, context, time));
    }
    return waking(m, opaque(m, depth, Bodies.of(goal), context, calling, time));
  }

  /** A called goal has not succeeded until the goals that it woke have, so those go first. */
  private static @Nullable Frame waking(Machine m, @Nullable Frame outcome) {
    return outcome == Frame.TRUE && m.hasWoken() ? Frame.pause() : outcome;
  }

  /** Runs a body whose cuts reach no further than itself. */
  static @Nullable Frame opaque(
      Machine m, int depth, Term body, Context context, Context calling, Time time) {
    if (!time.isPeriod() || !Bodies.hasCut(body)) {
      return body(m, depth, body, m.level(), context, calling, time);
    }
    return Sweep.over(
        m,
        depth,
        time,
        new Sweep.Step() {
          @Override
          public @Nullable Frame run(Machine machine, int deeper, Time point) {
            return opaque(machine, deeper, body, context, calling, point);
          }
        });
  }

  /** Runs a body, as {@link Bodies#of} made it, whose cuts go back to the given level. */
  public static @Nullable Frame body(
      Machine m, int depth, Term body, int cutLevel, Context context, Context calling, Time time) {
    return new Activation(cutLevel, context, calling, time).solve(m, depth + STEP, body);
  }
}
