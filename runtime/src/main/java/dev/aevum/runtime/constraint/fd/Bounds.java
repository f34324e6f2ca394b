package dev.aevum.runtime.constraint.fd;

import dev.aevum.runtime.term.Atom;
import dev.aevum.runtime.term.Compound;
import dev.aevum.runtime.term.Errors;
import dev.aevum.runtime.term.PrologError;
import java.math.BigInteger;

/**
 * Arithmetic on the ends of domains. A result that does not fit becomes infinite, so it is a sound
 * bound, but not a sound operand for a further step.
 */
public final class Bounds {
  /** No upper bound. Its negation is {@link #INF}. */
  public static final long SUP = Long.MAX_VALUE;

  /** No lower bound. */
  public static final long INF = -SUP;

  private Bounds() {}

  public static boolean isFinite(long bound) {
    return bound > INF && bound < SUP;
  }

  /** A sum. If both are infinite, the first decides. */
  public static long add(long a, long b) {
    if (!isFinite(a) || !isFinite(b)) {
      return isFinite(a) ? b : a;
    }
    long sum = a + b;
    if (((a ^ sum) & (b ^ sum)) < 0) {
      return a < 0 ? INF : SUP;
    }
    return Math.max(sum, INF);
  }

  public static long multiply(long a, long b) {
    long product = a * b;
    if (Math.multiplyHigh(a, b) != product >> 63) {
      return (a < 0) == (b < 0) ? SUP : INF;
    }
    return Math.max(product, INF);
  }

  /** A quotient rounded down. The divisor is not zero. */
  public static long floorDivide(long a, long b) {
    return isFinite(a) ? Math.floorDiv(a, b) : b < 0 ? -a : a;
  }

  /** A quotient rounded up. The divisor is not zero. */
  public static long ceilingDivide(long a, long b) {
    return -floorDivide(-a, b);
  }

  public static long of(BigInteger value) {
    return value.bitLength() < Long.SIZE ? Math.max(value.longValue(), INF) : value.signum() * SUP;
  }

  public static long gcd(long first, long second) {
    long a = Math.abs(first);
    long b = Math.abs(second);
    if (a == 1) {
      return 1; // The usual case, and a division is slow.
    }
    while (b != 0) {
      long rest = a % b;
      a = b;
      b = rest;
    }
    return a;
  }

  /** The error for a value that no domain can hold. */
  public static PrologError overflow() {
    return Errors.of(
        Compound.of("representation_error", Atom.of("fd_integer")),
        "a constrained value must fit 64 bits");
  }
}
