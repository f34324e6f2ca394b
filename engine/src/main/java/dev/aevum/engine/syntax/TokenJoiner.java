package dev.aevum.engine.syntax;

import dev.aevum.runtime.term.Meter;
import org.jspecify.annotations.Nullable;

/** Joins tokens, with a space only where two would read as something else. */
final class TokenJoiner {
  /** A buffer doubles as it grows, and is copied at the end. */
  private static final int BYTES_PER_CHARACTER = 4;

  private final StringBuilder text = new StringBuilder();
  private @Nullable String prefixOperator;
  private int metered;

  void add(String token) {
    if (token.isEmpty()) {
      return;
    }
    if (text.length() > 0 && wouldFuse(text.codePointBefore(text.length()), token.codePointAt(0))) {
      text.append(' ');
    }
    text.append(token);
    if (text.length() - metered >= Meter.BATCH) {
      Meter.charge((long) text.length() - metered, (long) text.length() * BYTES_PER_CHARACTER);
      metered = text.length();
    }
    prefixOperator = null;
  }

  void addPrefixOperator(String name) {
    add(name);
    prefixOperator = name;
  }

  private boolean wouldFuse(int last, int first) {
    if (prefixOperator != null
        && (first == '(' || (prefixOperator.equals("-") && Characters.isDigit(first)))) {
      return true;
    }
    if (first == '\'') {
      return last == '\'' || Characters.isDigit(last);
    }
    return Characters.isAlphanumeric(last)
        ? Characters.isAlphanumeric(first)
        : Characters.isSymbol(last) && Characters.isSymbol(first);
  }

  @Override
  public String toString() {
    return text.toString();
  }
}
