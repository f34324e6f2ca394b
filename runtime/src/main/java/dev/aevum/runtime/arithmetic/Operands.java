package dev.aevum.runtime.arithmetic;

import dev.aevum.runtime.term.Atom;
import dev.aevum.runtime.term.Compound;
import dev.aevum.runtime.term.Errors;
import dev.aevum.runtime.term.Int;
import dev.aevum.runtime.term.Numeric;
import dev.aevum.runtime.term.PrologError;
import dev.aevum.runtime.term.Real;
import dev.aevum.runtime.term.Term;
import java.math.BigInteger;

/** Views a value as the type that a function needs, or raises the ISO error. */
final class Operands {
  static final Real INFINITY = new Real(Double.POSITIVE_INFINITY);

  private Operands() {}

  /** A value as a number: {@code inf} is the float. */
  static Numeric number(Term value) {
    if (value instanceof Numeric number) {
      return number;
    }
    if (value == Atom.INF) {
      return INFINITY;
    }
    throw Errors.of(
        Compound.of("type_error", Atom.of("number"), value),
        "a time can only be compared, moved by an integer, or subtracted from another");
  }

  static double real(Term value) {
    if (value instanceof Real real) {
      return real.value;
    }
    return value instanceof Int integer ? (double) integer.value : converted(number(value));
  }

  private static double converted(Numeric number) {
    double result = number.toDouble();
    if (Double.isInfinite(result) && !(number instanceof Real)) {
      throw Errors.evaluation("float_overflow");
    }
    return result;
  }

  static Numeric integer(Term value) {
    if (!value.isInteger()) {
      throw Errors.type("integer", value);
    }
    return (Numeric) value;
  }

  static BigInteger big(Term value) {
    return integer(value).numerator();
  }

  /** An integer that is at least 0, or at least 1. */
  static BigInteger atLeast(int least, Term value) {
    BigInteger integer = big(value);
    if (integer.signum() < least) {
      throw Errors.domain(least == 0 ? "not_less_than_zero" : "not_less_than_one", value);
    }
    return integer;
  }

  static Numeric rational(Term value) {
    if (!isExact(value)) {
      throw Errors.type("rational", value);
    }
    return (Numeric) value;
  }

  static boolean isExact(Term value) {
    return value instanceof Numeric && !(value instanceof Real);
  }

  /** The error for dividing by zero. Zero over zero has no value at all. */
  static PrologError divisionByZero(boolean ofZero) {
    return Errors.evaluation(ofZero ? "undefined" : "zero_divisor");
  }
}
