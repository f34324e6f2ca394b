package dev.aevum.runtime.constraint.fd.post;

import dev.aevum.runtime.constraint.fd.Bounds;
import dev.aevum.runtime.constraint.fd.IntVar;
import dev.aevum.runtime.constraint.fd.Solver;
import dev.aevum.runtime.constraint.fd.nonlinear.IntegerFunction;
import dev.aevum.runtime.machine.AttributedVar;
import dev.aevum.runtime.machine.Machine;
import dev.aevum.runtime.machine.MachineLocal;
import dev.aevum.runtime.term.Atom;
import dev.aevum.runtime.term.Compound;
import dev.aevum.runtime.term.Int;
import dev.aevum.runtime.term.Term;
import dev.aevum.runtime.term.Var;

/** Posts arithmetic and Boolean constraints. */
public final class Constraints {
  private static final MachineLocal<Solver> SOLVER =
      new MachineLocal<>(Solver.class) {
        @Override
        protected Solver create(Machine m) {
          return new Solver(
              m,
              new Solver.Goals() {
                @Override
                public boolean post(Machine machine, Term goal) {
                  return BooleanFormulas.isFormula(goal) && Constraints.post(machine, goal);
                }
              });
        }
      };

  private Constraints() {}

  /** The machine's solver, ready for a new use. */
  public static Solver begin(Machine m) {
    return m.local(SOLVER).begin();
  }

  /** Posts a dereferenced comparison or Boolean formula. */
  public static boolean post(Machine m, Term goal) {
    FdRelation relation = FdRelation.of(goal);
    return relation == null
        ? BooleanFormulas.post(m, goal)
        : compare(m, relation, ((Compound) goal).arg(0), ((Compound) goal).arg(1));
  }

  /** Posts a comparison of two dereferenced expressions. */
  public static boolean compare(Machine m, FdRelation relation, Term left, Term right) {
    try {
      return compare(m, relation, Sum.difference(left, right));
    } catch (ArithmeticException overflow) {
      return LargeIntegers.compare(m, relation, left, right);
    }
  }

  /** Posts a comparison of a sum with zero. An overflow is an {@link ArithmeticException}. */
  public static boolean compare(Machine m, FdRelation relation, Sum sum) {
    if (sum.size == 0) {
      return relation.holds(sum.constant);
    }
    if (relation == FdRelation.EQUAL
        && sum.size == 1
        && Math.abs(sum.coefficients[0]) == 1
        && sum.operands[0] instanceof Var variable
        && !(variable instanceof AttributedVar)) {
      return m.bind(variable, Int.of(Math.multiplyExact(sum.constant, -sum.coefficients[0])));
    }
    Solver solver = begin(m);
    Expressions expressions = new Expressions(solver, null);
    if (sum.hasFunctions()) {
      solver.describe(sum.goal(relation));
      if (postDirectly(expressions, relation, sum)) {
        return solver.propagate();
      }
    }
    SumComparison comparison = new SumComparison(expressions, sum);
    if (relation == FdRelation.EQUAL
        && isPair(sum)
        && sum.operands[0] instanceof Var
        && sum.operands[1] instanceof Var) {
      return m.unify(sum.operands[0], sum.operands[1]);
    }
    IntVar infinite = comparison.forcedToInfinity(relation);
    if (infinite != null && infinite.unbound() != null) {
      return solver.propagate() && m.unify(infinite.term(), Atom.INF);
    }
    return comparison.post(relation) && solver.propagate();
  }

  /** Whether a sum is one operand minus another. */
  private static boolean isPair(Sum sum) {
    return sum.size == 2
        && sum.constant == 0
        && Math.abs(sum.coefficients[0]) == 1
        && sum.coefficients[0] == -sum.coefficients[1];
  }

  /** Posts the shapes that need no variable for a function's result; false for any other. */
  private static boolean postDirectly(Expressions expressions, FdRelation relation, Sum sum) {
    Solver solver = expressions.solver;
    for (int i = 0; i < 2 && relation == FdRelation.EQUAL && isPair(sum); i++) {
      IntegerFunction function = Expressions.function(sum.operands[i]);
      if (function != null
          && sum.operands[1 - i] instanceof Var result
          && !SumComparison.isInfinite(sum.operands[i])) {
        expressions.apply(function, (Compound) sum.operands[i], solver.variable(result));
        return true;
      }
    }
    if (relation != FdRelation.NOT_EQUAL
        || sum.size != 1
        || Math.abs(sum.coefficients[0]) != 1
        || Expressions.function(sum.operands[0]) != IntegerFunction.ABS) {
      return false;
    }
    long distance = Sum.product(sum.constant, -sum.coefficients[0]);
    Term inner = ((Compound) sum.operands[0]).arg(0);
    if (distance < 0) {
      return false;
    }
    new SumComparison(expressions, Sum.difference(inner, Int.of(distance))).post(relation);
    new SumComparison(expressions, Sum.difference(inner, Int.of(-distance))).post(relation);
    return true;
  }

  /** A variable that equals a dereferenced expression, within a use of the solver. */
  public static IntVar variable(Solver solver, Term expression) {
    try {
      return new Expressions(solver, null).variable(expression);
    } catch (ArithmeticException overflow) {
      throw Bounds.overflow();
    }
  }
}
