package dev.aevum.api;

import java.math.BigInteger;

/**
 * An exact fraction. Answers hold one only where a {@code BigDecimal} cannot, as for a third.
 *
 * @param numerator in lowest terms
 * @param denominator in lowest terms, and positive
 */
public record Rational(BigInteger numerator, BigInteger denominator) {
  /** Reduces the fraction. A denominator of zero is an {@code IllegalArgumentException}. */
  public Rational {
    if (denominator.signum() == 0) {
      throw new IllegalArgumentException("the denominator of a fraction cannot be zero");
    }
    BigInteger divisor = numerator.gcd(denominator);
    divisor = denominator.signum() < 0 ? divisor.negate() : divisor;
    numerator = numerator.divide(divisor);
    denominator = denominator.divide(divisor);
  }

  @Override
  public String toString() {
    return numerator + "/" + denominator;
  }
}
