package dev.aevum.runtime.machine;

import dev.aevum.runtime.term.Copier;
import dev.aevum.runtime.term.Term;
import dev.aevum.runtime.term.Var;

/**
 * A variable in a term that outlives backtracking. It counts as older than every choice point, so
 * its bindings are always undone.
 */
public final class LastingVar extends Var {
  private LastingVar(Machine m) {
    super(m.newVar().stamp | Long.MIN_VALUE);
  }

  /** A copy that shares nothing with the original, and whose variables are lasting. */
  public static Term duplicate(Machine m, Term term) {
    return new Copier(m) {
      @Override
      protected Term replace(Var variable) {
        return new LastingVar(m);
      }

      @Override
      protected boolean sharesGround() {
        return false;
      }
    }.copy(term);
  }
}
