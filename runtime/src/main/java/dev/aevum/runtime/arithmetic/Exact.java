package dev.aevum.runtime.arithmetic;

import dev.aevum.runtime.term.Errors;
import dev.aevum.runtime.term.Int;
import dev.aevum.runtime.term.Numeric;
import dev.aevum.runtime.term.Real;
import dev.aevum.runtime.term.Term;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;

/** Arithmetic on integers and rationals, whatever the flags say. It needs no machine. */
public final class Exact {
  public static final Numeric ZERO = Int.of(0);
  public static final Numeric ONE = Int.of(1);
  public static final Numeric MINUS_ONE = Int.of(-1);

  /** No two decimals with so many digits round to the same normal double. */
  private static final int DISTINCT_DIGITS = 15;

  private Exact() {}

  /** A dereferenced number as a rational. A float stands for its shortest decimal. */
  public static Numeric of(Term number) {
    if (number instanceof Real real) {
      if (!Double.isFinite(real.value)) {
        throw Errors.type("rational", number);
      }
      return Numeric.of(shortest(real.value));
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

  /** The shortest decimal that rounds to a finite float. Java 17's own is at times longer. */
  public static BigDecimal shortest(double value) {
    BigDecimal java = BigDecimal.valueOf(value).stripTrailingZeros();
    boolean normal = Math.abs(value) >= Double.MIN_NORMAL;
    if (normal && java.precision() <= DISTINCT_DIGITS) {
      return java;
    }
    BigDecimal exact = new BigDecimal(value);
    for (int digits = normal ? DISTINCT_DIGITS : 1; ; digits++) {
      // At a power of two the gap above is the wider, so the farther neighbour may be the one.
      for (RoundingMode mode : List.of(RoundingMode.HALF_EVEN, RoundingMode.UP)) {
        BigDecimal rounded = exact.round(new MathContext(digits, mode));
        if (Double.parseDouble(rounded.toString()) == value) {
          return rounded.stripTrailingZeros();
        }
      }
    }
  }
}
