package dev.aevum.tests;

import dev.aevum.compiler.Options;
import dev.aevum.compiler.core.Optimisation;
import java.util.Locale;

/** The ways in which one program can run, which must all agree. */
public enum Form {
  OPTIMISED,
  UNOPTIMISED,
  ASSERTED;

  /** What {@code -Dform=unoptimised} or {@code -Dform=asserted} chose for all test programs. */
  public static Form chosen() {
    return valueOf(System.getProperty("form", "optimised").toUpperCase(Locale.ROOT));
  }

  Options options() {
    return switch (this) {
      case OPTIMISED -> Options.DEFAULT;
      case UNOPTIMISED -> Options.DEFAULT.without(Optimisation.ALL);
      case ASSERTED -> Options.DEFAULT.asserting();
    };
  }
}
