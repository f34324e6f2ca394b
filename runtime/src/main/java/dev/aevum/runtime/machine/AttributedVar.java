package dev.aevum.runtime.machine;

import dev.aevum.runtime.term.Var;

/**
 * A variable that reacts to being bound. Its stamp is negative: it is always trailed, and a plain
 * variable is bound to it, never the reverse.
 */
public abstract class AttributedVar extends Var {
  /** Takes the place of a plain variable in the standard order; the caller binds that one to it. */
  protected AttributedVar(Var plain) {
    super(plain.stamp | Long.MIN_VALUE);
  }

  /**
   * Called just after {@link #value} was set, to a non-variable or to another attributed variable.
   * Constraints propagate here; goals go to {@link Machine#wake}.
   *
   * @return false to refuse the binding
   */
  protected abstract boolean bound(Machine m);
}
