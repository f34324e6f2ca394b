package dev.aevum.runtime.constraint.fd.nonlinear;

import dev.aevum.runtime.constraint.fd.Bounds;
import dev.aevum.runtime.constraint.fd.IntVar;

/** {@code z = x ^ y}. Only 1 and -1 have negative powers. */
final class Power extends Application {
  Power(IntVar x, IntVar y, IntVar z, boolean total) {
    super(IntegerFunction.POWER, x, y, z, total);
  }

  static long raise(long base, long exponent) {
    if (Math.abs(base) == 1) {
      return exponent % 2 == 0 ? 1 : base;
    }
    if (exponent < 0) {
      return IntegerFunction.UNDEFINED;
    }
    long power = 1;
    // Beyond 64 factors only the sign still changes.
    for (long i = exponent > 64 ? 64 + exponent % 2 : exponent; i > 0; i--) {
      power = Bounds.multiply(power, base);
    }
    return power;
  }

  @Override
  boolean isDefined() {
    return y.min() >= 0;
  }

  @Override
  boolean narrow() {
    if (!x.contains(1) && !x.contains(-1) && !y.setMin(0)) {
      return false;
    }
    if (y.isFixed()) {
      return y.min() > 0 ? narrowBase(y.min()) : y.min() == 0 ? z.assign(1) : x.setRange(-1, 1);
    }
    long limit = raise(Math.max(1, magnitude(x)), Math.max(0, y.max()));
    if (x.min() < 2) {
      return z.setRange(x.min() < 0 ? -limit : 0, limit);
    }
    if (!z.setRange(raise(x.min(), y.min()), limit)) {
      return false;
    }
    long exponent = 0;
    while (z.max() != Bounds.SUP && raise(x.min(), exponent + 1) <= z.max()) {
      exponent++;
    }
    return (z.max() == Bounds.SUP || y.setMax(exponent))
        && (y.min() == 0 || x.setMax(root(z.max(), y.min())));
  }

  private boolean narrowBase(long exponent) {
    if (exponent % 2 == 1) {
      return z.setRange(raise(x.min(), exponent), raise(x.max(), exponent))
          && x.setRange(-root(-z.min(), exponent), root(z.max(), exponent));
    }
    long nearest = Math.min(x.ceiling(0), -x.floor(0));
    if (!z.setRange(raise(nearest, exponent), raise(magnitude(x), exponent))) {
      return false;
    }
    long outer = root(z.max(), exponent);
    long inner = z.min() == 0 ? -1 : root(z.min() - 1, exponent);
    return x.setRange(-outer, outer) && (inner < 0 || x.removeRange(-inner, inner));
  }

  /** The greatest integer whose power is at most a value, which is negative only for odd ones. */
  private static long root(long value, long exponent) {
    if (!Bounds.isFinite(value) || exponent == 1) {
      return value;
    }
    if (value < 0) {
      return -root(-value - 1, exponent) - 1;
    }
    long root = (long) Math.pow((double) value, 1.0 / (double) exponent) + 1;
    while (raise(root, exponent) > value) {
      root--;
    }
    return root;
  }
}
