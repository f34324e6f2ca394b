package dev.aevum.runtime.constraint.fd.post;

import dev.aevum.runtime.arithmetic.Arithmetic;
import dev.aevum.runtime.constraint.fd.Bounds;
import dev.aevum.runtime.constraint.fd.nonlinear.IntegerFunction;
import dev.aevum.runtime.machine.Machine;
import dev.aevum.runtime.term.Compound;
import dev.aevum.runtime.term.Errors;
import dev.aevum.runtime.term.Functor;
import dev.aevum.runtime.term.Numeric;
import dev.aevum.runtime.term.Term;
import dev.aevum.runtime.term.Var;
import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/** Comparisons beyond 64 bits. They work where no domain has to hold the values. */
final class LargeIntegers {
  private LargeIntegers() {}

  static boolean compare(Machine m, FdRelation relation, Term left, Term right) {
    if (relation == FdRelation.EQUAL && (left instanceof Var || right instanceof Var)) {
      Numeric value = evaluate(m, (left instanceof Var ? right : left).deref());
      return value != null && m.unify(left instanceof Var ? left : right, value);
    }
    Numeric a = evaluate(m, left.deref());
    Numeric b = evaluate(m, right.deref());
    return a != null && b != null && relation.holds(Numeric.compareValues(a, b));
  }

  /** Null where a function has no value. */
  private static @Nullable Numeric evaluate(Machine m, Term expression) {
    if (expression.isInteger()) {
      return (Numeric) expression;
    }
    if (!(expression instanceof Compound term) || term.functor.arity > 2) {
      throw Bounds.overflow();
    }
    IntegerFunction function = IntegerFunction.of(term.functor);
    String name = term.functor.name.name;
    if (function == null && !name.equals("+") && !name.equals("-")) {
      throw Errors.type("evaluable", term.functor.indicator());
    }
    Numeric x = evaluate(m, term.arg(0));
    Numeric y = term.functor.arity == 1 ? x : evaluate(m, term.arg(1));
    if (x == null || y == null) {
      return null;
    }
    BigInteger a = x.numerator();
    BigInteger b = y.numerator();
    if (function != null && function.divides() && b.signum() == 0) {
      return null;
    }
    if (function == IntegerFunction.EXACT_QUOTIENT) {
      return a.remainder(b).signum() == 0 ? Numeric.of(a.divide(b)) : null;
    }
    if (function == IntegerFunction.DIST) {
      return Numeric.of(a.subtract(b).abs());
    }
    if (function == IntegerFunction.POWER) {
      return b.signum() < 0 && !a.abs().equals(BigInteger.ONE)
          ? null
          : (Numeric) Arithmetic.apply(m, Functor.of("^", 2), x, y);
    }
    return (Numeric)
        (term.functor.arity == 1
            ? Arithmetic.apply(m, term.functor, x)
            : Arithmetic.apply(m, term.functor, x, y));
  }
}
