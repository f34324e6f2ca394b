package dev.aevum.stdlib.coroutines;

import static dev.aevum.runtime.machine.Property.REFLECTIVE;

import dev.aevum.runtime.constraint.Constrained;
import dev.aevum.runtime.constraint.Residuals;
import dev.aevum.runtime.machine.Builtin;
import dev.aevum.runtime.machine.Machine;
import dev.aevum.runtime.term.Cons;
import dev.aevum.runtime.term.Copier;
import dev.aevum.runtime.term.Functor;
import dev.aevum.runtime.term.Subterms;
import dev.aevum.runtime.term.Term;
import dev.aevum.runtime.term.Var;
import java.util.ArrayList;
import java.util.List;

/** Looks at the constraints on a term, whichever solver holds them. */
public final class Attributes {
  private Attributes() {}

  @Builtin(value = "attvar", properties = REFLECTIVE)
  public static boolean isConstrained(Term term) {
    return term instanceof Constrained variable && variable.activeAttributes() > 0;
  }

  /** The constrained variables of a term, and those that their constraints lead to. */
  @Builtin(value = "term_attvars", properties = REFLECTIVE)
  public static Term constrainedVariables(Machine m, Term term) {
    List<Var> found = new ArrayList<>();
    for (Var variable : Subterms.variables(new Cons(term, Cons.list(Residuals.of(m, term))))) {
      if (isConstrained(variable)) {
        found.add(variable);
      }
    }
    return Cons.list(found);
  }

  @Builtin(value = "copy_term", properties = REFLECTIVE)
  public static boolean copyWithGoals(Machine m, Term term, Term copy, Term goals) {
    Term both = Functor.MINUS.apply(term, Cons.list(Residuals.of(m, term)));
    return m.unify(Functor.MINUS.apply(copy, goals), Copier.copy(both, m));
  }

  @Builtin("copy_term_nat")
  public static Term copyPlain(Machine m, Term term) {
    return Copier.copy(term, m);
  }
}
