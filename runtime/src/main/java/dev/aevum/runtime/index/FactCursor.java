package dev.aevum.runtime.index;

import dev.aevum.runtime.term.Opaque;
import dev.aevum.runtime.term.Term;

/** The rows that a function goes through, in order: of a table, a dynamic predicate or a list. */
public abstract class FactCursor extends Opaque {
  protected FactCursor() {}

  /** Whether a row follows the current one. */
  public abstract boolean hasNext();

  /** Goes to the first row, or to the one that follows. */
  public abstract void next();

  /** An argument of the current row, counted from 0. */
  public abstract Term cell(int column);
}
