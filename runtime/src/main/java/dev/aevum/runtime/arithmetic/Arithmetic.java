package dev.aevum.runtime.arithmetic;

import dev.aevum.runtime.calendar.Moment;
import dev.aevum.runtime.machine.Machine;
import dev.aevum.runtime.term.Functor;
import dev.aevum.runtime.term.Numeric;
import dev.aevum.runtime.term.PrologError;
import dev.aevum.runtime.term.Real;
import dev.aevum.runtime.term.Struct2;
import dev.aevum.runtime.term.Term;
import dev.aevum.runtime.term.UnquotedDate;
import java.util.List;
import java.util.stream.Stream;

/**
 * What {@code is/2} and the comparisons call. Operands are any terms, evaluated as needed; results
 * are numbers or time atoms. The methods are small, so that HotSpot inlines their first cases.
 */
public final class Arithmetic {
  private Arithmetic() {}

  public static Term evaluate(Machine m, Term expression) {
    Term term = expression.deref();
    return term instanceof Numeric ? term : Evaluator.evaluate(m, term, 0);
  }

  /**
   * Evaluates an expression in an annotation: with no machine, and with {@code Y-M-D} as a date.
   */
  public static Term evaluateAnnotation(Term expression) {
    return new StackEvaluator(null, true).evaluate(expression.deref());
  }

  /** Every function and constant. */
  public static List<Functor> functions() {
    return Stream.<Evaluable[]>of(
            Constant.values(), Unary.values(), Binary.values(), Special.values())
        .flatMap(Stream::of)
        .map(Evaluable::functor)
        .toList();
  }

  /** The names that {@code round/3} takes. */
  public static List<String> roundingModes() {
    return Rounding.MODES;
  }

  public static Term add(Machine m, Term a, Term b) {
    return Operations.add(evaluate(m, a), evaluate(m, b));
  }

  public static Term subtract(Machine m, Term a, Term b) {
    return Operations.subtract(evaluate(m, a), evaluate(m, b));
  }

  public static Term multiply(Machine m, Term a, Term b) {
    return Operations.multiply(evaluate(m, a), evaluate(m, b));
  }

  /** Divides as the {@code decimals} and {@code iso} flags say. */
  public static Term divide(Machine m, Term a, Term b) {
    return Operations.divide(m, evaluate(m, a), evaluate(m, b));
  }

  public static Term apply(Machine m, Functor functor, Term a) {
    if (Evaluable.of(functor) instanceof Unary function) {
      return function.apply(m, evaluate(m, a));
    }
    throw Evaluator.notEvaluable(functor);
  }

  public static Term apply(Machine m, Functor functor, Term a, Term b) {
    return Evaluable.of(functor) instanceof Binary function
        ? function.apply(m, evaluate(m, a), evaluate(m, b))
        : evaluate(m, functor.apply(a, b));
  }

  public static Term round(Machine m, Term value, Term places, Term mode) {
    return Rounding.toPlaces(evaluate(m, value), evaluate(m, places), mode);
  }

  public static boolean less(Machine m, Term a, Term b) {
    return a instanceof Real x && b instanceof Real y
        ? x.value < y.value
        : ArithmeticOrder.ofExpressions(m, a, b) == ArithmeticOrder.LESS;
  }

  public static boolean lessOrEqual(Machine m, Term a, Term b) {
    return a instanceof Real x && b instanceof Real y
        ? x.value <= y.value
        : ArithmeticOrder.ofExpressions(m, a, b) <= ArithmeticOrder.EQUAL;
  }

  public static boolean equal(Machine m, Term a, Term b) {
    return a instanceof Real x && b instanceof Real y
        ? x.value == y.value
        : ArithmeticOrder.ofExpressions(m, a, b) == ArithmeticOrder.EQUAL;
  }

  /**
   * Whether a functor names a function. An atom that looks like a time does, even if impossible.
   */
  public static boolean isEvaluable(Functor functor) {
    try {
      return Evaluable.of(functor) != null
          || functor.arity == 0 && Moment.read(functor.name) != null;
    } catch (PrologError impossible) {
      return true;
    }
  }

  /** The side {@code A-B-C} of a comparison. Only library jars of formats 1 and 2 call this. */
  public static Term dashed(Term a, Term b, Term c) {
    Struct2 side = new Struct2(Functor.MINUS, new Struct2(Functor.MINUS, a, b), c);
    UnquotedDate.markIfWritten(side);
    return side;
  }
}
