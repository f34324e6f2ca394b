package dev.aevum.runtime.arithmetic;

import dev.aevum.runtime.term.Meter;
import java.math.BigInteger;

/**
 * The slow operations on integers, in pieces small enough for a query's limits to stop between.
 * Below some hundred thousand digits they are the JDK's own.
 */
public final class HugeIntegers {
  private static final int PIECE_BITS = 1 << 20;

  /** The JDK's greatest common divisor takes quadratic time. */
  private static final int GCD_BITS = 1 << 16;

  private static final double DIGITS_PER_BIT = Math.log10(2);

  private HugeIntegers() {}

  /** Reports one pass over so many bits. */
  private static void charge(long bits) {
    Meter.allocate(bits / Byte.SIZE, 1);
  }

  /** The JDK's long products take about n^1.5 steps. */
  private static void chargeProduct(long longer, long shorter) {
    if (longer >= (long) Meter.BATCH * Byte.SIZE) {
      Meter.charge((long) (longer * Math.sqrt((double) shorter)) / Long.SIZE, longer / Byte.SIZE);
    }
  }

  /** Karatsuba's method, down to the size of a piece. */
  static BigInteger product(BigInteger a, BigInteger b) {
    int longer = Math.max(a.bitLength(), b.bitLength());
    if ((long) a.bitLength() * b.bitLength() <= (long) PIECE_BITS * PIECE_BITS) {
      chargeProduct(longer, Math.min(a.bitLength(), b.bitLength()));
      return a.multiply(b);
    }
    int half = longer / 2;
    BigInteger highA = a.shiftRight(half);
    BigInteger highB = b.shiftRight(half);
    BigInteger lowA = a.subtract(highA.shiftLeft(half));
    BigInteger lowB = b.subtract(highB.shiftLeft(half));
    BigInteger high = product(highA, highB);
    BigInteger low = product(lowA, lowB);
    BigInteger middle = product(highA.add(lowA), highB.add(lowB)).subtract(high).subtract(low);
    return high.shiftLeft(half).add(middle).shiftLeft(half).add(low);
  }

  static BigInteger power(BigInteger base, int exponent) {
    long bits = (long) base.bitLength() * exponent;
    if (exponent < 2 || bits <= 2 * PIECE_BITS || base.abs().bitCount() <= 1) {
      if (base.abs().bitCount() > 1) {
        chargeProduct(bits / 2, bits / 2);
      }
      return base.pow(exponent);
    }
    BigInteger root = power(base, exponent / 2);
    BigInteger square = product(root, root);
    return exponent % 2 == 0 ? square : product(square, base);
  }

  static BigInteger gcd(BigInteger a, BigInteger b) {
    BigInteger larger = a.abs();
    BigInteger smaller = b.abs();
    while (smaller.bitLength() > GCD_BITS) {
      BigInteger rest = divide(larger, smaller)[1];
      larger = smaller;
      smaller = rest;
    }
    return larger.gcd(smaller);
  }

  /** As {@link BigInteger#divideAndRemainder}. */
  static BigInteger[] divide(BigInteger a, BigInteger b) {
    charge(a.bitLength());
    int quotientBits = a.bitLength() - b.bitLength();
    if (a.bitLength() <= 2 * PIECE_BITS || b.bitLength() < Long.SIZE || quotientBits < Long.SIZE) {
      return a.divideAndRemainder(b);
    }
    if (a.signum() < 0 || b.signum() < 0) {
      BigInteger[] parts = divide(a.abs(), b.abs());
      return new BigInteger[] {
        a.signum() == b.signum() ? parts[0] : parts[0].negate(),
        a.signum() < 0 ? parts[1].negate() : parts[1]
      };
    }
    int spare = b.bitLength() - quotientBits - Long.SIZE;
    return spare > 0 ? divideByTop(a, b, spare) : divideInHalves(a, b, quotientBits / 2);
  }

  /** A short quotient follows from the leading bits, or is one less than they say. */
  private static BigInteger[] divideByTop(BigInteger a, BigInteger b, int spare) {
    BigInteger quotient = divide(a.shiftRight(spare), b.shiftRight(spare))[0];
    BigInteger rest = a.subtract(product(quotient, b));
    return rest.signum() < 0
        ? new BigInteger[] {quotient.subtract(BigInteger.ONE), rest.add(b)}
        : new BigInteger[] {quotient, rest};
  }

  private static BigInteger[] divideInHalves(BigInteger a, BigInteger b, int half) {
    BigInteger top = a.shiftRight(half);
    BigInteger[] high = divide(top, b);
    BigInteger[] low = divide(a.subtract(top.subtract(high[1]).shiftLeft(half)), b);
    return new BigInteger[] {high[0].shiftLeft(half).add(low[0]), low[1]};
  }

  /** As {@link BigInteger#toString()}. */
  public static String digits(BigInteger value) {
    charge(value.bitLength());
    if (value.bitLength() <= PIECE_BITS) {
      return value.toString();
    }
    int places = (int) (value.bitLength() * DIGITS_PER_BIT / 2);
    BigInteger[] parts = divide(value, power(BigInteger.valueOf(5), places).shiftLeft(places));
    String low = digits(parts[1].abs());
    return digits(parts[0]) + "0".repeat(places - low.length()) + low;
  }
}
