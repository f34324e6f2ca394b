package dev.aevum.compiler.source;

import dev.aevum.runtime.term.Term;

/** The annotation of a clause head: a point for {@code at}, else a period or a variable. */
public record Dating(Kind kind, Term when) {
  /** The operator. */
  public enum Kind {
    AT,
    TH,
    IN
  }
}
