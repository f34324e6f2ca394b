package dev.aevum.runtime.link;

import dev.aevum.runtime.term.Int;
import dev.aevum.runtime.term.Numeric;
import dev.aevum.runtime.term.Real;
import dev.aevum.runtime.term.Term;

/**
 * The path of compiled arithmetic on floats, which travel as their bits. What is not finite is
 * {@link SmallIntegers#OTHER}, so the general path raises the errors. Those are also the bits of
 * -0.0, which goes the same way.
 */
public final class FiniteFloats {
  private FiniteFloats() {}

  public static long of(Term term) {
    return term instanceof Real real ? bits(real.value) : SmallIntegers.OTHER;
  }

  /** For an operand beside a float, where an integer becomes one too. */
  public static long converted(Term term) {
    return term instanceof Int integer
            && integer.role == null
            && integer.value == (int) integer.value
        ? bits((double) integer.value)
        : of(term);
  }

  public static Numeric term(long a) {
    return new Real(value(a));
  }

  private static long bits(double value) {
    return Double.isFinite(value) ? Double.doubleToRawLongBits(value) : SmallIntegers.OTHER;
  }

  private static double value(long bits) {
    return Double.longBitsToDouble(bits);
  }

  public static long add(long a, long b) {
    return bits(value(a) + value(b));
  }

  public static long subtract(long a, long b) {
    return bits(value(a) - value(b));
  }

  public static long multiply(long a, long b) {
    return bits(value(a) * value(b));
  }

  public static long divide(long a, long b) {
    return bits(value(a) / value(b));
  }

  public static long negate(long a) {
    return bits(-value(a));
  }

  public static long abs(long a) {
    return bits(Math.abs(value(a)));
  }

  public static long sqrt(long a) {
    return bits(Math.sqrt(value(a)));
  }

  public static int compare(long a, long b) {
    return value(a) < value(b) ? -1 : value(a) > value(b) ? 1 : 0;
  }
}
