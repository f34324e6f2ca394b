package dev.aevum.runtime.arithmetic;

import dev.aevum.runtime.term.Errors;
import dev.aevum.runtime.term.Int;
import dev.aevum.runtime.term.Numeric;
import dev.aevum.runtime.term.Real;
import dev.aevum.runtime.term.Term;
import java.math.BigInteger;

/** Sums and products of fractions, and the fractions that floats stand for. */
final class Rationals {
  private Rationals() {}

  /**
   * The sum of two fractions in lowest terms. Dividing early keeps the gcds small (Knuth 4.5.1).
   */
  static Numeric add(BigInteger p, BigInteger q, BigInteger r, BigInteger s) {
    if (areSmall(p, q, r, s)) {
      return of(
          p.longValue() * s.longValue() + r.longValue() * q.longValue(),
          q.longValue() * s.longValue());
    }
    BigInteger shared = HugeIntegers.gcd(q, s);
    BigInteger top =
        HugeIntegers.product(p, s.divide(shared)).add(HugeIntegers.product(r, q.divide(shared)));
    BigInteger left = HugeIntegers.gcd(top, shared);
    return Numeric.ofLowestTerms(
        top.divide(left), Integers.product(q.divide(shared), s.divide(left)));
  }

  /** The product of two fractions in lowest terms. */
  static Numeric multiply(BigInteger p, BigInteger q, BigInteger r, BigInteger s) {
    if (areSmall(p, q, r, s)) {
      return of(p.longValue() * r.longValue(), q.longValue() * s.longValue());
    }
    BigInteger ps = HugeIntegers.gcd(p, s);
    BigInteger rq = HugeIntegers.gcd(r, q);
    return Numeric.ofLowestTerms(
        Integers.product(p.divide(ps), r.divide(rq)), Integers.product(q.divide(rq), s.divide(ps)));
  }

  /** Whether a sum of two products of these fits a long, as it does for most amounts of money. */
  private static boolean areSmall(BigInteger p, BigInteger q, BigInteger r, BigInteger s) {
    return (p.bitLength() | q.bitLength() | r.bitLength() | s.bitLength()) < Integer.SIZE;
  }

  private static Numeric of(long top, long bottom) {
    long shared = Math.abs(Integers.euclid(top, bottom));
    return shared == bottom
        ? Int.of(top / shared)
        : Numeric.ofLowestTerms(
            BigInteger.valueOf(top / shared), BigInteger.valueOf(bottom / shared));
  }

  /** The rational that equals a value. */
  static Numeric exact(Term value) {
    Numeric number = Operands.number(value);
    if (!(number instanceof Real real)) {
      return number;
    }
    if (!Double.isFinite(real.value)) {
      throw Errors.evaluation("undefined");
    }
    return real.exact();
  }

  /** The first convergent of a float's continued fraction that converts back to the float. */
  static Numeric simplest(Term value) {
    Numeric exact = exact(value);
    if (!(value instanceof Real real) || exact.isInteger()) {
      return exact;
    }
    BigInteger top = exact.numerator();
    BigInteger bottom = exact.denominator();
    BigInteger[] older = {BigInteger.ZERO, BigInteger.ONE};
    BigInteger[] newer = {BigInteger.ONE, BigInteger.ZERO};
    while (bottom.signum() != 0) {
      BigInteger[] parts = top.divideAndRemainder(bottom);
      BigInteger[] next = {
        parts[0].multiply(newer[0]).add(older[0]), parts[0].multiply(newer[1]).add(older[1])
      };
      Numeric convergent = Numeric.of(next[0], next[1]);
      if (convergent.toDouble() == real.value) {
        return convergent;
      }
      older = newer;
      newer = next;
      top = bottom;
      bottom = parts[1];
    }
    return exact;
  }
}
