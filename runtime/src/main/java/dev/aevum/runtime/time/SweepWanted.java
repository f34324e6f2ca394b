package dev.aevum.runtime.time;

import dev.aevum.runtime.term.PrologError;
import dev.aevum.runtime.term.Term;
import dev.aevum.runtime.term.Var;

/**
 * Makes the annotation around a goal start again, and sweep the whole of its goal. A goal that is
 * delayed over a period asks for this: it may wake anywhere later, also inside a negation that
 * seems not to depend on the time, and only a horizon reaches there.
 */
final class SweepWanted extends PrologError {
  SweepWanted() {
    super(new Var(0), false);
  }

  @Override
  public boolean isCatchable() {
    return false;
  }

  @Override
  public boolean mayBeCaughtBy(Term catcher) {
    return catcher instanceof Inquiry;
  }
}
