package dev.aevum.compiler.lower.goal;

import dev.aevum.compiler.core.Comparison;
import dev.aevum.compiler.core.Goal;
import dev.aevum.compiler.core.Operation;
import dev.aevum.runtime.arithmetic.Arithmetic;
import dev.aevum.runtime.term.Compound;
import dev.aevum.runtime.term.Functor;
import dev.aevum.runtime.term.Term;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.function.UnaryOperator;

/** The built-ins that are instructions: unification, arithmetic, type tests and term comparison. */
final class InlineGoals {
  private static final Functor IS = Functor.of("is", 2);
  private static final Map<Functor, Comparison> COMPARISONS = new HashMap<>();
  private static final Map<Functor, Operation> TESTS = new HashMap<>();

  static {
    for (Comparison comparison : Comparison.values()) {
      COMPARISONS.put(Functor.of(comparison.symbol, 2), comparison);
    }
    for (Operation operation : Operation.values()) {
      if (operation.isTypeTest()) {
        TESTS.put(Functor.of(operation.mnemonic().substring("is_".length()), 1), operation);
      }
    }
    TESTS.put(Functor.of("==", 2), Operation.IDENTICAL);
    TESTS.put(Functor.of("\\==", 2), Operation.NOT_IDENTICAL);
    TESTS.put(Functor.of("\\=", 2), Operation.NOT_UNIFIABLE);
    TESTS.put(Functor.of("@<", 2), Operation.BEFORE);
    TESTS.put(Functor.of("@=<", 2), Operation.NOT_AFTER);
    TESTS.put(Functor.of("@>", 2), Operation.AFTER);
    TESTS.put(Functor.of("@>=", 2), Operation.NOT_BEFORE);
  }

  private InlineGoals() {}

  static boolean has(Functor functor) {
    return functor == Functor.EQUALS
        || functor == IS
        || COMPARISONS.containsKey(functor)
        || TESTS.containsKey(functor);
  }

  /** Lowers a goal that {@link #has} accepts, with its expressions read as given. */
  static Goal lower(Compound goal, UnaryOperator<Term> reading) {
    Operation test = TESTS.get(goal.functor);
    if (test != null) {
      return Goal.apply(test, Compound.argumentsOf(goal));
    }
    if (goal.functor == Functor.EQUALS) {
      return new Goal.Unify(goal.arg(0), goal.arg(1));
    }
    Term right = reading.apply(goal.arg(1));
    Comparison comparison = COMPARISONS.get(goal.functor);
    return comparison == null
        ? new Goal.Evaluate(goal.arg(0), right)
        : new Goal.Compare(comparison, reading.apply(goal.arg(0)), right);
  }

  /** An expression with a functor in the place of {@code /}. */
  static Term dividing(Term expression, Functor division) {
    if (division == Functor.SLASH
        || !(expression instanceof Compound compound)
        || !Arithmetic.isEvaluable(compound.functor)) {
      return expression;
    }
    Term[] operands = Compound.argumentsOf(compound);
    Arrays.setAll(operands, i -> dividing(compound.arg(i), division));
    return (compound.functor == Functor.SLASH ? division : compound.functor).apply(operands);
  }
}
