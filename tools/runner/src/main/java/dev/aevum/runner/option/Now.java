package dev.aevum.runner.option;

import dev.aevum.runner.terminal.CommandFailure;
import dev.aevum.runtime.machine.Machine;
import dev.aevum.runtime.syntax.ErrorText;
import dev.aevum.runtime.syntax.Syntax;
import dev.aevum.runtime.syntax.SyntaxError;
import dev.aevum.runtime.syntax.TermReader;
import dev.aevum.runtime.term.Atom;
import dev.aevum.runtime.term.Compound;
import dev.aevum.runtime.term.Numeric;
import dev.aevum.runtime.term.PrologError;
import dev.aevum.runtime.term.Term;
import dev.aevum.runtime.time.Time;
import dev.aevum.runtime.time.Timeline;
import java.math.BigDecimal;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** Decides the point at which a command's goals run. */
public final class Now {
  private Now() {}

  /** The first point of what {@code --at} says, or the present if it was not given. */
  public static long of(Machine m, @Nullable String at) {
    String option = at == null ? "give --at" : "--at " + at;
    try {
      Timeline timeline = Timeline.of(m);
      if (at == null) {
        return timeline.now(Instant.now());
      }
      long point = timeline.first(literal(m, at));
      if (point < Time.BEGINNING || point == Time.INF) {
        throw CommandFailure.badInput(option + ": that is not a point of the timeline");
      }
      return point;
    } catch (SyntaxError error) {
      throw CommandFailure.badInput(option + ": " + error.description());
    } catch (PrologError error) {
      throw CommandFailure.badInput(option + ": " + ErrorText.describe(error.ball(), Syntax.of(m)));
    }
  }

  /** Whether points are written with digits and signs alone: {@code 1/3}, {@code 2024,17}. */
  private static boolean isArithmetic(Timeline timeline) {
    return timeline.isDense() || timeline.declaration() instanceof Compound;
  }

  /** Dates and times need no Prolog quotes on a command line. */
  public static Term literal(Machine m, String text) {
    if (OptionValues.isDecimal(text)) {
      return Numeric.of(new BigDecimal(text));
    }
    return text.endsWith(")") || text.endsWith("'") || isArithmetic(Timeline.of(m))
        ? TermReader.parse(text, Syntax.of(m), m).term()
        : Atom.of(text);
  }
}
