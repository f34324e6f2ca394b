package dev.aevum.runtime.constraint;

import dev.aevum.runtime.machine.Machine;
import dev.aevum.runtime.machine.Reversible;
import dev.aevum.runtime.term.Subterms;
import dev.aevum.runtime.term.Term;
import dev.aevum.runtime.term.Var;
import org.jspecify.annotations.Nullable;

/** Something that waits for variables to be bound. It looks again after each binding. */
public abstract class Suspension implements Reversible {
  private boolean finished;
  private long birth;

  protected Suspension() {}

  /** Starts waiting on the variables of a term, and on those that they are later bound to. */
  public final void watch(Machine m, Term term) {
    if (birth == 0) {
      birth = m.birthStamp();
    }
    for (Var variable : Subterms.variables(term)) {
      Suspensions.add(m, variable, this);
    }
  }

  /** Stops waiting, until backtracking. */
  protected final void finish(Machine m) {
    finished = true;
    m.trail(this);
  }

  public final boolean isWaiting() {
    return !finished;
  }

  /** Called while it waits, after a binding. False refuses the binding. */
  protected abstract boolean resume(Machine m);

  /** The goal that would post it again, or null if it can no longer fail or act. */
  protected abstract @Nullable Term residual(Machine m, Residuals residuals);

  @Override
  public final void undo() {
    finished = false;
  }

  @Override
  public final boolean isYoungerThan(long boundary) {
    return birth >= boundary;
  }
}
