package dev.aevum.runtime.arithmetic;

import dev.aevum.runtime.term.BigInt;
import dev.aevum.runtime.term.Errors;
import dev.aevum.runtime.term.Real;
import dev.aevum.runtime.term.Term;
import java.math.BigInteger;

/** Float functions that Java lacks, and the errors that ISO raises where IEEE goes on. */
final class Floats {
  private static final double LN2 = Math.log(2);

  /** Beyond this, adding 1 to a square changes nothing. */
  private static final double LARGE = 1e9;

  private Floats() {}

  /** The result of a function of x and y, unless it is a new NaN or a new infinity. */
  static Real checked(double result, double x, double y) {
    if (!Double.isFinite(result)) {
      checkExtreme(result, x, y);
    }
    return new Real(result);
  }

  private static void checkExtreme(double result, double x, double y) {
    if (Double.isNaN(result) && !Double.isNaN(x) && !Double.isNaN(y)) {
      throw Errors.evaluation("undefined");
    }
    if (Double.isFinite(x) && Double.isFinite(y)) {
      throw Errors.evaluation("float_overflow");
    }
  }

  static Real divide(double x, double y) {
    if (y == 0 && !Double.isNaN(x)) {
      throw Operands.divisionByZero(x == 0);
    }
    return checked(x / y, x, y);
  }

  static Real atan2(double y, double x) {
    if (x == 0 && y == 0) {
      throw Errors.evaluation("undefined");
    }
    return new Real(Math.atan2(y, x));
  }

  /** The natural logarithm, also of an exact number beyond the range of floats. */
  static Real logarithm(Term value) {
    if (value instanceof BigInt big && big.value.signum() > 0) {
      return new Real(log(big.value));
    }
    double x = value instanceof BigInt ? -1 : Operands.real(value);
    if (x < 0) {
      throw Errors.evaluation("undefined");
    }
    return new Real(Math.log(x));
  }

  /** The logarithm to a base. It is exact at whole powers, so that rounding it is safe. */
  static Real logarithm(Term base, Term value) {
    Real result = divide(logarithm(value).value, logarithm(base).value);
    double whole = Math.rint(result.value);
    double x = Operands.number(value).toDouble();
    boolean exact = Double.isFinite(x) && Math.pow(Operands.number(base).toDouble(), whole) == x;
    return exact ? new Real(whole) : result;
  }

  /** The natural logarithm of a positive integer of any size. */
  static double log(BigInteger value) {
    int excess = value.bitLength() > Double.MAX_EXPONENT ? value.bitLength() - Long.SIZE : 0;
    return Math.log(value.shiftRight(excess).doubleValue()) + excess * LN2;
  }

  static double asinh(double x) {
    double a = Math.abs(x);
    return Math.copySign(
        a > LARGE ? Math.log(a) + LN2 : Math.log1p(a + a * a / (1 + Math.sqrt(1 + a * a))), x);
  }

  static double acosh(double x) {
    if (x < 1) {
      return Double.NaN;
    }
    return x > LARGE ? Math.log(x) + LN2 : Math.log1p(x - 1 + Math.sqrt((x - 1) * (x + 1)));
  }

  static double atanh(double x) {
    return Math.abs(x) >= 1 ? Double.NaN : (Math.log1p(x) - Math.log1p(-x)) / 2;
  }
}
