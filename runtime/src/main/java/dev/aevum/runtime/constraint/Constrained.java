package dev.aevum.runtime.constraint;

import dev.aevum.runtime.machine.AttributedVar;
import dev.aevum.runtime.machine.Machine;
import dev.aevum.runtime.machine.Reversible;
import dev.aevum.runtime.term.Subterms;
import dev.aevum.runtime.term.Term;
import dev.aevum.runtime.term.Var;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A variable with attributes. */
public final class Constrained extends AttributedVar {
  private static final Attribute[] NONE = {};

  private Attribute[] attributes = NONE;

  private Constrained(Var plain) {
    super(plain);
  }

  /**
   * An unbound variable as a constrained one. A plain one is bound to a new one that stands for it.
   */
  public static Constrained of(Machine m, Var variable) {
    if (variable instanceof Constrained constrained) {
      return constrained;
    }
    Constrained constrained = new Constrained(variable);
    m.bind(variable, constrained);
    return constrained;
  }

  /** Whether a term holds a constrained variable. */
  public static boolean occursIn(Term term) {
    Subterms walk = Subterms.distinct(term);
    for (Term next = walk.next(); next != null; next = walk.next()) {
      if (next instanceof Constrained) {
        return true;
      }
    }
    return false;
  }

  public <A extends Attribute> @Nullable A get(Class<A> kind) {
    for (Attribute attribute : attributes) {
      if (kind.isInstance(attribute)) {
        return kind.cast(attribute);
      }
    }
    return null;
  }

  /** The number of solvers that still have a say in this variable. */
  public int activeAttributes() {
    int active = 0;
    for (Attribute attribute : attributes) {
      active += attribute.isActive() ? 1 : 0;
    }
    return active;
  }

  public int attributeCount() {
    return attributes.length;
  }

  /** Adds an attribute, until backtracking. */
  public void add(Machine m, Attribute attribute) {
    attributes = Arrays.copyOf(attributes, attributes.length + 1);
    attributes[attributes.length - 1] = attribute;
    m.trail(new Added(this));
  }

  private record Added(Constrained variable) implements Reversible {
    @Override
    public void undo() {
      variable.attributes = Arrays.copyOf(variable.attributes, variable.attributes.length - 1);
    }

    @Override
    public boolean isYoungerThan(long boundary) {
      return variable.number() >= boundary;
    }
  }

  @Override
  protected boolean bound(Machine m) {
    for (Attribute attribute : attributes) {
      if (!attribute.bound(m, deref())) {
        return false;
      }
    }
    return true;
  }

  void addResiduals(Machine m, Residuals residuals) {
    for (Attribute attribute : attributes) {
      attribute.addResiduals(m, this, residuals);
    }
  }
}
