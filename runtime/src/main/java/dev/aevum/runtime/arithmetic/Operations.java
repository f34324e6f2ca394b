package dev.aevum.runtime.arithmetic;

import dev.aevum.runtime.calendar.Moment;
import dev.aevum.runtime.machine.Flags;
import dev.aevum.runtime.machine.Machine;
import dev.aevum.runtime.term.Decimals;
import dev.aevum.runtime.term.Int;
import dev.aevum.runtime.term.Numeric;
import dev.aevum.runtime.term.Ratio;
import dev.aevum.runtime.term.Real;
import dev.aevum.runtime.term.Term;
import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/** The four operations and the signs, on values of any type. */
final class Operations {
  /** Integers up to this magnitude are exact as floats. */
  static final long EXACT_AS_FLOAT = 1L << 53;

  private Operations() {}

  static Term add(Term a, Term b) {
    if (a instanceof Int x && b instanceof Int y && x.role == null && y.role == null) {
      long sum = x.value + y.value;
      if (((x.value ^ sum) & (y.value ^ sum)) >= 0) {
        return new Int(sum);
      }
    } else if (a instanceof Real x && b instanceof Real y) {
      return Floats.checked(x.value + y.value, x.value, y.value);
    }
    long sum = areDecimals(a, b) ? Decimals.add(Decimals.of(a), Decimals.of(b)) : Decimals.OTHER;
    return sum != Decimals.OTHER
        ? Decimals.term(sum)
        : addMixed(Moment.spelledOut(a), Moment.spelledOut(b));
  }

  static boolean areDecimals(Term a, Term b) {
    return Decimals.of(a) != Decimals.OTHER && Decimals.of(b) != Decimals.OTHER;
  }

  private static Term addMixed(Term a, Term b) {
    if (!(a instanceof Numeric x && b instanceof Numeric y)) {
      return TimeValues.add(a, b);
    }
    if (a instanceof Real || b instanceof Real) {
      return add(new Real(Operands.real(a)), new Real(Operands.real(b)));
    }
    return a instanceof Ratio || b instanceof Ratio
        ? Rationals.add(x.numerator(), x.denominator(), y.numerator(), y.denominator())
        : Numeric.of(x.numerator().add(y.numerator()));
  }

  static Term subtract(Term a, Term b) {
    if (a instanceof Int x && b instanceof Int y && x.role == null && y.role == null) {
      long difference = x.value - y.value;
      if (((x.value ^ y.value) & (x.value ^ difference)) >= 0) {
        return new Int(difference);
      }
    } else if (a instanceof Real x && b instanceof Real y) {
      return Floats.checked(x.value - y.value, x.value, y.value);
    }
    long difference =
        areDecimals(a, b) ? Decimals.subtract(Decimals.of(a), Decimals.of(b)) : Decimals.OTHER;
    return difference != Decimals.OTHER
        ? Decimals.term(difference)
        : subtractMixed(Moment.spelledOut(a), Moment.spelledOut(b));
  }

  private static Term subtractMixed(Term a, Term b) {
    if (!(a instanceof Numeric x && b instanceof Numeric y)) {
      return TimeValues.subtract(a, b);
    }
    if (a instanceof Real || b instanceof Real) {
      return subtract(new Real(Operands.real(a)), new Real(Operands.real(b)));
    }
    return a instanceof Ratio || b instanceof Ratio
        ? Rationals.add(x.numerator(), x.denominator(), y.numerator().negate(), y.denominator())
        : Numeric.of(x.numerator().subtract(y.numerator()));
  }

  static Term multiply(Term a, Term b) {
    if (a instanceof Int x && b instanceof Int y) {
      long product = x.value * y.value;
      if (Math.multiplyHigh(x.value, y.value) == product >> 63) {
        return new Int(product);
      }
    } else if (a instanceof Real x && b instanceof Real y) {
      return Floats.checked(x.value * y.value, x.value, y.value);
    }
    long product =
        areDecimals(a, b) ? Decimals.multiply(Decimals.of(a), Decimals.of(b)) : Decimals.OTHER;
    return product != Decimals.OTHER
        ? Decimals.term(product)
        : multiplyMixed(Operands.number(a), Operands.number(b));
  }

  private static Term multiplyMixed(Numeric a, Numeric b) {
    if (a instanceof Real || b instanceof Real) {
      return multiply(new Real(Operands.real(a)), new Real(Operands.real(b)));
    }
    return a instanceof Ratio || b instanceof Ratio
        ? Rationals.multiply(a.numerator(), a.denominator(), b.numerator(), b.denominator())
        : Numeric.of(Integers.product(a.numerator(), b.numerator()));
  }

  static Term divide(@Nullable Machine m, Term a, Term b) {
    if (a instanceof Real || b instanceof Real) {
      return Floats.divide(Operands.real(a), Operands.real(b));
    }
    return hasExactDecimals(m) ? divideExactly(a, b) : divideInexactly(m, a, b);
  }

  /** A rational, unless an operand is a float. */
  static Numeric divideExactly(Term a, Term b) {
    if (!Operands.isExact(a) || !Operands.isExact(b)) {
      return Floats.divide(Operands.real(a), Operands.real(b));
    }
    Numeric x = (Numeric) a;
    Numeric y = (Numeric) b;
    if (signum(y) == 0) {
      throw Operands.divisionByZero(signum(x) == 0);
    }
    long quotient =
        areDecimals(a, b) ? Decimals.divide(Decimals.of(a), Decimals.of(b)) : Decimals.OTHER;
    if (quotient != Decimals.OTHER) {
      return Decimals.term(quotient);
    }
    BigInteger top = signum(y) < 0 ? y.denominator().negate() : y.denominator();
    return Rationals.multiply(x.numerator(), x.denominator(), top, y.numerator().abs());
  }

  /** As {@link #divideExactly}, but two integers give a float where they would give a fraction. */
  static Numeric divideInexactly(@Nullable Machine m, Term a, Term b) {
    if (a instanceof Int x && b instanceof Int y && fitsFloat(x) && fitsFloat(y)) {
      return y.value != 0 && x.value % y.value == 0 && !isIso(m)
          ? Int.of(x.value / y.value)
          : Floats.divide((double) x.value, (double) y.value);
    }
    Numeric quotient = divideExactly(a, b);
    return a.isInteger() && b.isInteger() && (quotient instanceof Ratio || isIso(m))
        ? new Real(Operands.real(quotient))
        : quotient;
  }

  static boolean fitsFloat(Int integer) {
    return -EXACT_AS_FLOAT <= integer.value && integer.value <= EXACT_AS_FLOAT;
  }

  static boolean isIso(@Nullable Machine m) {
    return m != null && Flags.of(m).iso();
  }

  static boolean hasExactDecimals(@Nullable Machine m) {
    return m != null && Flags.of(m).exactDecimals();
  }

  static Term negate(Term value) {
    Numeric number = Operands.number(value);
    return number instanceof Real real ? new Real(-real.value) : subtract(Int.of(0), number);
  }

  static Term abs(Term value) {
    Numeric number = Operands.number(value);
    if (number instanceof Real real) {
      return new Real(Math.abs(real.value));
    }
    return signum(number) < 0 ? negate(number) : number;
  }

  static Term sign(Term value) {
    Numeric number = Operands.number(value);
    return number instanceof Real real ? new Real(Math.signum(real.value)) : Int.of(signum(number));
  }

  /** The sign of an exact number. */
  static int signum(Numeric exact) {
    long decimal = Decimals.of(exact);
    return decimal != Decimals.OTHER
        ? Long.signum(Decimals.digits(decimal))
        : exact.numerator().signum();
  }
}
