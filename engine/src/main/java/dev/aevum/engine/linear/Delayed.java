package dev.aevum.engine.linear;

import dev.aevum.runtime.constraint.Residuals;
import dev.aevum.runtime.constraint.Suspension;
import dev.aevum.runtime.machine.Machine;
import dev.aevum.runtime.term.Compound;
import dev.aevum.runtime.term.Term;
import java.util.List;

/** A comparison that is not linear yet. It tries again when a variable or a factor is fixed. */
final class Delayed extends Suspension {
  private final Compound comparison;

  private Delayed(Compound comparison) {
    this.comparison = comparison;
  }

  static void post(Machine m, Compound comparison, List<LinearExpression> factors) {
    Delayed delayed = new Delayed(comparison);
    delayed.watch(m, comparison);
    for (LinearExpression factor : factors) {
      // X - Y can come to have one value while X and Y stay unbound.
      if (factor.size() > 1) {
        new Simplex(m).slack(factor).listener = delayed;
      }
    }
  }

  @Override
  protected boolean resume(Machine m) {
    finish(m);
    return LinearSolver.post(m, comparison);
  }

  @Override
  protected Term residual(Machine m, Residuals residuals) {
    return ConstraintTerms.inBraces(List.of(comparison));
  }
}
