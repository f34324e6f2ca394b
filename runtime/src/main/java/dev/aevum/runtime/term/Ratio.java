package dev.aevum.runtime.term;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import org.jspecify.annotations.Nullable;

/** An exact rational that is not an integer. One that fits {@link Decimals} is always kept so. */
public final class Ratio extends Numeric {
  private static final BigInteger FIVE = BigInteger.valueOf(5);

  /** In its shortest form, or {@link Decimals#OTHER}. */
  final long decimal;

  private final @Nullable Fraction fraction;

  private record Fraction(BigInteger top, BigInteger bottom) {}

  Ratio(long decimal) {
    this.decimal = decimal;
    fraction = null;
  }

  /** Takes lowest terms. */
  Ratio(BigInteger top, BigInteger bottom) {
    decimal =
        top.bitLength() < Long.SIZE && bottom.bitLength() < Long.SIZE
            ? decimal(top.longValue(), bottom.longValue())
            : Decimals.OTHER;
    fraction = decimal == Decimals.OTHER ? new Fraction(top, bottom) : null;
  }

  private static long decimal(long top, long bottom) {
    long a = Decimals.of(top, 0);
    long b = Decimals.of(bottom, 0);
    return a == Decimals.OTHER || b == Decimals.OTHER ? Decimals.OTHER : Decimals.divide(a, b);
  }

  /** This value as a decimal, or null if its digits never end. */
  public @Nullable BigDecimal toDecimal() {
    if (fraction == null) {
      return BigDecimal.valueOf(Decimals.digits(decimal), Decimals.places(decimal));
    }
    BigInteger odd = fraction.bottom.shiftRight(fraction.bottom.getLowestSetBit());
    return FIVE.modPow(BigInteger.valueOf(odd.bitLength()), odd).signum() == 0
        ? new BigDecimal(fraction.top).divide(new BigDecimal(fraction.bottom))
        : null;
  }

  @Override
  public double toDouble() {
    long digits = Decimals.digits(decimal);
    return fraction == null && (long) (double) digits == digits
        ? (double) digits / (double) Decimals.power(Decimals.places(decimal))
        : new BigDecimal(numerator())
            .divide(new BigDecimal(denominator()), MathContext.DECIMAL128)
            .doubleValue();
  }

  /** What the digits share with their power of ten: twos or fives, and never both. */
  private long shared() {
    long digits = Decimals.digits(decimal);
    int places = Decimals.places(decimal);
    long shared = 1L << Math.min(places, Long.numberOfTrailingZeros(digits));
    for (; places > 0 && digits % 5 == 0; places--, digits /= 5) {
      shared *= 5;
    }
    return shared;
  }

  @Override
  public BigInteger numerator() {
    return fraction != null
        ? fraction.top
        : BigInteger.valueOf(Decimals.digits(decimal) / shared());
  }

  @Override
  public BigInteger denominator() {
    return fraction != null
        ? fraction.bottom
        : BigInteger.valueOf(Decimals.power(Decimals.places(decimal)) / shared());
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Ratio that
        && decimal == that.decimal
        && (fraction == null
            || (fraction.top.equals(that.numerator())
                && fraction.bottom.equals(that.denominator())));
  }

  /** Tables store it, so it must stay that of the lowest terms. */
  @Override
  public int hashCode() {
    return numerator().hashCode() * 31 + denominator().hashCode();
  }

  @Override
  public String toString() {
    return numerator() + "r" + denominator();
  }
}
