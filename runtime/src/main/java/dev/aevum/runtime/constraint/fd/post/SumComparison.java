package dev.aevum.runtime.constraint.fd.post;

import dev.aevum.runtime.constraint.fd.Bounds;
import dev.aevum.runtime.constraint.fd.Domain;
import dev.aevum.runtime.constraint.fd.IntVar;
import dev.aevum.runtime.constraint.fd.Kinds;
import dev.aevum.runtime.constraint.fd.Solver;
import dev.aevum.runtime.constraint.fd.linear.Choice;
import dev.aevum.runtime.constraint.fd.linear.Gate;
import dev.aevum.runtime.constraint.fd.linear.LinearSum;
import dev.aevum.runtime.constraint.fd.linear.Membership;
import dev.aevum.runtime.constraint.fd.linear.Reifiable;
import dev.aevum.runtime.constraint.fd.nonlinear.IntegerFunction;
import dev.aevum.runtime.term.Atom;
import dev.aevum.runtime.term.BigInt;
import dev.aevum.runtime.term.Compound;
import dev.aevum.runtime.term.Errors;
import dev.aevum.runtime.term.Functor;
import dev.aevum.runtime.term.Int;
import dev.aevum.runtime.term.Term;
import dev.aevum.runtime.term.Var;
import dev.aevum.runtime.timeline.Timeline;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A {@link Sum} over the solver's variables, to be compared with zero. A time that is coarser than
 * its timeline stands for its extent, so the constant is a range.
 */
final class SumComparison {
  /** The most terms among which a variable is looked for one by one. */
  private static final int FEW = 16;

  private final Solver solver;
  private final Sum sum;
  private long[] coefficients;
  private IntVar[] variables;
  private int size;
  private @Nullable Map<IntVar, Integer> positions;

  private long least;
  private long slack;
  private long weight;
  private @Nullable Timeline timeline;
  private @Nullable Timeline ofLiterals;

  /** Whether {@code inf} is added, and whether it is subtracted. */
  private boolean plusInfinity;

  private boolean minusInfinity;

  SumComparison(Expressions expressions, Sum sum) {
    this.solver = expressions.solver;
    this.sum = sum;
    coefficients = new long[sum.size];
    variables = new IntVar[sum.size];
    least = sum.constant;
    for (int i = 0; i < sum.size; i++) {
      Term operand = sum.operands[i];
      if (operand instanceof Var variable) {
        add(sum.coefficients[i], solver.variable(variable));
      } else {
        addOther(expressions, sum.coefficients[i], operand);
      }
    }
  }

  private void addOther(Expressions expressions, long coefficient, Term operand) {
    IntegerFunction function = Expressions.function(operand);
    if (isInfinite(operand)) {
      plusInfinity |= coefficient > 0;
      minusInfinity |= coefficient < 0;
    } else if (function != null) {
      add(coefficient, expressions.apply(function, (Compound) operand, null));
    } else if (operand instanceof BigInt) {
      throw new ArithmeticException();
    } else {
      Timeline own = TimeLiterals.timeline(solver.m, operand);
      if (own == null) {
        throw operand.isCallable()
            ? Errors.type("evaluable", Functor.of(operand).indicator())
            : Errors.type("integer", operand);
      }
      ofLiterals = TimeLiterals.finer(ofLiterals, own);
      weight += coefficient;
    }
  }

  static boolean isInfinite(Term operand) {
    IntegerFunction function = Expressions.function(operand);
    if (function != IntegerFunction.MAX && function != IntegerFunction.MIN) {
      return operand == Atom.INF;
    }
    boolean first = ((Compound) operand).arg(0) == Atom.INF;
    boolean second = ((Compound) operand).arg(1) == Atom.INF;
    return function == IntegerFunction.MAX ? first || second : first && second;
  }

  void add(long coefficient, IntVar variable) {
    int at = position(variable);
    if (at == size) {
      if (size == variables.length) {
        coefficients = Arrays.copyOf(coefficients, size + 1);
        variables = Arrays.copyOf(variables, size + 1);
      }
      variables[size++] = variable;
    }
    coefficients[at] = Sum.finite(Math.addExact(coefficients[at], coefficient));
    timeline = timeline == null ? Kinds.calendar(variable) : timeline;
  }

