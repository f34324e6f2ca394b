package dev.aevum.runtime.interpret;

import dev.aevum.runtime.context.Context;
import dev.aevum.runtime.machine.Frame;
import dev.aevum.runtime.machine.Machine;
import dev.aevum.runtime.machine.Procedure;
import dev.aevum.runtime.term.Compound;
import dev.aevum.runtime.term.Errors;
import dev.aevum.runtime.term.Functor;
import dev.aevum.runtime.term.Term;
import dev.aevum.runtime.time.Time;
import org.jspecify.annotations.Nullable;

/** Interprets control constructs, and hands every other goal to its predicate. */
public final class Interpreter {
  private Interpreter() {}

  /** Calls a goal as {@code call/1} does. */
  public static @Nullable Frame call(
      Machine m, int depth, Term goal, Context context, Context calling, Time time) {
    Term value = goal.deref();
    Functor functor = Functor.of(value);
    Procedure procedure = m.program().procedure(functor);
    if (procedure == null) {
      throw Errors.existence("procedure", functor.indicator());
    }
    return procedure.call(m, depth + 1, Compound.argumentsOf(value), context, calling, time);
  }
}
