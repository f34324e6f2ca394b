package dev.aevum.engine.syntax;

/** The classes of characters that tokens are made of. No class holds {@link SourceText#END}. */
public final class Characters {
  private Characters() {}

  /** Whether a number is the code of a character. */
  public static boolean isCode(long code) {
    return code >= 0
        && code <= Character.MAX_CODE_POINT
        && (code < Character.MIN_SURROGATE || code > Character.MAX_SURROGATE);
  }

  static boolean isLayout(int c) {
    return c < 128
        ? c == ' ' || (c >= '\t' && c <= '\r')
        : Character.isSpaceChar(c) || c == 0x85 || c == 0xFEFF;
  }

  static boolean isDigit(int c) {
    return c >= '0' && c <= '9';
  }

  /** The value of a digit in a radix, or -1. */
  static int digit(int c, int radix) {
    return c >= 0 && c < 128 ? Character.digit(c, radix) : -1;
  }

  static boolean startsVariable(int c) {
    return c < 128
        ? (c >= 'A' && c <= 'Z') || c == '_'
        : Character.isLetter(c) && (Character.isUpperCase(c) || Character.isTitleCase(c));
  }

  static boolean startsName(int c) {
    return c < 128 ? c >= 'a' && c <= 'z' : Character.isLetter(c) && !startsVariable(c);
  }

  static boolean isAlphanumeric(int c) {
    return c < 128
        ? startsName(c) || isDigit(c) || startsVariable(c)
        : Character.isUnicodeIdentifierPart(c)
            && !Character.isIdentifierIgnorable(c)
            && !isSymbol(c);
  }

  static boolean isSymbol(int c) {
    if (c < 128) {
      return c > 0 && "+-*/\\^<>=~:.?@#&$".indexOf(c) >= 0;
    }
    int type = Character.getType(c);
    return type == Character.MATH_SYMBOL
        || type == Character.CURRENCY_SYMBOL
        || (type == Character.OTHER_SYMBOL && c != 0xFFFD);
  }

  /** Whether a character shows as itself between quotes. */
  static boolean isVisible(int c) {
    return c == ' ' || !(Character.isISOControl(c) || isLayout(c));
  }
}
