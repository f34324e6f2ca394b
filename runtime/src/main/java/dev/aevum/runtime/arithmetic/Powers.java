package dev.aevum.runtime.arithmetic;

import dev.aevum.runtime.machine.Machine;
import dev.aevum.runtime.term.Errors;
import dev.aevum.runtime.term.Int;
import dev.aevum.runtime.term.Numeric;
import dev.aevum.runtime.term.Real;
import dev.aevum.runtime.term.Term;
import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/** The two power operators. */
final class Powers {
  private Powers() {}

  /** {@code **}: exact on exact operands, except under the {@code iso} flag. */
  static Term power(@Nullable Machine m, Numeric base, Numeric exponent) {
    if (Operations.isIso(m)) {
      if (Operands.real(base) < 0 && !exponent.isInteger()) {
        throw Errors.evaluation("undefined");
      }
      return ofFloats(base, exponent);
    }
    if (base instanceof Real || !exponent.isInteger()) {
      return ofFloats(base, exponent);
    }
    if (Operations.signum(base) == 0 && Operations.signum(exponent) < 0) {
      throw Operands.divisionByZero(false);
    }
    return makesFraction(m, base, exponent) ? ofFloats(base, exponent) : exact(base, exponent);
  }

  /** {@code ^}: on integers, an integer or an error. */
  static Term caret(@Nullable Machine m, Numeric base, Numeric exponent) {
    if (base instanceof Real || !exponent.isInteger()) {
      return ofFloats(base, exponent);
    }
    if (Operations.signum(base) == 0 && Operations.signum(exponent) < 0) {
      throw Errors.evaluation("undefined");
    }
    if (makesFraction(m, base, exponent)) {
      throw Errors.type("float", base);
    }
    return exact(base, exponent);
  }

  /** Whether integers would give a fraction in a program that has not asked for exact decimals. */
  private static boolean makesFraction(@Nullable Machine m, Numeric base, Numeric exponent) {
    return Operations.signum(exponent) < 0
        && base.isInteger()
        && !isTrivial(base)
        && !Operations.hasExactDecimals(m);
  }

  private static boolean isTrivial(Numeric base) {
    return base instanceof Int x && -1 <= x.value && x.value <= 1;
  }

  private static Term exact(Numeric base, Numeric exponent) {
    if (Operations.signum(exponent) == 0) {
      return Int.of(1);
    }
    if (isTrivial(base)) {
      return exponent.numerator().testBit(0) ? base : Operations.abs(base);
    }
    double size = Math.abs(exponent.toDouble());
    if (base instanceof Int x && exponent instanceof Int n && n.value > 0) {
      int bits = Long.SIZE - Long.numberOfLeadingZeros(x.value < 0 ? -x.value : x.value);
      if (bits * size < Long.SIZE) {
        long result = x.value;
        for (long i = 1; i < n.value; i++) {
          result *= x.value;
        }
        return new Int(result);
      }
    }
    BigInteger top = base.numerator();
    BigInteger bottom = base.denominator();
    Integers.checkSize(size * Floats.log(top.abs().max(bottom)) / Math.log(2));
    top = HugeIntegers.power(top, (int) size);
    bottom = HugeIntegers.power(bottom, (int) size);
    if (Operations.signum(exponent) < 0) {
      return Numeric.ofLowestTerms(top.signum() < 0 ? bottom.negate() : bottom, top.abs());
    }
    return Numeric.ofLowestTerms(top, bottom);
  }

  private static Real ofFloats(Numeric base, Numeric exponent) {
    double x = Operands.real(base);
    double y = Operands.real(exponent);
    double result = x == 1 ? 1 : Math.pow(x, y);
    // The infinity at the pole is exact, and no overflow.
    return x == 0 ? new Real(result) : Floats.checked(result, x, y);
  }
}
