package dev.aevum.runtime.constraint.fd.linear;

import dev.aevum.runtime.constraint.fd.Bounds;
import dev.aevum.runtime.constraint.fd.IntVar;
import dev.aevum.runtime.constraint.fd.Kinds;
import dev.aevum.runtime.constraint.fd.Solver;
import dev.aevum.runtime.term.Term;
import dev.aevum.runtime.term.Var;
import dev.aevum.runtime.timeline.Timeline;
import org.jspecify.annotations.Nullable;

/** A sum of distinct variables with coefficients other than zero, and a constant. */
public final class LinearSum {
  final long[] coefficients;
  final IntVar[] variables;
  final long constant;

  /** The sum of the coefficients of the points in time that the constant is made of. */
  final long weight;

  final @Nullable Timeline timeline;

  /** It keeps the arrays. */
  public LinearSum(
      long[] coefficients,
      IntVar[] variables,
      long constant,
      long weight,
      @Nullable Timeline timeline) {
    this.coefficients = coefficients;
    this.variables = variables;
    this.constant = constant;
    this.weight = weight;
    this.timeline = timeline;
  }

  /** The sum {@code x - y + constant}. */
  public static LinearSum difference(IntVar x, IntVar y, long constant) {
    return new LinearSum(new long[] {1, -1}, new IntVar[] {x, y}, constant, 0, null);
  }

  /** Raises an {@link ArithmeticException} if the constant overflows. */
  public LinearSum plus(long amount) {
    return amount == 0
        ? this
        : new LinearSum(coefficients, variables, Math.addExact(constant, amount), weight, timeline);
  }

  public LinearSum negated() {
    long[] opposite = new long[coefficients.length];
    for (int i = 0; i < opposite.length; i++) {
      opposite[i] = Math.negateExact(coefficients[i]);
    }
    return new LinearSum(opposite, variables, Math.negateExact(constant), -weight, timeline);
  }

  /** This sum with its fixed variables moved into the constant, if that fits. */
  LinearSum folded() {
    int open = openCount();
    if (open == variables.length) {
      return this;
    }
    long[] keptCoefficients = new long[open];
    IntVar[] kept = new IntVar[open];
    long sum = constant;
    long points = weight;
    Timeline line = timeline;
    for (int i = variables.length - 1; i >= 0; i--) {
      if (!variables[i].isFixed()) {
        keptCoefficients[--open] = coefficients[i];
        kept[open] = variables[i];
        continue;
      }
      sum = Bounds.add(sum, Bounds.multiply(coefficients[i], variables[i].min()));
      if (Kinds.calendar(variables[i]) != null) {
        points += coefficients[i];
        line = variables[i].timeline();
      }
    }
    return Bounds.isFinite(sum) ? new LinearSum(keptCoefficients, kept, sum, points, line) : this;
  }

  int openCount() {
    int open = 0;
    for (IntVar variable : variables) {
      open += variable.isFixed() ? 0 : 1;
    }
    return open;
  }

  private long divisor() {
    long divisor = 0;
    for (int i = 0; i < coefficients.length && divisor != 1; i++) {
      divisor = Bounds.gcd(coefficients[i], divisor);
    }
    return divisor;
  }

  /** This sum over a divisor of its coefficients, with the constant rounded up. */
  private LinearSum over(long divisor) {
    if (divisor == 1) {
      return this;
    }
    long[] smaller = new long[coefficients.length];
    for (int i = 0; i < smaller.length; i++) {
      smaller[i] = coefficients[i] / divisor;
    }
    long rounded = Bounds.ceilingDivide(constant, divisor);
    return new LinearSum(smaller, variables, rounded, weight / divisor, timeline);
  }

  private boolean isDifference() {
    return variables.length == 2
        && Math.abs(coefficients[0]) == 1
        && coefficients[0] == -coefficients[1];
  }

  /** The condition that this sum is at most zero. */
  public Reifiable atMostZero(Solver solver) {
    LinearSum open = folded();
    if (open.variables.length == 0) {
      return truth(solver, open.constant <= 0);
    }
    LinearSum sum = open.over(open.divisor());
    if (sum.variables.length == 1) {
      return sum.coefficients[0] > 0
          ? new Membership(sum.variables[0], Bounds.INF, -sum.constant, true)
          : new Membership(sum.variables[0], sum.constant, Bounds.SUP, true);
    }
    return sum.isDifference() ? new Difference(sum) : new Inequality(sum);
  }

  /** The condition that this sum is zero, or that it is not. */
  public Reifiable zero(Solver solver, boolean equal) {
    LinearSum open = folded();
    if (open.variables.length == 0) {
      return truth(solver, (open.constant == 0) == equal);
    }
    long divisor = open.divisor();
    if (divisor != 1 && open.constant % divisor != 0) {
      return truth(solver, !equal);
    }
    LinearSum sum = open.over(divisor);
    if (sum.variables.length == 1) {
      long value = -sum.constant * sum.coefficients[0];
      return new Membership(sum.variables[0], value, value, equal);
    }
    if (sum.isDifference()) {
      return equal ? new Offset(sum) : new NotEqual(sum);
    }
    return equal ? new Equation(sum) : new Disequation(sum);
  }

  /** A condition that always holds, or never. */
  public static Reifiable truth(Solver solver, boolean holds) {
    return new Membership(solver.constant(0), 0, 0, holds);
  }

  /** Works out which variables are points; false if the sum makes no sense for times. */
  public boolean balance() {
    return Kinds.balance(coefficients, variables, weight, timeline);
  }

  /** A magnitude of values up to which no partial sum can overflow. */
  long safeMagnitude() {
    long total = 0;
    for (long coefficient : coefficients) {
      total = Bounds.add(total, Math.abs(coefficient));
    }
    return Math.abs(constant) < 1L << 60 ? (1L << Long.numberOfLeadingZeros(total) - 1) >> 3 : -1;
  }

  boolean isWithin(long magnitude) {
    for (IntVar variable : variables) {
      if (variable.min() < -magnitude || variable.max() > magnitude) {
        return false;
      }
    }
    return true;
  }

  /** The goal that compares this sum with zero, with a constant that is a time shown as one. */
  Term goal(String relation) {
    LinearGoal goal = new LinearGoal();
    LinearSum sum = folded();
    long rest = sum.constant;
    for (int i = 0; i < sum.variables.length; i++) {
      Var variable = sum.variables[i].variable();
      // A variable that is bound to what no domain holds, such as inf, shows as that.
      goal.add(sum.coefficients[i], variable != null ? variable.deref() : sum.variables[i].term());
    }
    if (sum.weight != 0 && sum.timeline != null) {
      goal.add(sum.weight, sum.timeline.term(rest / sum.weight));
      rest %= sum.weight;
    }
    return rest == 1 && relation.equals("#=<") ? goal.build("#<", 0) : goal.build(relation, rest);
  }
}
