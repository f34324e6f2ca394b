package dev.aevum.engine.linear;

import dev.aevum.runtime.arithmetic.Exact;
import dev.aevum.runtime.term.Numeric;
import java.util.Arrays;
import java.util.TreeMap;

/** An immutable linear expression. Its unknowns are in order of age, and no coefficient is zero. */
final class LinearExpression {
  private static final Unknown[] NO_UNKNOWNS = {};
  private static final Numeric[] NO_COEFFICIENTS = {};

  final Numeric constant;
  private final Unknown[] unknowns;
  private final Numeric[] coefficients;

  private LinearExpression(Numeric constant, Unknown[] unknowns, Numeric[] coefficients) {
    this.constant = constant;
    this.unknowns = unknowns;
    this.coefficients = coefficients;
  }

  static LinearExpression of(Numeric constant) {
    return new LinearExpression(constant, NO_UNKNOWNS, NO_COEFFICIENTS);
  }

  static LinearExpression of(Unknown unknown) {
    return new LinearExpression(Exact.ZERO, new Unknown[] {unknown}, new Numeric[] {Exact.ONE});
  }

  /** Adds up many parts, in any order. */
  static final class Builder {
    private final TreeMap<Unknown, Numeric> parts = new TreeMap<>();
    private Numeric constant = Exact.ZERO;

    void add(Numeric factor, LinearExpression sum) {
      constant = Exact.add(constant, Exact.multiply(factor, sum.constant));
      for (int i = 0; i < sum.size(); i++) {
        Numeric before = parts.getOrDefault(sum.unknowns[i], Exact.ZERO);
        Numeric after = Exact.add(before, Exact.multiply(factor, sum.coefficients[i]));
        if (Exact.signum(after) == 0) {
          parts.remove(sum.unknowns[i]);
        } else {
          parts.put(sum.unknowns[i], after);
        }
      }
    }

    LinearExpression build() {
      return new LinearExpression(
          constant, parts.keySet().toArray(NO_UNKNOWNS), parts.values().toArray(NO_COEFFICIENTS));
    }
  }

  int size() {
    return unknowns.length;
  }

  Unknown unknown(int index) {
    return unknowns[index];
  }

  Numeric coefficient(int index) {
    return coefficients[index];
  }

  int sign(int index) {
    return Exact.signum(coefficients[index]);
  }

  /** The place of an unknown, or a negative number. */
  int indexOf(Unknown unknown) {
    return Arrays.binarySearch(unknowns, unknown);
  }

  LinearExpression times(Numeric factor) {
    return of(Exact.ZERO).plus(factor, this);
  }

  LinearExpression minus(LinearExpression other) {
    return plus(Exact.MINUS_ONE, other);
  }

  /** This sum plus a multiple of another. */
  LinearExpression plus(Numeric factor, LinearExpression other) {
    Unknown[] merged = new Unknown[size() + other.size()];
    Numeric[] weights = new Numeric[merged.length];
    int size = 0;
    for (int i = 0, j = 0; i < size() || j < other.size(); ) {
      int order =
          i == size() ? 1 : j == other.size() ? -1 : unknowns[i].compareTo(other.unknowns[j]);
      merged[size] = order <= 0 ? unknowns[i] : other.unknowns[j];
      Numeric weight = order <= 0 ? coefficients[i++] : Exact.ZERO;
      if (order >= 0) {
        weight = Exact.add(weight, Exact.multiply(factor, other.coefficients[j++]));
      }
      if (Exact.signum(weight) != 0) {
        weights[size++] = weight;
      }
    }
    return new LinearExpression(
        Exact.add(constant, Exact.multiply(factor, other.constant)),
        Arrays.copyOf(merged, size),
        Arrays.copyOf(weights, size));
  }

  /** What the unknown at a place equals if this sum is zero. */
  LinearExpression solvedFor(int index) {
    return of(unknowns[index]).plus(Exact.divide(Exact.MINUS_ONE, coefficients[index]), this);
  }

  /** This sum with another in the place of an unknown. */
  LinearExpression with(Unknown unknown, LinearExpression replacement) {
    int index = indexOf(unknown);
    return index < 0 ? this : plus(coefficients[index], replacement.minus(of(unknown)));
  }

  /** This sum over free unknowns alone. */
  LinearExpression reduced() {
    Builder reduced = new Builder();
    reduced.constant = constant;
    for (int i = 0; i < size(); i++) {
      reduced.add(coefficients[i], unknowns[i].expression());
    }
    return reduced.build();
  }

  /** The value of a reduced sum under the current assignment. */
  Delta value() {
    Delta value = new Delta(constant, Exact.ZERO);
    for (int i = 0; i < size(); i++) {
      value = value.plus(coefficients[i], unknowns[i].assigned());
    }
    return value;
  }
}
