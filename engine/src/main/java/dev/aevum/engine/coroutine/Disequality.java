package dev.aevum.engine.coroutine;

import dev.aevum.runtime.constraint.Residuals;
import dev.aevum.runtime.constraint.Suspension;
import dev.aevum.runtime.machine.Machine;
import dev.aevum.runtime.term.Compound;
import dev.aevum.runtime.term.Cons;
import dev.aevum.runtime.term.Term;
import dev.aevum.runtime.term.Var;
import org.jspecify.annotations.Nullable;

/** {@code dif/2}: two terms never become identical. */
public final class Disequality extends Suspension {
  private final Term left;
  private final Term right;

  /** Two subterms that differ. Until they meet or fall apart, no other binding can matter. */
  private final Var witness;

  private final Term rival;

  private Disequality(Term left, Term right, Var witness, Term rival) {
    this.left = left;
    this.right = right;
    this.witness = witness;
    this.rival = rival;
  }

  /** Posts that two terms differ; false if they are identical. */
  public static boolean post(Machine m, Term left, Term right) {
    Substitution unifier = Substitution.unifying(m, left, right);
    if (unifier == null || unifier.variables().isEmpty()) {
      return unifier == null;
    }
    Term both = Cons.list(Cons.list(unifier.variables()), Cons.list(unifier.values()));
    new Disequality(left, right, unifier.variables().get(0), unifier.values().get(0))
        .watch(m, both);
    return true;
  }

  /** Whether no binding can change if two terms are identical: {@code ?=/2}. */
  public static boolean isDecided(Machine m, Term left, Term right) {
    Substitution unifier = Substitution.unifying(m, left, right);
    return unifier == null || unifier.variables().isEmpty();
  }

  @Override
  protected boolean resume(Machine m) {
    if (witness.deref() instanceof Var variable && variable != rival.deref()) {
      return true;
    }
    finish(m);
    return post(m, left, right);
  }

  @Override
  protected @Nullable Term residual(Machine m, Residuals residuals) {
    Substitution unifier = Substitution.unifying(m, left, right);
    if (unifier == null) {
      return null;
    }
    return unifier.variables().size() == 1
        ? Compound.of("dif", unifier.variables().get(0), unifier.values().get(0))
        : Compound.of("dif", left, right);
  }
}
