package dev.aevum.runtime.constraint.fd.nonlinear;

import dev.aevum.runtime.constraint.fd.Bounds;
import dev.aevum.runtime.constraint.fd.IntVar;

/** {@code z = x * y}. */
final class Product extends Application {
  Product(IntVar x, IntVar y, IntVar z) {
    super(IntegerFunction.TIMES, x, y, z, false);
  }

  @Override
  boolean narrow() {
    return narrow(x, y, z);
  }

  static boolean narrow(IntVar x, IntVar y, IntVar z) {
    long a = Bounds.multiply(x.min(), y.min());
    long b = Bounds.multiply(x.min(), y.max());
    long c = Bounds.multiply(x.max(), y.min());
    long d = Bounds.multiply(x.max(), y.max());
    return z.setRange(
            Math.min(Math.min(a, b), Math.min(c, d)), Math.max(Math.max(a, b), Math.max(c, d)))
        && (z.contains(0) || (x.remove(0) && y.remove(0)))
        && divide(z, y, x)
        && divide(z, x, y);
  }

  private static boolean divide(IntVar product, IntVar known, IntVar factor) {
    if (product.contains(0) && known.contains(0)) {
      return true;
    }
    long low = Bounds.SUP;
    long high = Bounds.INF;
    for (long divisor : Quotient.extremeDivisors(known)) {
      low =
          Math.min(low, Bounds.ceilingDivide(divisor > 0 ? product.min() : product.max(), divisor));
      high =
          Math.max(high, Bounds.floorDivide(divisor > 0 ? product.max() : product.min(), divisor));
    }
    return factor.setRange(low, high);
  }
}
