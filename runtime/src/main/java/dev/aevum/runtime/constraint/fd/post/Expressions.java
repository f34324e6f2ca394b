package dev.aevum.runtime.constraint.fd.post;

import dev.aevum.runtime.constraint.fd.Bounds;
import dev.aevum.runtime.constraint.fd.IntVar;
import dev.aevum.runtime.constraint.fd.Kinds;
import dev.aevum.runtime.constraint.fd.Solver;
import dev.aevum.runtime.constraint.fd.nonlinear.IntegerFunction;
import dev.aevum.runtime.term.Atom;
import dev.aevum.runtime.term.BigInt;
import dev.aevum.runtime.term.Compound;
import dev.aevum.runtime.term.Cons;
import dev.aevum.runtime.term.Errors;
import dev.aevum.runtime.term.Functor;
import dev.aevum.runtime.term.Int;
import dev.aevum.runtime.term.Term;
import dev.aevum.runtime.term.Var;
import dev.aevum.runtime.timeline.Timeline;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Gives expressions variables of the solver, and posts the functions that they hold. */
public final class Expressions {
  final Solver solver;

  /**
   * Under reification, a function without a value makes its comparison false instead of failing.
   * These are then the constraints under which all the functions have one.
   */
  private final @Nullable List<Term> guards;

  Expressions(Solver solver, @Nullable List<Term> guards) {
    this.solver = solver;
    this.guards = guards;
  }

  static @Nullable IntegerFunction function(Term term) {
    return term instanceof Compound compound ? IntegerFunction.of(compound.functor) : null;
  }

  /** The variable for a dereferenced variable, integer or time. */
  public static IntVar simple(Solver solver, Term term) {
    if (term instanceof Var variable) {
      return solver.variable(variable);
    }
    if (term instanceof Int number) {
      IntVar constant = solver.constant(number.value);
      Kinds.suggestInteger(constant);
      return constant;
    }
    if (term instanceof BigInt) {
      throw Bounds.overflow();
    }
    Timeline own = TimeLiterals.timeline(solver.m, term);
    if (own == null) {
      throw Errors.type("integer", term);
    }
    Timeline timeline = TimeLiterals.widened(solver.m, own);
    IntVar point = solver.constant(timeline.first(term));
    Kinds.makePoint(point, timeline);
    return point;
  }

  /** The variables for a list of variables, integers and times. */
  public static IntVar[] list(Solver solver, Term list) {
    List<Term> elements = Cons.elements(list);
    IntVar[] variables = new IntVar[elements.size()];
    for (int i = 0; i < variables.length; i++) {
      variables[i] = simple(solver, elements.get(i).deref());
    }
    return variables;
  }

  /** The variable for any dereferenced expression. */
  IntVar variable(Term expression) {
    if (expression instanceof Var || expression instanceof Int) {
      return simple(solver, expression instanceof Int n ? Int.of(Sum.finite(n.value)) : expression);
    }
    Sum sum = new Sum(4);
    sum.add(1, expression);
    if (sum.size == 1 && sum.coefficients[0] == 1 && sum.constant == 0) {
      IntegerFunction function = function(sum.operands[0]);
      if (function != null) {
        return apply(function, (Compound) sum.operands[0], null);
      }
    }
    IntVar result = solver.auxiliary(Bounds.INF, Bounds.SUP);
    SumComparison equation = new SumComparison(this, sum);
    equation.add(-1, result);
    equation.post(FdRelation.EQUAL);
    return result;
  }

  /** Posts a function, and gives its result: the variable that is passed, if one is. */
  IntVar apply(IntegerFunction function, Compound term, @Nullable IntVar result) {
    Term left = term.arg(0);
    Term right = term.arg(term.functor.arity - 1);
    if (function == IntegerFunction.MIN && (left == Atom.INF || right == Atom.INF)) {
      left = left == Atom.INF ? right : left;
      right = left;
    }
    boolean unary = function == IntegerFunction.ABS || function == IntegerFunction.DIST;
    IntVar x = variable(function == IntegerFunction.DIST ? Functor.MINUS.apply(left, right) : left);
    IntVar y = unary ? x : variable(right.deref());
    if (x.isFixed() && y.isFixed() && !unary) {
      long value = function.apply(x.min(), y.min());
      if (value != IntegerFunction.UNDEFINED) {
        Sum.finite(value);
      }
    }
    if (guards != null) {
      addGuards(guards, function, left, right);
    }
    IntVar z = result != null ? result : solver.auxiliary(Bounds.INF, Bounds.SUP);
    solver.post(function.propagator(x, y, z, guards != null));
    return z;
  }

  private static void addGuards(List<Term> all, IntegerFunction function, Term x, Term y) {
    Term zero = Int.of(0);
    if (function == IntegerFunction.EXACT_QUOTIENT) {
      all.add(Compound.of("#=", Compound.of("rem", x, y), zero));
    } else if (function.divides() && !(y instanceof Int divisor && divisor.value != 0)) {
      all.add(Compound.of("#\\=", y, zero));
    } else if (function == IntegerFunction.POWER && !(y instanceof Int power && power.value >= 0)) {
      Term isUnit = Compound.of("#=", Compound.of("abs", x), Int.of(1));
      all.add(Compound.of("#\\/", Compound.of("#>=", y, zero), isUnit));
    }
  }
}
