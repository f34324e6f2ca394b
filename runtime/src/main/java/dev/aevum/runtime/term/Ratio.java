package dev.aevum.runtime.term;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import org.jspecify.annotations.Nullable;

/** An exact rational that is not an integer. */
public final class Ratio extends Numeric {
  private static final BigInteger FIVE = BigInteger.valueOf(5);

  private final BigInteger numerator;
  private final BigInteger denominator;

  Ratio(BigInteger numerator, BigInteger denominator) {
    this.numerator = numerator;
    this.denominator = denominator;
  }

  /** This value as a decimal, or null if its digits never end. */
  public @Nullable BigDecimal toDecimal() {
    if (numerator.bitLength() < Long.SIZE && denominator.bitLength() < Integer.SIZE) {
      long power = 1;
      for (int scale = 1; scale <= 9; scale++) {
        power *= 10;
        if (power % denominator.longValue() == 0) {
          long factor = power / denominator.longValue();
          return BigDecimal.valueOf(numerator.longValue(), scale)
              .multiply(BigDecimal.valueOf(factor));
        }
      }
    }
    BigInteger odd = denominator.shiftRight(denominator.getLowestSetBit());
    return FIVE.modPow(BigInteger.valueOf(odd.bitLength()), odd).signum() == 0
        ? new BigDecimal(numerator).divide(new BigDecimal(denominator))
        : null;
  }

  @Override
  public double toDouble() {
    return new BigDecimal(numerator)
        .divide(new BigDecimal(denominator), MathContext.DECIMAL128)
        .doubleValue();
  }

  @Override
  public BigInteger numerator() {
    return numerator;
  }

  @Override
  public BigInteger denominator() {
    return denominator;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Ratio that
        && numerator.equals(that.numerator)
        && denominator.equals(that.denominator);
  }

  @Override
  public int hashCode() {
    return numerator.hashCode() * 31 + denominator.hashCode();
  }

  @Override
  public String toString() {
    return numerator + "r" + denominator;
  }
}
