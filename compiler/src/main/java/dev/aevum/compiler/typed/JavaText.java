package dev.aevum.compiler.typed;

import java.util.Locale;

/** Puts text into Java source so that it stays text, whatever encoding javac assumes. */
final class JavaText {
  private static final char DELETE = 0x7f;

  private JavaText() {}

  static String literal(String text) {
    StringBuilder out = new StringBuilder("\"");
    for (int i = 0; i < text.length(); i++) {
      char unit = text.charAt(i);
      if (unit == '"' || unit == '\\') {
        out.append('\\').append(unit);
      } else if (unit < ' ' || unit == DELETE) {
        // In octal, because javac takes the Unicode escape of a line feed for the end of the line.
        out.append(String.format(Locale.ROOT, "\\%03o", (int) unit));
      } else {
        out.append(unit);
      }
    }
    return out.append('"').toString();
  }

  /** Text for a doc comment, which it can neither end nor add a tag or an escape to. */
  static String comment(String text) {
    StringBuilder out = new StringBuilder();
    for (int character : text.codePoints().toArray()) {
      if (Character.isISOControl(character)
          || !Character.isDefined(character)
          || Character.getType(character) == Character.SURROGATE) {
        out.append('?');
      } else if (character > DELETE || "<>&@*/\\{}".indexOf(character) >= 0) {
        out.append("&#").append(character).append(';');
      } else {
        out.append((char) character);
      }
    }
    return out.toString();
  }

  /** A whole source with Unicode escapes for all that is not ASCII. */
  static String ascii(String source) {
    StringBuilder out = new StringBuilder();
    for (int i = 0; i < source.length(); i++) {
      char unit = source.charAt(i);
      out.append(unit > DELETE ? String.format(Locale.ROOT, "\\u%04x", (int) unit) : unit);
    }
    return out.toString();
  }
}