  private int position(IntVar variable) {
    if (sum.size > FEW) {
      positions = positions == null ? new IdentityHashMap<>() : positions;
      Integer known = positions.putIfAbsent(variable, size);
      return known == null ? size : known;
    }
    int at = 0;
    while (at < size && variables[at] != variable) {
      at++;
    }
    return at;
  }

  /** Says which timeline the times are on, whatever they look like. */
  void setTimeline(Timeline line) {
    timeline = line;
  }

  /** Subtracts a point of the timeline that has been set. */
  void subtractPoint(long point) {
    least = Math.subtractExact(least, point);
    weight--;
  }

  /** The sum, with the least value of its constant. It can be asked for once. */
  private LinearSum linear(FdRelation relation) {
    int kept = 0;
    for (int i = 0; i < size; i++) {
      if (coefficients[i] != 0) {
        coefficients[kept] = coefficients[i];
        variables[kept++] = variables[i];
      }
    }
    if (kept < variables.length) {
      coefficients = Arrays.copyOf(coefficients, kept);
      variables = Arrays.copyOf(variables, kept);
    }
    size = kept;
    if (timeline == null && ofLiterals != null) {
      // Where the constraint only computes a value, that is the one that is/2 gives.
      boolean computes = weight == 0 || size == 0 || (size == 1 && relation == FdRelation.EQUAL);
      timeline = computes ? ofLiterals : TimeLiterals.widened(solver.m, ofLiterals);
    }
    if (timeline != null) {
      return overTimes(timeline);
    }
    if (size == 1) {
      Kinds.suggestInteger(variables[0]);
    }
    return new LinearSum(coefficients, variables, Sum.finite(least), 0, null);
  }

  private LinearSum overTimes(Timeline line) {
    for (int i = 0; ofLiterals != null && i < sum.size; i++) {
      Term operand = sum.operands[i];
      if (!(operand instanceof Var) && Expressions.function(operand) == null) {
        addExtent(sum.coefficients[i], line, operand);
      }
    }
    if (line == Timeline.integer()) {
      return new LinearSum(coefficients, variables, Sum.finite(least), 0, null);
    }
    if (!Kinds.balance(coefficients, variables, weight, line)) {
      readIntegerAsTime(line);
    }
    return new LinearSum(coefficients, variables, Sum.finite(least), weight, line);
  }

  private void addExtent(long coefficient, Timeline line, Term literal) {
    long first = Sum.product(coefficient, line.first(literal));
    long last = Sum.product(coefficient, line.last(literal));
    least = Math.addExact(least, Math.min(first, last));
    slack += Math.abs(last - first);
  }

  /** A time is compared with an integer, which has to be the beginning or a year. */
  private void readIntegerAsTime(Timeline line) {
    long excess = weight;
    for (int i = 0; i < size; i++) {
      excess += Kinds.calendar(variables[i]) == null ? 0 : coefficients[i];
    }
    if (Math.abs(excess) != 1 || (sum.addends != 1 && !sum.hasZero)) {
      throw Errors.of(
          Compound.of("type_error", Atom.of("time"), Int.of(Math.abs(sum.constant))),
          "a time goes with another time, or with a year alone");
    }
    weight -= excess;
    if (!sum.hasZero) {
      least -= sum.constant;
      addExtent(-excess, line, Int.of(-excess * sum.constant));
    }
  }

  /** The variable that has to be {@code inf} for the relation to hold, if it is one that can be. */
  @Nullable IntVar forcedToInfinity(FdRelation relation) {
    if (plusInfinity == minusInfinity
        || relation.holds(plusInfinity ? 1 : -1)
        || !relation.holds(0)) {
      return null;
    }
    IntVar forced = null;
    for (int i = 0; i < size; i++) {
      IntVar variable = variables[i];
      if (coefficients[i] != 0
          && (coefficients[i] < 0) == plusInfinity
          && variable.max() == Bounds.SUP
          && (forced == null || variable.timeline() != null)) {
        forced = variable;
      }
    }
    return forced;
  }

