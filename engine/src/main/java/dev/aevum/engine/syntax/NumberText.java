package dev.aevum.engine.syntax;

import dev.aevum.runtime.arithmetic.Exact;
import dev.aevum.runtime.arithmetic.HugeIntegers;
import dev.aevum.runtime.term.BigInt;
import dev.aevum.runtime.term.Numeric;
import dev.aevum.runtime.term.Ratio;
import dev.aevum.runtime.term.Real;
import java.math.BigDecimal;

/** Spells numbers. */
public final class NumberText {

  private NumberText() {}

  /** A number as {@code write/1} shows it. */
  public static String of(Numeric number, Syntax syntax) {
    if (number instanceof Real real) {
      return of(real.value);
    }
    if (number instanceof BigInt big) {
      return HugeIntegers.digits(big.value);
    }
    BigDecimal decimal =
        number instanceof Ratio ratio && syntax.flags().printsDecimals() ? ratio.toDecimal() : null;
    return decimal == null ? number.toString() : decimal.toPlainString();
  }

  /** A spelling that reads back with the same type: no decimal that is ambiguous in this syntax. */
  static String canonical(Numeric number, Syntax syntax) {
    if (!(number instanceof Real real)) {
      return number.toString();
    }
    String text = of(real.value);
    return syntax.exactDecimals() && Double.isFinite(real.value) && !text.contains("e")
        ? text + "e0"
        : text;
  }

  /** A float in the fewest digits that read back as it. */
  public static String of(double value) {
    if (!Double.isFinite(value)) {
      return Double.isNaN(value) ? "1.5NaN" : value > 0 ? "1.0Inf" : "-1.0Inf";
    }
    if (value == 0) {
      return Double.toString(value);
    }
    BigDecimal decimal = Exact.shortest(value);
    int exponent = decimal.precision() - decimal.scale() - 1;
    boolean plain = exponent >= -4 && exponent < 15;
    String digits = (plain ? decimal : decimal.movePointLeft(exponent)).toPlainString();
    return digits + (digits.contains(".") ? "" : ".0") + (plain ? "" : "e" + exponent);
  }
}
