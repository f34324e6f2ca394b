package dev.aevum.runtime.program;

import dev.aevum.runtime.machine.Frame;
import dev.aevum.runtime.machine.Machine;
import dev.aevum.runtime.machine.Shared;
import dev.aevum.runtime.term.Term;
import org.jspecify.annotations.Nullable;

/**
 * The predicates of one generated class, by number, for callers that are not compiled against it.
 */
public abstract class EntryTable implements Shared {
  /** Calls the predicate with the given number in this class. */
  public abstract @Nullable Frame call(
      Machine m, int depth, int entry, Term[] arguments, Term context, Term calling, Term time);
}
