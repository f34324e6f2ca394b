package dev.aevum.runtime.constraint;

import dev.aevum.runtime.machine.Machine;
import dev.aevum.runtime.machine.Reversible;
import dev.aevum.runtime.term.Term;
import dev.aevum.runtime.term.Var;
import java.util.ArrayList;
import java.util.List;

/** What waits on one variable, oldest first. */
public final class Suspensions extends Attribute implements Reversible {
  private final List<Suspension> all = new ArrayList<>(2);
  private final long birth;

  private Suspensions(long birth) {
    this.birth = birth;
  }

  /** What still waits on a term, if that is a variable. */
  public static List<Suspension> on(Term term) {
    Suspensions own =
        term.deref() instanceof Constrained variable ? variable.get(Suspensions.class) : null;
    List<Suspension> waiting = new ArrayList<>();
    for (int i = 0; own != null && i < own.all.size(); i++) {
      if (own.all.get(i).isWaiting()) {
        waiting.add(own.all.get(i));
      }
    }
    return waiting;
  }

  static void add(Machine m, Var variable, Suspension suspension) {
    Constrained constrained = Constrained.of(m, variable);
    Suspensions own = constrained.get(Suspensions.class);
    if (own == null) {
      own = new Suspensions(m.birthStamp());
      constrained.add(m, own);
    }
    if (own.all.isEmpty() || own.all.get(own.all.size() - 1) != suspension) {
      own.all.add(suspension);
      m.trail(own);
    }
  }

  @Override
  protected boolean bound(Machine m, Term value) {
    for (Suspension suspension : all) {
      if (suspension.isWaiting() && !suspension.resume(m)) {
        return false;
      }
      if (suspension.isWaiting() && !value.isAtomic()) {
        suspension.watch(m, value);
      }
    }
    return true;
  }

  @Override
  protected boolean isActive() {
    for (Suspension suspension : all) {
      if (suspension.isWaiting()) {
        return true;
      }
    }
    return false;
  }

  @Override
  protected void addResiduals(Machine m, Var variable, Residuals residuals) {
    for (Suspension suspension : on(variable)) {
      Term goal = residuals.isNew(suspension) ? suspension.residual(m, residuals) : null;
      if (goal != null) {
        residuals.add(goal);
      }
    }
  }

  @Override
  public void undo() {
    all.remove(all.size() - 1);
  }

  @Override
  public boolean isYoungerThan(long boundary) {
    return birth >= boundary;
  }
}
