package dev.aevum.runtime.constraint.fd.linear;

import dev.aevum.runtime.constraint.fd.Event;

/** A sum whose bounds are narrowed: in machine words while that is safe, and else exactly. */
abstract class BoundedSum extends LinearCondition {
  final long[] coefficients;
  private final long safeMagnitude;

  /** Domains only shrink, so what is safe, or narrow, when posted stays so. */
  private final boolean alwaysSafe;

  private final boolean wide;

  BoundedSum(Event event, LinearSum sum, String relation) {
    super(event, sum, relation);
    coefficients = sum.coefficients;
    safeMagnitude = sum.safeMagnitude();
    alwaysSafe = sum.isWithin(safeMagnitude);
    wide = variables.length > 2 && isWide();
  }

  final boolean isSafe() {
    return alwaysSafe || sum.isWithin(safeMagnitude);
  }

  /** Whether only two variables are left, and so wide that they need the binary reasoning. */
  final boolean hasBecomeBinary() {
    return wide && sum.openCount() == 2 && isWide() && sum.folded() != sum;
  }

  /** The least value of a safe sum. */
  final long least() {
    long least = sum.constant;
    for (int i = 0; i < variables.length; i++) {
      least += coefficients[i] * (coefficients[i] > 0 ? variables[i].min() : variables[i].max());
    }
    return least;
  }

  /** The greatest value of a safe sum. */
  final long greatest() {
    long greatest = sum.constant;
    for (int i = 0; i < variables.length; i++) {
      greatest += coefficients[i] * (coefficients[i] > 0 ? variables[i].max() : variables[i].min());
    }
    return greatest;
  }

  final boolean isPositive() {
    return isSafe() ? least() > 0 : new ExactSum(sum, 1).signum() > 0;
  }

  final boolean isNegative() {
    return isSafe() ? greatest() < 0 : new ExactSum(sum, -1).signum() > 0;
  }
}
