package dev.aevum.runtime.constraint;

import dev.aevum.runtime.machine.Machine;
import dev.aevum.runtime.term.Term;
import dev.aevum.runtime.term.Var;

/** What one solver knows about a variable. A variable has at most one of each class. */
public abstract class Attribute {
  protected Attribute() {}

  /**
   * Called when the variable has been bound, to a non-variable or to another {@link Constrained},
   * which then has to take this knowledge over.
   *
   * @param value dereferenced
   * @return false to refuse the binding
   */
  protected abstract boolean bound(Machine m, Term value);

  /** False once all that it had to say is settled, though the variable is still unbound. */
  protected boolean isActive() {
    return true;
  }

  /** Adds the goals that would post again what is known of the variable. */
  protected abstract void addResiduals(Machine m, Var variable, Residuals residuals);
}
