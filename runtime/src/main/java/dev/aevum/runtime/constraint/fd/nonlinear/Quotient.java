package dev.aevum.runtime.constraint.fd.nonlinear;

import dev.aevum.runtime.constraint.fd.Bounds;
import dev.aevum.runtime.constraint.fd.IntVar;

/** {@code z = x // y}, {@code x div y} or {@code x / y}. */
final class Quotient extends Application {
  Quotient(IntegerFunction function, IntVar x, IntVar y, IntVar z, boolean total) {
    // Where the exact quotient is total, the caller itself checks that nothing remains.
    super(
        total && function == IntegerFunction.EXACT_QUOTIENT ? IntegerFunction.QUOTIENT : function,
        x,
        y,
        z,
        total);
  }

  /** The ends of the negative and the positive part of a domain that is not just zero. */
  static long[] extremeDivisors(IntVar divisor) {
    long positive = divisor.max() > 0 ? divisor.ceiling(1) : divisor.floor(-1);
    long negative = divisor.min() < 0 ? divisor.floor(-1) : positive;
    return new long[] {
      divisor.min() < 0 ? divisor.min() : positive,
      negative,
      positive,
      divisor.max() > 0 ? divisor.max() : negative
    };
  }

  @Override
  boolean narrow() {
    if (!y.remove(0)) {
      return false;
    }
    if (function == IntegerFunction.EXACT_QUOTIENT) {
      return Product.narrow(z, y, x);
    }
    long low = Bounds.SUP;
    long high = Bounds.INF;
    for (long divisor : extremeDivisors(y)) {
      low = Math.min(low, divide(divisor > 0 ? x.min() : x.max(), divisor));
      high = Math.max(high, divide(divisor > 0 ? x.max() : x.min(), divisor));
    }
    if (!z.setRange(low, high)) {
      return false;
    }
    if (!y.isFixed()) {
      long limit = Bounds.multiply(Bounds.add(magnitude(z), 1), magnitude(y));
      return x.setRange(-limit, limit);
    }
    long size = Math.abs(y.min());
    long least = leastDividend(z.min(), size);
    long greatest = Bounds.add(leastDividend(Bounds.add(z.max(), 1), size), -1);
    return y.min() > 0 ? x.setRange(least, greatest) : x.setRange(-greatest, -least);
  }

  private long divide(long dividend, long divisor) {
    return function == IntegerFunction.DIV || (dividend < 0) == (divisor < 0)
        ? Bounds.floorDivide(dividend, divisor)
        : Bounds.ceilingDivide(dividend, divisor);
  }

  private long leastDividend(long quotient, long divisor) {
    return function == IntegerFunction.DIV || quotient > 0
        ? Bounds.multiply(quotient, divisor)
        : Bounds.add(Bounds.multiply(Bounds.add(quotient, -1), divisor), 1);
  }
}
