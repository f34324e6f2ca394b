package dev.aevum.runtime.constraint.fd.linear;

import dev.aevum.runtime.constraint.fd.Bounds;
import dev.aevum.runtime.constraint.fd.DifferenceGraph;
import dev.aevum.runtime.constraint.fd.IntVar;
import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/** The least value of a sum, or of its negation, with infinite bounds and without overflow. */
final class ExactSum {
  /** The most variables among which pairs are searched for differences. */
  private static final int PAIRED = 8;

  private final LinearSum sum;
  private final int sign;

  /** The least value of each term; null where there is none. */
  private final @Nullable BigInteger[] least;

  private BigInteger finitePart;
  private int unbounded;
  private boolean narrowed;

  ExactSum(LinearSum sum, int sign) {
    this.sum = sum;
    this.sign = sign;
    least = new BigInteger[sum.variables.length];
    finitePart = BigInteger.valueOf(sign * sum.constant);
    for (int i = 0; i < least.length; i++) {
      long a = sign * sum.coefficients[i];
      long bound = a > 0 ? sum.variables[i].min() : sum.variables[i].max();
      if (Bounds.isFinite(bound)) {
        BigInteger term = BigInteger.valueOf(a).multiply(BigInteger.valueOf(bound));
        least[i] = term;
        finitePart = finitePart.add(term);
      } else {
        unbounded++;
      }
    }
  }

  int signum() {
    return unbounded > 0 ? -1 : finitePart.signum();
  }

  /** The least value of all but some terms, or null if there is none. */
  @Nullable BigInteger without(int... terms) {
    BigInteger rest = finitePart;
    int open = unbounded;
    for (int term : terms) {
      BigInteger part = least[term];
      if (part == null) {
        open--;
      } else {
        rest = rest.subtract(part);
      }
    }
    return open == 0 ? rest : null;
  }

  /** Narrows the variables so that the sum can be at most zero. */
  boolean narrow() {
    for (int i = 0; i < least.length && unbounded < 2; i++) {
      BigInteger rest = without(i);
      if (rest != null) {
        IntVar x = sum.variables[i];
        long a = sign * sum.coefficients[i];
        long limit = room(rest, a);
        narrowed |= a > 0 ? limit < x.max() : -limit > x.min();
        if (!(a > 0 ? x.setMax(limit) : x.setMin(-limit))) {
          return false;
        }
      }
    }
    return true;
  }

  boolean hasNarrowed() {
    return narrowed;
  }

  /** Adds what the sum, being at most zero, says of each pair with opposite coefficients. */
  boolean implyDifferences() {
    for (int i = 0; i < least.length && least.length <= PAIRED; i++) {
      for (int j = 0; j < least.length; j++) {
        long a = sign * sum.coefficients[i];
        BigInteger rest = a > 0 && a == -sign * sum.coefficients[j] ? without(i, j) : null;
        if (rest != null
            && !DifferenceGraph.add(sum.variables[i], sum.variables[j], room(rest, a))) {
          return false;
        }
      }
    }
    return true;
  }

  /** The greatest k for which {@code |a| * k + rest <= 0}. */
  private static long room(BigInteger rest, long a) {
    BigInteger size = BigInteger.valueOf(Math.abs(a));
    BigInteger slack = rest.negate();
    return Bounds.of(slack.subtract(slack.mod(size)).divide(size));
  }
}
