package dev.aevum.runtime.arithmetic;

import dev.aevum.runtime.machine.Machine;
import dev.aevum.runtime.term.Atom;
import dev.aevum.runtime.term.Int;
import dev.aevum.runtime.term.Numeric;
import dev.aevum.runtime.term.Real;
import dev.aevum.runtime.term.Term;
import dev.aevum.runtime.term.UnquotedDate;

/** The arithmetic order of values. */
final class ArithmeticOrder {
  static final int LESS = -1;
  static final int EQUAL = 0;
  static final int GREATER = 1;

  /** The outcome when an operand is NaN. */
  static final int UNORDERED = 2;

  private ArithmeticOrder() {}

  static int ofExpressions(Machine m, Term left, Term right) {
    Term a = Arithmetic.evaluate(m, left);
    Term b = Arithmetic.evaluate(m, right);
    if (a instanceof Numeric x && b instanceof Numeric y) {
      return ofNumbers(x, y);
    }
    return TimeValues.compare(beside(b, left.deref(), a), beside(a, right.deref(), b));
  }

  /** Beside a date, an unquoted {@code 2020-07-01} is a date too, and not the year 2012. */
  private static Term beside(Term other, Term expression, Term value) {
    return other instanceof Atom && other != Atom.INF && UnquotedDate.is(expression)
        ? Arithmetic.evaluateAnnotation(expression)
        : value;
  }

  static int ofNumbers(Numeric a, Numeric b) {
    if (a instanceof Int x && b instanceof Int y) {
      return Long.compare(x.value, y.value);
    }
    if (a instanceof Real || b instanceof Real) {
      double x = a.toDouble();
      double y = b.toDouble();
      if (x != y) {
        return x < y ? LESS : x > y ? GREATER : UNORDERED;
      }
      // A fraction equals the float nearest to it; a large integer is told apart from its float.
      if (Math.abs(x) < Operations.EXACT_AS_FLOAT) {
        return EQUAL;
      }
    }
    return a.isInteger() && b.isInteger()
        ? a.numerator().compareTo(b.numerator())
        : Numeric.compareValues(a, b);
  }

  /** The second value if it lies on the given side of the first, else the first. NaN wins. */
  static Term extreme(Term a, Term b, int side) {
    int order =
        a instanceof Numeric x && b instanceof Numeric y
            ? ofNumbers(y, x)
            : TimeValues.compare(b, a);
    return order == side || b instanceof Real real && Double.isNaN(real.value) ? b : a;
  }
}
