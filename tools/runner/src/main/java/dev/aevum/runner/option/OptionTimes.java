package dev.aevum.runner.option;

import dev.aevum.engine.syntax.ErrorText;
import dev.aevum.engine.syntax.SyntaxError;
import dev.aevum.engine.toplevel.EngineSession;
import dev.aevum.runner.terminal.CommandFailure;
import dev.aevum.runtime.term.Atom;
import dev.aevum.runtime.term.Compound;
import dev.aevum.runtime.term.Numeric;
import dev.aevum.runtime.term.PrologError;
import dev.aevum.runtime.term.Term;
import dev.aevum.runtime.timeline.Timeline;
import java.math.BigDecimal;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** Reads the times that options give, as points of a program's timeline. */
public final class OptionTimes {
  private OptionTimes() {}

  /** The first point of what {@code --at} says, or the present if it was not given. */
  public static long now(EngineSession session, @Nullable String at) {
    if (at != null) {
      return first(session, "--at", at);
    }
    try {
      return session.timeline().now(Instant.now());
    } catch (PrologError error) {
      throw CommandFailure.badInput(
          "give --at: " + ErrorText.describe(error.ball(), session.syntax()));
    }
  }

  /** The first point of the time that an option gives. */
  public static long first(EngineSession session, String option, String text) {
    return end(session, option, text, false);
  }

  /** The last point of the time that an option gives, which may be {@code inf}. */
  public static long last(EngineSession session, String option, String text) {
    return end(session, option, text, true);
  }

  private static long end(EngineSession session, String option, String text, boolean last) {
    String problem = "that is not a point of the timeline";
    try {
      Term literal = literal(session, text);
      long point = last ? session.timeline().last(literal) : session.timeline().first(literal);
      if (point >= Timeline.BEGINNING && (last || point != Timeline.INF)) {
        return point;
      }
    } catch (SyntaxError error) {
      problem = error.description();
    } catch (PrologError error) {
      problem = ErrorText.describe(error.ball(), session.syntax());
    }
    throw CommandFailure.badInput(option + " " + text + ": " + problem);
  }

  /** Whether points are written with digits and signs alone: {@code 1/3}, {@code 2024,17}. */
  private static boolean isArithmetic(Timeline timeline) {
    return timeline.isDense() || timeline.declaration() instanceof Compound;
  }

  /** Dates and times need no Prolog quotes on a command line. */
  private static Term literal(EngineSession session, String text) {
    if (OptionValues.isDecimal(text)) {
      return Numeric.of(new BigDecimal(text));
    }
    return text.endsWith(")") || text.endsWith("'") || isArithmetic(session.timeline())
        ? session.parse(text)
        : Atom.of(text);
  }
}
