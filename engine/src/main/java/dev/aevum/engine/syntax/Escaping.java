package dev.aevum.engine.syntax;

import java.util.function.IntPredicate;

/** Shows characters that would steer a terminal, or break a document, as Prolog escapes. */
public final class Escaping {
  private Escaping() {}

  /** The text with a hexadecimal escape for each code point that acts where it will be shown. */
  public static String escape(String text, IntPredicate acts) {
    StringBuilder shown = new StringBuilder();
    for (int c : text.codePoints().toArray()) {
      if (acts.test(c)) {
        shown.append("\\x").append(Integer.toHexString(c)).append('\\');
      } else {
        shown.appendCodePoint(c);
      }
    }
    return shown.toString();
  }
}
