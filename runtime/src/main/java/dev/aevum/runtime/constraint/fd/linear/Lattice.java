package dev.aevum.runtime.constraint.fd.linear;

import dev.aevum.runtime.constraint.fd.Bounds;
import dev.aevum.runtime.constraint.fd.IntVar;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;

/**
 * Moves the bounds in an equation straight to values that divisibility allows. The widest of the
 * other terms can make up only multiples of their coefficients' common divisor, and the narrow ones
 * only a short range, so the term in hand must lie in a window modulo that divisor.
 */
final class Lattice {
  private Lattice() {}

  static boolean round(LinearSum equation) {
    LinearSum sum = equation.folded();
    List<Integer> widestFirst = new ArrayList<>();
    for (int i = 0; i < sum.variables.length; i++) {
      int at = 0;
      while (at < i && width(sum, widestFirst.get(at)) >= width(sum, i)) {
        at++;
      }
      widestFirst.add(at, i);
    }
    for (int i = 0; i < sum.variables.length; i++) {
      List<Integer> others = new ArrayList<>(widestFirst);
      others.remove(Integer.valueOf(i));
      long modulus = 0;
      for (int wide = 0; wide < others.size() && modulus != 1; wide++) {
        modulus = Bounds.gcd(modulus, sum.coefficients[others.get(wide)]);
        if (!round(sum, i, modulus, others.subList(wide + 1, others.size()))) {
          return false;
        }
      }
    }
    return true;
  }

  private static long width(LinearSum sum, int term) {
    return Bounds.multiply(Math.abs(sum.coefficients[term]), sum.variables[term].span());
  }

  private static boolean round(LinearSum sum, int term, long modulus, List<Integer> narrow) {
    long window = 0;
    BigInteger least = BigInteger.valueOf(sum.constant);
    for (int other : narrow) {
      IntVar y = sum.variables[other];
      window = Bounds.add(window, width(sum, other));
      least =
          least.add(
              product(sum.coefficients[other], sum.coefficients[other] > 0 ? y.min() : y.max()));
    }
    if (window >= modulus - 1) {
      return true;
    }
    // Wanted: (-a * x - least) mod modulus <= window.
    IntVar x = sum.variables[term];
    long a = sum.coefficients[term];
    long from = x.min() == Bounds.INF ? 0 : x.min();
    long up = steps(product(-a, from).subtract(least), -a, modulus, window);
    if (up < 0 || (x.min() != Bounds.INF && !x.setMin(Bounds.add(from, up)))) {
      return false;
    }
    return x.max() == Bounds.SUP
        || x.setMax(
            Bounds.add(x.max(), -steps(product(-a, x.max()).subtract(least), a, modulus, window)));
  }

  /** The least k for which {@code (start + k * step) mod modulus <= window}, or -1. */
  private static long steps(BigInteger start, long step, long modulus, long window) {
    long offset = start.mod(BigInteger.valueOf(modulus)).longValue();
    return offset <= window
        ? 0
        : firstHit(
            Math.floorMod(step, modulus), modulus, modulus - offset, modulus - offset + window);
  }

  /**
   * The least k for which {@code low <= k * step mod modulus <= high}, or -1, where {@code 0 < low
   * <= high < modulus}. It recurses as Euclid's algorithm does, on the number of wrap-arounds.
   */
  private static long firstHit(long step, long modulus, long low, long high) {
    if (step == 0) {
      return -1;
    }
    long direct = (low - 1) / step + 1;
    if (direct <= high / step) {
      return direct;
    }
    long wraps = firstHit(modulus % step, step, step - high % step, step - low % step);
    return wraps < 0
        ? -1
        : product(modulus, wraps)
                .add(BigInteger.valueOf(low - 1))
                .divide(BigInteger.valueOf(step))
                .longValue()
            + 1;
  }

  private static BigInteger product(long a, long b) {
    return BigInteger.valueOf(a).multiply(BigInteger.valueOf(b));
  }
}
