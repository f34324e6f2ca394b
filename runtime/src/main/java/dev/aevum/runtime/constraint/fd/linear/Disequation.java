package dev.aevum.runtime.constraint.fd.linear;

import dev.aevum.runtime.constraint.fd.Bounds;
import dev.aevum.runtime.constraint.fd.Event;
import dev.aevum.runtime.constraint.fd.IntVar;
import java.math.BigInteger;
import java.util.Objects;

/** A sum is not zero. */
final class Disequation extends BoundedSum {
  Disequation(LinearSum sum) {
    super(Event.FIXED, sum, "#\\=");
  }

  @Override
  public boolean propagate() {
    int open = -1;
    for (int i = 0; i < variables.length; i++) {
      if (!variables[i].isFixed()) {
        if (open >= 0) {
          return true;
        }
        open = i;
      }
    }
    if (open < 0) {
      return !isRefuted();
    }
    IntVar x = variables[open];
    long a = coefficients[open];
    if (isSafe()) {
      long rest = least() - a * (a > 0 ? x.min() : x.max());
      return rest % a != 0 || x.remove(-rest / a);
    }
    BigInteger[] quotient =
        Objects.requireNonNull(new ExactSum(sum, 1).without(open))
            .divideAndRemainder(BigInteger.valueOf(-a));
    return quotient[1].signum() != 0 || x.remove(Bounds.of(quotient[0]));
  }

  @Override
  boolean isRefuted() {
    return sum.openCount() == 0 && !isPositive() && !isNegative();
  }

  @Override
  public boolean isEntailed() {
    return sum.openCount() < 2 || isPositive() || isNegative();
  }
}
