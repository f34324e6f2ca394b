package dev.aevum.runtime.link;

/** The 64-bit fast path of compiled arithmetic. {@link #OTHER} sends it to the general one. */
public final class SmallIntegers {
  /** No result: it overflowed, or the operation raises an error. */
  public static final long OTHER = Long.MIN_VALUE;

  private SmallIntegers() {}

  public static long add(long a, long b) {
    long sum = a + b;
    return ((a ^ sum) & (b ^ sum)) < 0 ? OTHER : sum;
  }

  public static long subtract(long a, long b) {
    long difference = a - b;
    return ((a ^ b) & (a ^ difference)) < 0 ? OTHER : difference;
  }

  public static long multiply(long a, long b) {
    long product = a * b;
    return Math.multiplyHigh(a, b) == product >> 63 ? product : OTHER;
  }

  public static long divide(long a, long b) {
    return b == 0 ? OTHER : a / b;
  }

  public static long floorDivide(long a, long b) {
    return b == 0 ? OTHER : Math.floorDiv(a, b);
  }

  public static long modulo(long a, long b) {
    return b == 0 ? OTHER : Math.floorMod(a, b);
  }

  public static long remainder(long a, long b) {
    return b == 0 ? OTHER : a % b;
  }

  public static long shiftLeft(long a, long b) {
    return b >= 0 && b < Long.SIZE && (a << b) >> b == a ? a << b : OTHER;
  }

  public static long shiftRight(long a, long b) {
    return b >= 0 && b < Long.SIZE ? a >> b : OTHER;
  }

  public static long and(long a, long b) {
    return a & b;
  }

  public static long or(long a, long b) {
    return a | b;
  }

  public static long xor(long a, long b) {
    return a ^ b;
  }

  public static long min(long a, long b) {
    return a < b ? a : b;
  }

  public static long max(long a, long b) {
    return a > b ? a : b;
  }

  public static long negate(long a) {
    return -a;
  }

  public static long abs(long a) {
    return a < 0 ? -a : a;
  }

  public static long not(long a) {
    return ~a;
  }
}
