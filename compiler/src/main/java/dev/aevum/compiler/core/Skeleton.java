package dev.aevum.compiler.core;

import dev.aevum.runtime.term.Opaque;
import dev.aevum.runtime.term.Term;

/** A constant that stands for a term with variables. The class holds the term itself. */
public final class Skeleton extends Opaque {
  private final Term term;

  public Skeleton(Term term) {
    this.term = term;
  }

  public Term term() {
    return term;
  }

  @Override
  public String toString() {
    return "<skeleton>";
  }
}
