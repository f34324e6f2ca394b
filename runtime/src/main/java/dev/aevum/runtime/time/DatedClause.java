package dev.aevum.runtime.time;

import dev.aevum.runtime.term.Compound;
import dev.aevum.runtime.term.Functor;
import dev.aevum.runtime.term.Term;
import dev.aevum.runtime.term.VarSource;

/** Rewrites a clause whose annotation is not a known period as a plain one. */
public final class DatedClause {
  private DatedClause() {}

  /** The body that gives a plain head the meaning of the annotated one. */
  public static Term body(Term annotatedHead, Term body, VarSource variables) {
    return Functor.COMMA.apply(Compound.of("$holds", annotatedHead), body);
  }
}
