package dev.aevum.runtime.term;

import java.math.BigDecimal;
import java.math.BigInteger;

/** A number. Each value has one representation: the smallest class that holds it. */
public abstract sealed class Numeric extends Term permits Int, BigInt, Ratio, Real {

  Numeric() {}

  /** The integer with this value. */
  public static Numeric of(BigInteger value) {
    return value.bitLength() < Long.SIZE ? Int.of(value.longValue()) : new BigInt(value);
  }

  /** The exact quotient, in lowest terms. The denominator is not zero. */
  public static Numeric of(BigInteger numerator, BigInteger denominator) {
    BigInteger divisor = numerator.gcd(denominator);
    if (denominator.signum() < 0) {
      divisor = divisor.negate();
    }
    return ofLowestTerms(numerator.divide(divisor), denominator.divide(divisor));
  }

  /** The quotient of an integer and a positive one that shares no factor with it. */
  public static Numeric ofLowestTerms(BigInteger top, BigInteger bottom) {
    return bottom.equals(BigInteger.ONE) ? of(top) : new Ratio(top, bottom);
  }

  /** The exact value of a decimal. */
  public static Numeric of(BigDecimal value) {
    int scale = value.scale();
    if (scale <= 0) {
      return of(value.toBigInteger());
    }
    BigInteger digits = value.unscaledValue();
    long decimal =
        digits.bitLength() < Long.SIZE ? Decimals.of(digits.longValue(), scale) : Decimals.OTHER;
    return decimal != Decimals.OTHER
        ? Decimals.term(decimal)
        : of(digits, BigInteger.TEN.pow(scale));
  }

  /** The nearest double. */
  public abstract double toDouble();

  /** The numerator of the exact value in lowest terms. A float must be finite. */
  public abstract BigInteger numerator();

  /** The positive denominator that goes with {@link #numerator}. */
  public BigInteger denominator() {
    return BigInteger.ONE;
  }

  /** Compares exact values, also between floats and the rest. NaN comes before all others. */
  public static int compareValues(Numeric a, Numeric b) {
    if (a instanceof Int x && b instanceof Int y) {
      return Long.compare(x.value, y.value);
    }
    if (a instanceof Real x && b instanceof Real y && !Double.isNaN(x.value + y.value)) {
      return Double.compare(x.value + 0.0, y.value + 0.0);
    }
    long left = Decimals.of(a);
    long right = Decimals.of(b);
    if (left != Decimals.OTHER && right != Decimals.OTHER) {
      return Decimals.compare(left, right);
    }
    int byExtreme = Integer.compare(extreme(a), extreme(b));
    if (byExtreme != 0 || extreme(a) != 0) {
      return byExtreme;
    }
    return a.numerator()
        .multiply(b.denominator())
        .compareTo(b.numerator().multiply(a.denominator()));
  }

  private static int extreme(Numeric number) {
    if (number instanceof Real real && !Double.isFinite(real.value)) {
      return Double.isNaN(real.value) ? -2 : (int) Math.signum(real.value);
    }
    return 0;
  }
}
