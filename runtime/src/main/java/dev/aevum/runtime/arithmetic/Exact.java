package dev.aevum.runtime.arithmetic;

import dev.aevum.runtime.syntax.NumberText;
import dev.aevum.runtime.term.Errors;
import dev.aevum.runtime.term.Int;
import dev.aevum.runtime.term.Numeric;
import dev.aevum.runtime.term.Real;
import dev.aevum.runtime.term.Term;

/** Arithmetic on integers and rationals, whatever the flags say. It needs no machine. */
public final class Exact {
  public static final Numeric ZERO = Int.of(0);
  public static final Numeric ONE = Int.of(1);
  public static final Numeric MINUS_ONE = Int.of(-1);

  private Exact() {}

  /** A dereferenced number as a rational. A float stands for its shortest decimal. */
  public static Numeric of(Term number) {
    if (number instanceof Real real) {
      if (!Double.isFinite(real.value)) {
        throw Errors.type("rational", number);
      }
      return Numeric.of(NumberText.shortest(real.value));
    }
    if (number instanceof Numeric exact) {
      return exact;
    }
    throw Errors.expected("number", number);
  }

  /** The value of a ground expression, in which {@code /} is exact: a rational, or a time atom. */
  public static Term evaluate(Term expression) {
    return new StackEvaluator(null, false, true).evaluate(expression.deref());
  }

  public static Numeric add(Numeric a, Numeric b) {
    return (Numeric) Operations.add(a, b);
  }

  public static Numeric subtract(Numeric a, Numeric b) {
    return (Numeric) Operations.subtract(a, b);
  }

  public static Numeric multiply(Numeric a, Numeric b) {
    return (Numeric) Operations.multiply(a, b);
  }

  public static Numeric divide(Numeric a, Numeric b) {
    return Operations.divideExactly(a, b);
  }

  public static Numeric negate(Numeric a) {
    return subtract(ZERO, a);
  }

  public static int signum(Numeric a) {
    return Operations.signum(a);
  }
}
