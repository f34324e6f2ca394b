package dev.aevum.engine.explain;

/** How many more steps an explanation may have. */
final class Allowance {
  private int left;

  Allowance(int steps) {
    left = steps;
  }

  void spend() {
    left--;
  }

  boolean isSpent() {
    return left < 0;
  }
}
