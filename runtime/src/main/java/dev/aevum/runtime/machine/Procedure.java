package dev.aevum.runtime.machine;

import dev.aevum.runtime.context.Context;
import dev.aevum.runtime.term.Term;
import dev.aevum.runtime.time.Time;
import org.jspecify.annotations.Nullable;

/** A predicate as a meta-call sees it. */
public abstract class Procedure {
  /** Calls it, and gives the outcome. The callee may keep the array. */
  public abstract @Nullable Frame call(
      Machine m, int depth, Term[] arguments, Context context, Context calling, Time time);
}
