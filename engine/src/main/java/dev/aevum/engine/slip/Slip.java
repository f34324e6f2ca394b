package dev.aevum.engine.slip;

import org.jspecify.annotations.Nullable;

/** Something that is valid as it is written, and hardly what was meant. */
public record Slip(Kind kind, int offset, String message, @Nullable String hint) {
  /** What is wrong, under the name of its warning. */
  public enum Kind {
    DATE_QUOTES,
    REVERSED_PERIOD,
    NOT_EVALUABLE,
    INEXACT,
    HIDDEN_TIME,
    UNKNOWN_UNIT
  }
}