  /** The conditions that all have to hold, or for {@code #\=} those of which one has to. */
  private Reifiable[] conditions(LinearSum low, FdRelation relation) {
    LinearSum high = low.plus(slack);
    if (slack != 0 && (relation == FdRelation.EQUAL || relation == FdRelation.NOT_EQUAL)) {
      boolean equal = relation == FdRelation.EQUAL;
      return new Reifiable[] {
        conditions(low, equal ? FdRelation.AT_MOST : FdRelation.GREATER)[0],
        conditions(low, equal ? FdRelation.AT_LEAST : FdRelation.LESS)[0]
      };
    }
    return new Reifiable[] {
      switch (relation) {
        case EQUAL, NOT_EQUAL -> low.zero(solver, relation == FdRelation.EQUAL);
        case AT_MOST -> low.atMostZero(solver);
        case GREATER -> low.negated().plus(1).atMostZero(solver);
        case LESS -> high.plus(1).atMostZero(solver);
        case AT_LEAST -> high.negated().atMostZero(solver);
      }
    };
  }

  private boolean hasInfinity() {
    return plusInfinity || minusInfinity;
  }

  private boolean holdsAtInfinity(FdRelation relation) {
    return relation.holds(Boolean.compare(plusInfinity, minusInfinity));
  }

  boolean post(FdRelation relation) {
    if (hasInfinity()) {
      return solver.require(holdsAtInfinity(relation));
    }
    Reifiable[] conditions = conditions(linear(relation), relation);
    if (conditions.length == 2 && relation == FdRelation.NOT_EQUAL) {
      if (size == 1) {
        return post(conditions[0].variables().get(0), conditions);
      }
      if (!solver.isDescribed()) {
        solver.describe(sum.goal(relation));
      }
      return solver.post(Choice.either(conditions[0], conditions[1]));
    }
    return post(conditions[0]) && (conditions.length == 1 || post(conditions[1]));
  }

  /** Keeps the values of one variable that either of two conditions on it allows. */
  private boolean post(IntVar variable, Reifiable[] either) {
    Domain.Builder allowed = new Domain.Builder();
    for (Reifiable condition : either) {
      if (!(condition instanceof Membership range) || variable.isFixed()) {
        return solver.post(Choice.either(either[0], either[1]));
      }
      allowed.add(range.from(), range.to());
    }
    return solver.require(variable.restrict(allowed.build()));
  }

  private boolean post(Reifiable condition) {
    return condition instanceof Membership
        ? solver.require(condition.propagate())
        : solver.post(condition);
  }

  /** Posts that a variable of 0 and 1 is the truth of the relation. */
  void reify(FdRelation relation, IntVar truth) {
    if (hasInfinity()) {
      solver.require(truth.assign(holdsAtInfinity(relation) ? 1 : 0));
      return;
    }
    LinearSum low = linear(relation);
    if (slack == 0 || (relation != FdRelation.EQUAL && relation != FdRelation.NOT_EQUAL)) {
      reify(low, relation, truth);
      return;
    }
    IntVar notAfter = solver.auxiliary(0, 1);
    IntVar notBefore = solver.auxiliary(0, 1);
    reify(low, FdRelation.AT_MOST, notAfter);
    reify(low, FdRelation.AT_LEAST, notBefore);
    int table = relation == FdRelation.EQUAL ? BooleanFormulas.AND : BooleanFormulas.NAND;
    solver.post(new Gate(table, notAfter, notBefore, truth));
  }

  private void reify(LinearSum low, FdRelation relation, IntVar truth) {
    solver.post(
        Choice.reified(
            conditions(low, relation)[0], conditions(low, relation.negation())[0], truth));
  }

  /** The one condition for an order, that is, for any relation but the two equalities. */
  Reifiable ordering(FdRelation relation) {
    return hasInfinity()
        ? LinearSum.truth(solver, holdsAtInfinity(relation))
        : conditions(linear(relation), relation)[0];
  }
}
