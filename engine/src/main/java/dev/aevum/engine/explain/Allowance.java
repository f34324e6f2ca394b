package dev.aevum.engine.explain;

/** Bounds the size of an explanation, by counting down the steps that it may still show. */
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
