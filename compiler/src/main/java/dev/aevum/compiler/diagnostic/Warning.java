package dev.aevum.compiler.diagnostic;

import java.util.Locale;

/** The kinds of warning. Comments in users' programs name them, so no name may change. */
public enum Warning {
  SINGLETON,
  SCATTERED,
  UNDEFINED,
  NOT_CALLABLE,
  UNKNOWN_UNIT,
  UNKNOWN_THEORY,
  UNKNOWN_FLAG,
  UNKNOWN_LIBRARY,
  WRONG_CONTEXT,
  UNSEEN_AMENDMENT,
  UNKNOWN_KEY,
  DATE_QUOTES,
  REVERSED_PERIOD,
  NOT_EVALUABLE,
  INEXACT,
  SIDE_EFFECT,
  MERGED_FACTS,
  HIDDEN_TIME,
  NOT_EXPORTED,
  HIDDEN_IMPORT,
  PRIVATE_TO_TESTS,
  UNUSED_OPTION,
  ENCODING,
  SERIAL_DATES,
  BAD_COMMENT,
  GAP,
  OVERLAP,
  NOT_ENDED,
  NEVER_HOLDS,
  EXPIRING,
  CONFLICT,
  WRONG_TYPE,
  COUNTED_STEPS;

  public String label() {
    return name().toLowerCase(Locale.ROOT);
  }
}
