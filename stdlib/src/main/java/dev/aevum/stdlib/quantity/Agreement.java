package dev.aevum.stdlib.quantity;

import dev.aevum.runtime.term.Atom;
import dev.aevum.runtime.term.Opaque;
import dev.aevum.runtime.term.Term;
import org.jspecify.annotations.Nullable;

/** The answers that one unit has given for a value so far. It outlives backtracking over them. */
final class Agreement extends Opaque {
  final Term goal;
  @Nullable Term result;

  /** {@code File-Line} of the clause that gave the result, or {@code []}. */
  Term place = Atom.NIL;

  /** In an explanation, how the result was derived. */
  @Nullable Runnable proof;

  Agreement(Term goal) {
    this.goal = goal;
  }
}
