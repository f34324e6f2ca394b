package dev.aevum.engine.syntax;

import dev.aevum.runtime.term.Int;
import dev.aevum.runtime.term.Numeric;
import dev.aevum.runtime.term.Real;
import java.math.BigDecimal;
import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/** Reads unsigned numbers. */
final class NumberToken {
  /** So many digits fit a long in any radix. */
  private static final int SHORT = 12;

  /** BigInteger parses in quadratic time, so longer digit strings are split. */
  private static final int LONG = 2000;

  private NumberToken() {}

  /** Reads from a digit. */
  static Numeric read(TextCursor in) {
    int start = in.offset;
    if (in.peek() == '0') {
      Numeric prefixed = afterZero(in);
      if (prefixed != null) {
        return prefixed;
      }
    }
    String whole = digits(in, 10);
    int next = in.peek();
    if (next == '.' && Characters.isDigit(in.peek(1))) {
      in.take();
      return fraction(in, start, whole + "." + digits(in, 10));
    }
    if (startsExponent(in) && !in.syntax.flags().iso()) {
      return withExponent(in, start, whole);
    }
    if (next == 'r' && Characters.isDigit(in.peek(1))) {
      in.take();
      BigInteger denominator = big(digits(in, 10), 10);
      if (denominator.signum() == 0) {
        throw new SyntaxError(start, "the denominator of this rational is zero");
      }
      return Numeric.of(big(whole, 10), denominator);
    }
    if (next == '\'' && whole.length() <= 2 && !in.syntax.flags().iso()) {
      int radix = Integer.parseInt(whole);
      if (Characters.digit(in.peek(1), radix) >= 0) {
        in.take();
        return integer(digits(in, radix), radix);
      }
    }
    return integer(whole, 10);
  }

  static Numeric negated(Numeric number) {
    return number instanceof Real real
        ? new Real(-real.value)
        : Numeric.of(number.numerator().negate(), number.denominator());
  }

  private static @Nullable Numeric afterZero(TextCursor in) {
    int mark = in.peek(1);
    if (mark == '\'') {
      return characterCode(in);
    }
    int radix = mark == 'x' ? 16 : mark == 'o' ? 8 : mark == 'b' ? 2 : 0;
    if (radix == 0 || Characters.digit(in.peek(2), radix) < 0) {
      return null;
    }
    in.offset += 2;
    return integer(digits(in, radix), radix);
  }

  private static Numeric characterCode(TextCursor in) {
    int start = in.offset;
    in.offset += 2;
    boolean strict = in.syntax.flags().iso();
    int c = in.take();
    if (c == '\\') {
      c = QuotedText.escape(in);
    } else if (c == '\'' ? !in.skip("'") && strict : c == '\n' || (c < ' ' && strict)) {
      c = QuotedText.NOTHING;
    }
    if (c < 0) {
      throw new SyntaxError(
          start, "0' needs a character", "write 0''' for a quote, 0'\\n for a new line");
    }
    return Int.of(c);
  }

  private static String digits(TextCursor in, int radix) {
    int start = in.offset;
    boolean grouped = false;
    while (true) {
      int c = in.peek();
      if (Characters.digit(c, radix) < 0) {
        if (c != '_' || Characters.digit(in.peek(1), radix) < 0 || in.syntax.flags().iso()) {
          return grouped ? in.since(start).replace("_", "") : in.since(start);
        }
        grouped = true;
      }
      in.take();
    }
  }

  private static Numeric integer(String digits, int radix) {
    return digits.length() <= SHORT
        ? Int.of(Long.parseLong(digits, radix))
        : Numeric.of(big(digits, radix));
  }

  private static BigInteger big(String digits, int radix) {
    if (digits.length() <= LONG) {
      return new BigInteger(digits, radix);
    }
    int half = digits.length() / 2;
    return big(digits.substring(0, half), radix)
        .multiply(BigInteger.valueOf(radix).pow(digits.length() - half))
        .add(big(digits.substring(half), radix));
  }

  private static Numeric fraction(TextCursor in, int start, String decimal) {
    if (startsExponent(in)) {
      return withExponent(in, start, decimal);
    }
    if (decimal.equals("1.0") && in.skip("Inf")) {
      return new Real(Double.POSITIVE_INFINITY);
    }
    if (decimal.equals("1.5") && in.skip("NaN")) {
      return new Real(Double.NaN);
    }
    return in.syntax.exactDecimals() ? Numeric.of(new BigDecimal(decimal)) : real(start, decimal);
  }

  private static boolean startsExponent(TextCursor in) {
    if (in.peek() != 'e' && in.peek() != 'E') {
      return false;
    }
    return Characters.isDigit(in.peek(in.peek(1) == '+' || in.peek(1) == '-' ? 2 : 1));
  }

  /** An exponent always makes a float, which is how to write one where decimals are exact. */
  private static Real withExponent(TextCursor in, int start, String mantissa) {
    int exponent = in.offset;
    in.take();
    do {
      in.take();
    } while (Characters.isDigit(in.peek()));
    return real(start, mantissa + in.since(exponent));
  }

  private static Real real(int start, String text) {
    double value = Double.parseDouble(text);
    if (Double.isInfinite(value)) {
      throw new SyntaxError(start, "this number is too large for a float");
    }
    return new Real(value);
  }
}
