package dev.aevum.engine.linear;

import dev.aevum.runtime.arithmetic.Exact;
import dev.aevum.runtime.term.Compound;
import dev.aevum.runtime.term.Functor;
import dev.aevum.runtime.term.Numeric;
import dev.aevum.runtime.term.Term;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Spells constraints as terms, with the first variable alone on the left. */
final class ConstraintTerms {
  private ConstraintTerms() {}

  /** The goal that posts some comparisons. */
  static Term inBraces(List<? extends Term> comparisons) {
    Term all = comparisons.get(comparisons.size() - 1);
    for (int i = comparisons.size() - 2; i >= 0; i--) {
      all = Functor.COMMA.apply(comparisons.get(i), all);
    }
    return Compound.of("{}", all);
  }

  static Term equation(Unknown unknown, LinearExpression value, Map<Unknown, Term> names) {
    return Functor.EQUALS.apply(
        expression(LinearExpression.of(unknown), names), expression(value, names));
  }

  static Term comparison(Constraint constraint, Map<Unknown, Term> names) {
    LinearExpression sum = constraint.sum();
    String operator =
        switch (constraint.relation()) {
          case EQUAL -> "=";
          case DIFFERENT -> "=\\=";
          case AT_MOST -> sum.sign(0) > 0 ? "=<" : ">=";
          case BELOW -> sum.sign(0) > 0 ? "<" : ">";
        };
    return Compound.of(
        operator,
        expression(LinearExpression.of(sum.unknown(0)), names),
        expression(sum.solvedFor(0), names));
  }

  /** What is added comes before what is subtracted: {@code 10 - X}, {@code X - 10}. */
  private static Term expression(LinearExpression sum, Map<Unknown, Term> names) {
    Term result = null;
    for (int sign = 1; sign >= -1; sign -= 2) {
      for (int i = 0; i < sum.size(); i++) {
        if (sum.sign(i) == sign) {
          result = extend(result, sum.coefficient(i), names.get(sum.unknown(i)));
        }
      }
      if (Exact.signum(sum.constant) == sign) {
        result = extend(result, sum.constant, null);
      }
    }
    return result == null ? Exact.ZERO : result;
  }

  private static Term extend(@Nullable Term before, Numeric weight, @Nullable Term variable) {
    if (before == null) {
      return product(weight, variable);
    }
    return Exact.signum(weight) > 0
        ? Compound.of("+", before, product(weight, variable))
        : Functor.MINUS.apply(before, product(Exact.negate(weight), variable));
  }

  private static Term product(Numeric weight, @Nullable Term variable) {
    if (variable == null) {
      return weight;
    }
    if (weight.equals(Exact.MINUS_ONE)) {
      return Compound.of("-", variable);
    }
    return weight.equals(Exact.ONE) ? variable : Compound.of("*", weight, variable);
  }
}
