package dev.aevum.runtime.constraint.fd.linear;

import dev.aevum.runtime.constraint.fd.Event;
import dev.aevum.runtime.constraint.fd.IntVar;

/** A sum is at most zero. */
final class Inequality extends BoundedSum {
  Inequality(LinearSum sum) {
    super(Event.BOUNDS, sum, "#=<");
    idempotent = true;
  }

  @Override
  public boolean propagate() {
    if (hasBecomeBinary()) {
      return replaceBy(sum.atMostZero(solver));
    }
    if (!isSafe()) {
      return new ExactSum(sum, 1).narrow();
    }
    long slack = -least();
    if (slack < 0) {
      return false;
    }
    for (int i = 0; i < variables.length; i++) {
      IntVar x = variables[i];
      long size = Math.abs(coefficients[i]);
      if (size * (x.max() - x.min()) > slack) {
        long room = size == 1 ? slack : slack / size;
        if (!(coefficients[i] > 0 ? x.setMax(x.min() + room) : x.setMin(x.max() - room))) {
          return false;
        }
      }
    }
    return true;
  }

  @Override
  boolean isRefuted() {
    return isPositive();
  }

  @Override
  public boolean isEntailed() {
    return isSafe() ? greatest() <= 0 : new ExactSum(sum, -1).signum() >= 0;
  }

  @Override
  public boolean implyDifferences() {
    return new ExactSum(sum, 1).implyDifferences();
  }
}
