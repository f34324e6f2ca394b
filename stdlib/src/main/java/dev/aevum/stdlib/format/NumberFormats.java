package dev.aevum.stdlib.format;

import dev.aevum.runtime.arithmetic.Exact;
import dev.aevum.runtime.term.Numeric;
import dev.aevum.runtime.term.Real;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;

/** The numeric directives. Digits come from the exact value, so big numbers lose none. */
final class NumberFormats {
  private NumberFormats() {}

  /** An integer with its last digits after a point, and the rest in groups of three if asked. */
  static String scaled(BigInteger integer, int places, boolean grouped) {
    String text = new BigDecimal(integer, places).toPlainString();
    return grouped ? grouped(text, 3, ',') : text;
  }

  /** Puts a separator between groups of the digits before the point. */
  static String grouped(String number, int size, char separator) {
    int first = number.startsWith("-") ? 1 : 0;
    int end = number.contains(".") ? number.indexOf('.') : number.length();
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < number.length(); i++) {
      if (size > 0 && i > first && i < end && (end - i) % size == 0) {
        text.append(separator);
      }
      text.append(number.charAt(i));
    }
    return text.toString();
  }

  /** So many digits after the point. */
  static String fixed(Numeric number, int places) {
    BigDecimal size =
        magnitude(number).divide(new BigDecimal(number.denominator()), places, rounding(number));
    return sign(number) + size.toPlainString();
  }

  /** As C's {@code %e}. */
  static String exponential(Numeric number, int places) {
    return sign(number) + exponential(significant(number, places + 1), places);
  }

  /** As C's {@code %g}: so many significant digits, without trailing zeros. */
  static String general(Numeric number, int precision) {
    int digits = Math.max(precision, 1);
    BigDecimal size = significant(number, digits).stripTrailingZeros();
    boolean plain = exponent(size) >= -4 && exponent(size) < digits;
    return sign(number) + (plain ? size.toPlainString() : exponential(size, size.precision() - 1));
  }

  /** The fewest digits that tell a float apart, with an exponent if more zeros would pad them. */
  static String shortest(double value, int zeros) {
    BigDecimal size = Exact.shortest(Math.abs(value));
    int padding = Math.max(-size.scale(), -exponent(size));
    String text =
        zeros == 0 || padding > zeros
            ? exponential(size, Math.max(1, size.precision() - 1))
            : size.setScale(Math.max(1, size.scale())).toPlainString();
    return sign(new Real(value)) + text;
  }

  private static String exponential(BigDecimal size, int places) {
    int exponent = exponent(size);
    String mantissa =
        size.movePointLeft(exponent).setScale(places, RoundingMode.UNNECESSARY).toPlainString();
    return mantissa
        + (exponent < 0 ? "e-" : "e+")
        + (Math.abs(exponent) < 10 ? "0" : "")
        + Math.abs(exponent);
  }

  private static int exponent(BigDecimal size) {
    return size.signum() == 0 ? 0 : size.precision() - size.scale() - 1;
  }

  private static BigDecimal significant(Numeric number, int digits) {
    return magnitude(number)
        .divide(new BigDecimal(number.denominator()), new MathContext(digits, rounding(number)));
  }

  /** An exact half rounds away from zero, as money does; a float rounds as it does in C. */
  private static RoundingMode rounding(Numeric number) {
    return number instanceof Real ? RoundingMode.HALF_EVEN : RoundingMode.HALF_UP;
  }

  private static BigDecimal magnitude(Numeric number) {
    return new BigDecimal(number.numerator().abs());
  }

  private static String sign(Numeric number) {
    return number.numerator().signum() < 0 ? "-" : "";
  }
}
