package dev.aevum.runtime.constraint.fd.nonlinear;

import dev.aevum.runtime.constraint.fd.Bounds;
import dev.aevum.runtime.constraint.fd.IntVar;

/** {@code z = x mod y} or {@code x rem y}. */
final class Remainder extends Application {
  Remainder(IntegerFunction function, IntVar x, IntVar y, IntVar z, boolean total) {
    super(function, x, y, z, total);
  }

  @Override
  boolean narrow() {
    IntVar signed = function == IntegerFunction.MOD ? y : x;
    long limit = Bounds.add(magnitude(y), -1);
    if (!y.remove(0)
        || !z.setRange(signed.min() < 0 ? -limit : 0, signed.max() > 0 ? limit : 0)
        || (z.min() > 0 && !signed.setMin(z.min()))
        || (z.max() < 0 && !signed.setMax(z.max()))) {
      return false;
    }
    if (x.min() < 0 && function == IntegerFunction.REM) {
      return true;
    }
    return !y.isFixed() || y.min() < 0 || narrowDividend(y.min());
  }

  /** Moves each bound of x to the nearest value whose remainder is allowed. */
  private boolean narrowDividend(long modulus) {
    if (x.min() != Bounds.INF) {
      long rest = Math.floorMod(x.min(), modulus);
      long step = rest > z.max() ? modulus - rest + z.min() : z.ceiling(rest) - rest;
      if (!x.setMin(Bounds.add(x.min(), step))) {
        return false;
      }
    }
    if (x.max() == Bounds.SUP) {
      return true;
    }
    long rest = Math.floorMod(x.max(), modulus);
    long step = rest < z.min() ? modulus - z.max() + rest : rest - z.floor(rest);
    return x.setMax(Bounds.add(x.max(), -step));
  }
}
