package dev.aevum.engine.goal;

import dev.aevum.runtime.constraint.Residuals;
import dev.aevum.runtime.context.Context;
import dev.aevum.runtime.machine.AttributedVar;
import dev.aevum.runtime.machine.Driver;
import dev.aevum.runtime.machine.Machine;
import dev.aevum.runtime.term.Copier;
import dev.aevum.runtime.term.Term;
import dev.aevum.runtime.term.Var;
import dev.aevum.runtime.time.Time;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Copies a term, and the constraints on its variables as goals to post on the copy. */
public final class ConstraintCopier extends Copier {
  private boolean constrained;

  private ConstraintCopier(Machine m) {
    super(m);
  }

  /** A copy with the same constraints, or null if posting them finds a contradiction. */
  public static @Nullable Term copyConstrained(Machine m, Term term) {
    List<Term> goals = new ArrayList<>();
    Term copy = copyApart(m, term, goals);
    return post(m, goals) ? copy : null;
  }

  /** A copy with plain variables. The goals that would constrain it are added to a list. */
  public static Term copyApart(Machine m, Term term, List<Term> goals) {
    Term value = term.deref();
    if (value.isAtomic()) {
      return value;
    }
    ConstraintCopier copier = new ConstraintCopier(m);
    Term copy = copier.copyGraph(value);
    if (copier.constrained) {
      for (Term goal : Residuals.forCopy(m, value)) {
        goals.add(copier.copyGraph(goal));
      }
    }
    return copy;
  }

  /** Runs the goals that {@link #copyApart} gave. */
  public static boolean post(Machine m, List<Term> goals) {
    for (int i = 0; i < goals.size(); i++) {
      Closure goal = new Closure(goals.get(i), Context.EMPTY, Context.EMPTY, Time.ANY_POINT);
      if (!Driver.once(m, goal.frame())) {
        return false;
      }
    }
    return true;
  }

  @Override
  protected Term replace(Var variable) {
    constrained |= variable instanceof AttributedVar;
    return super.replace(variable);
  }
}
