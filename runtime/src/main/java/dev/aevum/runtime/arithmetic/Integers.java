package dev.aevum.runtime.arithmetic;

import dev.aevum.runtime.term.Errors;
import dev.aevum.runtime.term.Int;
import dev.aevum.runtime.term.Numeric;
import dev.aevum.runtime.term.Term;
import java.math.BigInteger;

/** Division and divisors of integers, and the limit on their size. */
final class Integers {
  /** About twenty million digits. One operation on more would run for minutes. */
  private static final int MAX_BITS = 1 << 26;

  private Integers() {}

  /** Refuses, before any work is done, a result of about so many bits that is too large. */
  static void checkSize(double bits) {
    if (bits > MAX_BITS) {
      throw Errors.resource("integer_size", "the result would have over twenty million digits");
    }
  }

  static BigInteger product(BigInteger a, BigInteger b) {
    checkSize((double) a.bitLength() + b.bitLength());
    return HugeIntegers.product(a, b);
  }

  static Term quotient(Term a, Term b) {
    if (a instanceof Int x && b instanceof Int y && y.value > 0) {
      return new Int(x.value / y.value);
    }
    BigInteger dividend = Operands.big(a);
    return Numeric.of(HugeIntegers.divide(dividend, divisor(b, dividend.signum() == 0))[0]);
  }

  static Term remainder(Term a, Term b) {
    if (a instanceof Int x && b instanceof Int y && y.value != 0) {
      return new Int(x.value % y.value);
    }
    return Numeric.of(HugeIntegers.divide(Operands.big(a), divisor(b, false))[1]);
  }

  static Term floorQuotient(Term a, Term b) {
    if (a instanceof Int x && b instanceof Int y && y.value > 0) {
      return new Int(Math.floorDiv(x.value, y.value));
    }
    BigInteger dividend = Operands.big(a);
    BigInteger divisor = divisor(b, false);
    BigInteger[] parts = HugeIntegers.divide(dividend, divisor);
    return Numeric.of(
        parts[1].signum() == -divisor.signum() ? parts[0].subtract(BigInteger.ONE) : parts[0]);
  }

  static Term modulo(Term a, Term b) {
    if (a instanceof Int x && b instanceof Int y && y.value != 0) {
      return new Int(Math.floorMod(x.value, y.value));
    }
    BigInteger dividend = Operands.big(a);
    BigInteger divisor = divisor(b, false);
    BigInteger rest = HugeIntegers.divide(dividend, divisor)[1];
    return Numeric.of(rest.signum() == -divisor.signum() ? rest.add(divisor) : rest);
  }

  private static BigInteger divisor(Term value, boolean ofZero) {
    BigInteger divisor = Operands.big(value);
    if (divisor.signum() == 0) {
      throw Operands.divisionByZero(ofZero);
    }
    return divisor;
  }

  static Term gcd(Term a, Term b) {
    return a instanceof Int x && b instanceof Int y
        ? Operations.abs(Int.of(euclid(x.value, y.value)))
        : Numeric.of(HugeIntegers.gcd(Operands.big(a), Operands.big(b)));
  }

  /** The greatest common divisor, or its negation. */
  static long euclid(long a, long b) {
    long divisor = a;
    for (long rest = b; rest != 0; ) {
      long next = divisor % rest;
      divisor = rest;
      rest = next;
    }
    return divisor;
  }

  static Term lcm(Term a, Term b) {
    Term divisor = gcd(a, b);
    return divisor.equals(Int.of(0))
        ? divisor
        : Operations.abs(Operations.multiply(quotient(a, divisor), b));
  }
}
