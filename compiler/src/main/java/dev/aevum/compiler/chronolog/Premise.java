package dev.aevum.compiler.chronolog;

import dev.aevum.runtime.term.Functor;
import dev.aevum.runtime.term.Term;

/** A goal in the body of a temporal clause. */
public sealed interface Premise {
  /** A built-in that means the same at every moment. */
  record Test(Term goal) implements Premise {}

  /**
   * An atom with its temporal operators cancelled out.
   *
   * @param anchored whether the offset counts from moment 0, and not from the clause's moment
   */
  record TemporalAtom(Term atom, boolean anchored, long offset) implements Premise {
    public Functor predicate() {
      return Functor.of(atom);
    }
  }
}
