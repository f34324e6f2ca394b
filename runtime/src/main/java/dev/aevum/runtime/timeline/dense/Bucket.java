package dev.aevum.runtime.timeline.dense;

import dev.aevum.runtime.arithmetic.Exact;
import dev.aevum.runtime.term.Int;
import dev.aevum.runtime.term.Numeric;
import dev.aevum.runtime.term.Ratio;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * The positive rationals that share a binary exponent and their leading bits. A bucket has some
 * slots for labels. Two of its members have slots that anyone can work out: its short decimal, if
 * it has one, and its simplest fraction.
 *
 * @param number the exponent and then the bits, so that buckets are numbered in order
 */
record Bucket(long number) {
  static final int SLOT_BITS = 10;
  static final int SLOTS = 1 << SLOT_BITS;
  static final int DECIMAL_SLOT = SLOTS / 2;

  /** A bucket is narrower than the gap between two decimals with so many digits. */
  static final int DIGITS = 13;

  private static final long INTEGER_LIMIT = 10_000_000_000_000L;
  private static final int BITS = 44;
  private static final long LEADING_ONE = 1L << BITS;
  private static final int BIAS = 64;

  /** The bucket of a positive rational, or null if that is out of range. */
  static @Nullable Bucket of(Numeric value) {
    if (value instanceof Int small && small.value < LEADING_ONE) {
      int exponent = Long.SIZE - 1 - Long.numberOfLeadingZeros(small.value);
      return of(exponent, small.value << (BITS - exponent));
    }
    int exponent = value.numerator().bitLength() - value.denominator().bitLength();
    if (Math.abs(exponent) > BIAS) {
      return null;
    }
    int shift = BITS + 1 - exponent;
    long bits = value.numerator().shiftLeft(shift).divide(value.denominator()).longValue();
    return bits < 2 * LEADING_ONE ? of(exponent - 1, bits) : of(exponent, bits >> 1);
  }

  private static @Nullable Bucket of(int exponent, long bits) {
    return Math.abs(exponent) < BIAS
        ? new Bucket(((long) (exponent + BIAS) << BITS) + bits - LEADING_ONE)
        : null;
  }

  static boolean isShortDecimal(Numeric value) {
    if (value instanceof Int small && small.value < INTEGER_LIMIT) {
      return true;
    }
    BigDecimal decimal =
        value instanceof Ratio ratio ? ratio.toDecimal() : new BigDecimal(value.numerator());
    return decimal != null && decimal.stripTrailingZeros().precision() <= DIGITS;
  }

  /** The start of this bucket (0) or of the next (1). */
  private Numeric edge(int which) {
    long bits = (number & (LEADING_ONE - 1)) + LEADING_ONE + which;
    int shift = (int) (number >> BITS) - BIAS - BITS;
    if (shift <= 0 && Long.numberOfTrailingZeros(bits) >= -shift) {
      return Int.of(bits >> -shift);
    }
    return Numeric.of(
        BigInteger.valueOf(bits).shiftLeft(Math.max(shift, 0)),
        BigInteger.ONE.shiftLeft(Math.max(-shift, 0)));
  }

  @Nullable Numeric decimal() {
    Numeric low = edge(0);
    if (low instanceof Int small && small.value < INTEGER_LIMIT) {
      return low;
    }
    MathContext upward = new MathContext(DIGITS, RoundingMode.CEILING);
    Numeric next =
        Numeric.of(
            new BigDecimal(low.numerator()).divide(new BigDecimal(low.denominator()), upward));
    return Numeric.compareValues(next, edge(1)) < 0 ? next : null;
  }

  /** The member with the least denominator. */
  Numeric fraction() {
    return simplest(edge(0), true, edge(1));
  }

  /**
   * Follows the continued fractions of two ends, of which one is included, until they part. The
   * bits of a bucket bound the depth.
   */
  private static Numeric simplest(Numeric low, boolean lowIncluded, @Nullable Numeric high) {
    Numeric whole = Numeric.of(low.numerator().divide(low.denominator()));
    Numeric integer = lowIncluded && low.isInteger() ? low : Exact.add(whole, Exact.ONE);
    if (high == null || Numeric.compareValues(integer, high) < (lowIncluded ? 0 : 1)) {
      return integer;
    }
    Numeric rest =
        simplest(
            Exact.divide(Exact.ONE, Exact.subtract(high, whole)),
            !lowIncluded,
            low.isInteger() ? null : Exact.divide(Exact.ONE, Exact.subtract(low, whole)));
    return Exact.add(whole, Exact.divide(Exact.ONE, rest));
  }

  /** The members whose slots need no table, by slot. */
  NavigableMap<Integer, Numeric> landmarks() {
    NavigableMap<Integer, Numeric> landmarks = new TreeMap<>();
    Numeric decimal = decimal();
    Numeric fraction = fraction();
    if (decimal != null) {
      landmarks.put(DECIMAL_SLOT, decimal);
    }
    int side = decimal == null ? -1 : Integer.signum(Numeric.compareValues(fraction, decimal));
    landmarks.put(DECIMAL_SLOT + side * SLOTS / 4, fraction);
    return landmarks;
  }

  long label(int slot) {
    return (number << SLOT_BITS) + slot;
  }
}
