package dev.aevum.engine.goal;

import dev.aevum.runtime.context.Context;
import dev.aevum.runtime.machine.CallsGoals;
import dev.aevum.runtime.machine.Frame;
import dev.aevum.runtime.machine.Machine;
import dev.aevum.runtime.program.Engine;
import dev.aevum.runtime.program.Program;
import dev.aevum.runtime.term.Term;
import dev.aevum.runtime.time.Time;
import org.jspecify.annotations.Nullable;

/** Runs goals that are terms, for the packages that the interpreter itself builds on. */
public abstract class Goals extends Engine implements CallsGoals {
  public static Goals of(Machine m) {
    return (Goals) Program.of(m).engine();
  }

  /** Calls a goal as {@code call/1} does. */
  public abstract @Nullable Frame call(
      Machine m, int depth, Term goal, Context context, Context calling, Time time);

  /** Runs a body, as {@link Bodies#of} made it, whose cuts go back to the given level. */
  public abstract @Nullable Frame body(
      Machine m, int depth, Term body, int cutLevel, Context context, Context calling, Time time);

  /** What is known of the program's predicates while it runs. */
  public abstract Purity.Oracle predicates(Machine m);
}
