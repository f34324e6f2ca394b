package dev.aevum.runtime.program;

import dev.aevum.runtime.context.Context;
import dev.aevum.runtime.machine.Frame;
import dev.aevum.runtime.machine.Machine;
import dev.aevum.runtime.machine.Shared;
import dev.aevum.runtime.term.Term;
import dev.aevum.runtime.time.Time;
import org.jspecify.annotations.Nullable;

/** A predicate as a meta-call sees it. */
public abstract class Procedure implements Shared {
  /** Calls it, and gives the outcome. The callee may keep the array. */
  public abstract @Nullable Frame call(
      Machine m, int depth, Term[] arguments, Context context, Context calling, Time time);
}
