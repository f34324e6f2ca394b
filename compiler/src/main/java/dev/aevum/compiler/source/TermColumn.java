package dev.aevum.compiler.source;

import dev.aevum.runtime.term.Int;
import dev.aevum.runtime.term.Term;
import org.jspecify.annotations.Nullable;

/** One value for each row of a table. A small integer takes four bytes, and no object. */
public final class TermColumn {
  private static final int[] NO_INTEGERS = {};
  private static final @Nullable Term[] NO_TERMS = {};

  private final int capacity;
  private int[] integers = NO_INTEGERS;
  private @Nullable Term[] terms = NO_TERMS;

  public TermColumn(int capacity) {
    this.capacity = capacity;
  }

  /** Gives a row its value, once. */
  public void set(int row, Term value) {
    if (value instanceof Int integer && integer.value == (int) integer.value) {
      integers = integers == NO_INTEGERS ? new int[capacity] : integers;
      integers[row] = (int) integer.value;
    } else {
      terms = terms == NO_TERMS ? new Term[capacity] : terms;
      terms[row] = value;
    }
  }

  public Term get(int row) {
    Term term = row < terms.length ? terms[row] : null;
    return term != null ? term : Int.of(integers[row]);
  }
}
