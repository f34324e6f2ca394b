package dev.aevum.runtime.arithmetic;

import dev.aevum.runtime.term.Atom;
import dev.aevum.runtime.term.Decimals;
import dev.aevum.runtime.term.Errors;
import dev.aevum.runtime.term.Int;
import dev.aevum.runtime.term.Numeric;
import dev.aevum.runtime.term.Real;
import dev.aevum.runtime.term.Term;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;

/** Rounding to integers and to decimal places. */
final class Rounding {
  /** Floats below this magnitude may have a fraction, and their integer part fits a long. */
  private static final double HAS_FRACTION = 0x1p52;

  static final List<String> MODES =
      List.of("half_up", "half_even", "up", "down", "floor", "ceiling");

  private Rounding() {}

  /** {@code round/1}, which ISO defines as the floor of X + 1/2. */
  static Term nearest(Term value) {
    if (value instanceof Real real && Math.abs(real.value) < HAS_FRACTION) {
      return new Int(Math.round(real.value));
    }
    Numeric exact = Rationals.exact(value);
    return toInteger(
        exact, Operations.signum(exact) < 0 ? RoundingMode.HALF_DOWN : RoundingMode.HALF_UP);
  }

  static Term toInteger(Term value, RoundingMode mode) {
    if (value instanceof Real real && Math.abs(real.value) < HAS_FRACTION) {
      double x = real.value;
      if (mode == RoundingMode.DOWN) {
        return new Int((long) x);
      }
      if (mode == RoundingMode.FLOOR || mode == RoundingMode.CEILING) {
        return new Int((long) (mode == RoundingMode.FLOOR ? Math.floor(x) : Math.ceil(x)));
      }
      if (mode == RoundingMode.HALF_UP) {
        return new Int(x < 0 ? -Math.round(-x) : Math.round(x));
      }
    }
    Numeric exact = Rationals.exact(value);
    return exact.isInteger() ? exact : rounded(exact, 0, mode);
  }

  static Term integerPart(Term value) {
    if (Operands.number(value) instanceof Real real) {
      return new Real(real.value < 0 ? Math.ceil(real.value) : Math.floor(real.value));
    }
    return toInteger(value, RoundingMode.DOWN);
  }

  /** {@code round/3}. A float is rounded as it prints, so 2.675 is a tie, and stays a float. */
  static Term toPlaces(Term value, Term places, Term modeName) {
    Numeric number = Operands.number(value);
    double digits = Operands.integer(places).toDouble();
    RoundingMode mode = mode(modeName);
    Integers.checkSize(Math.abs(digits) * Math.log(10) / Math.log(2));
    if (!(number instanceof Real real)) {
      return number.isInteger() && digits >= 0 ? number : rounded(number, (int) digits, mode);
    }
    // An open upper bracket stays open when it is uprated.
    if (Double.isInfinite(real.value)) {
      return real.value > 0 ? Atom.INF : real;
    }
    if (Double.isNaN(real.value)) {
      throw Errors.evaluation("undefined");
    }
    BigDecimal printed = BigDecimal.valueOf(real.value);
    return digits >= printed.scale()
        ? real
        : Floats.checked(printed.setScale((int) digits, mode).doubleValue(), 0, 0);
  }

  private static Numeric rounded(Numeric exact, int places, RoundingMode mode) {
    long decimal = Decimals.of(exact);
    if (decimal != Decimals.OTHER) {
      decimal = Decimals.round(decimal, Decimals.of(places, 0), Decimals.number(mode));
    }
    return decimal != Decimals.OTHER
        ? Decimals.term(decimal)
        : Numeric.of(
            new BigDecimal(exact.numerator())
                .divide(new BigDecimal(exact.denominator()), places, mode));
  }

  private static RoundingMode mode(Term name) {
    if (!(name instanceof Atom atom)) {
      throw Errors.expected("atom", name);
    }
    return switch (atom.name) {
      case "half_up" -> RoundingMode.HALF_UP;
      case "half_even" -> RoundingMode.HALF_EVEN;
      case "up" -> RoundingMode.UP;
      case "down" -> RoundingMode.DOWN;
      case "floor" -> RoundingMode.FLOOR;
      case "ceiling" -> RoundingMode.CEILING;
      default ->
          throw Errors.domain(
              "rounding_mode",
              name,
              "the modes are half_up, half_even, up, down, floor and ceiling");
    };
  }
}
