package dev.aevum.runtime.constraint.fd.linear;

import dev.aevum.runtime.constraint.fd.Event;
import dev.aevum.runtime.constraint.fd.IntVar;

/** A sum is zero. */
final class Equation extends BoundedSum {
  /** The rounds after which the bounds are taken to be creeping towards a lattice point. */
  private static final int PATIENCE = 16;

  Equation(LinearSum sum) {
    super(Event.BOUNDS, sum, "#=");
    idempotent = true;
  }

  @Override
  public boolean propagate() {
    for (long round = 1; ; round++) {
      if (hasBecomeBinary()) {
        return replaceBy(sum.zero(solver, true));
      }
      if (round % PATIENCE == 0) {
        solver.m.tick();
        if (!Lattice.round(sum)) {
          return false;
        }
      }
      if (!isSafe()) {
        ExactSum below = new ExactSum(sum, 1);
        if (!below.narrow()) {
          return false;
        }
        ExactSum above = new ExactSum(sum, -1);
        if (!above.narrow()) {
          return false;
        }
        if (!above.hasNarrowed() && !below.hasNarrowed()) {
          return true;
        }
        continue;
      }
      long low = sum.constant;
      long high = low;
      long widest = 0;
      for (int i = 0; i < variables.length; i++) {
        long a = coefficients[i] * variables[i].min();
        long b = coefficients[i] * variables[i].max();
        low += Math.min(a, b);
        high += Math.max(a, b);
        widest = Math.max(widest, Math.abs(b - a));
      }
      if (widest <= Math.min(-low, high)) {
        return true;
      }
      if (!narrow(-low, high)) {
        return false;
      }
    }
  }

  /** One pass, given how far the sum can rise from its least value and fall from its greatest. */
  private boolean narrow(long canRise, long canFall) {
    long rise = canRise;
    long fall = canFall;
    for (int i = 0; i < variables.length && (rise | fall) >= 0; i++) {
      IntVar x = variables[i];
      long min = x.min();
      long max = x.max();
      long size = Math.abs(coefficients[i]);
      long width = size * (max - min);
      if (width > rise || width > fall) {
        boolean positive = coefficients[i] > 0;
        long up = positive ? rise : fall;
        long down = positive ? fall : rise;
        if (!x.setRange(
            width > down ? max - down / size : min, width > up ? min + up / size : max)) {
          return false;
        }
        long raised = size * (x.min() - min);
        long lowered = size * (max - x.max());
        rise -= positive ? raised : lowered;
        fall -= positive ? lowered : raised;
      }
    }
    return (rise | fall) >= 0;
  }

  @Override
  boolean isRefuted() {
    return isPositive() || isNegative();
  }

  @Override
  public boolean implyDifferences() {
    return new ExactSum(sum, 1).implyDifferences() && new ExactSum(sum, -1).implyDifferences();
  }
}
