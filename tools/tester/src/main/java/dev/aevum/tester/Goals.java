package dev.aevum.tester;

import dev.aevum.runtime.context.Context;
import dev.aevum.runtime.database.MissingValues;
import dev.aevum.runtime.link.Origin;
import dev.aevum.runtime.link.Raiser;
import dev.aevum.runtime.machine.Closure;
import dev.aevum.runtime.machine.Frame;
import dev.aevum.runtime.machine.Halt;
import dev.aevum.runtime.machine.LimitExceeded;
import dev.aevum.runtime.machine.Machine;
import dev.aevum.runtime.machine.Query;
import dev.aevum.runtime.syntax.ErrorText;
import dev.aevum.runtime.syntax.Syntax;
import dev.aevum.runtime.syntax.TermWriter;
import dev.aevum.runtime.term.Atom;
import dev.aevum.runtime.term.PrologError;
import dev.aevum.runtime.term.Term;
import dev.aevum.runtime.time.Time;
import dev.aevum.runtime.time.Timeline;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Runs goals on a machine, in the empty context and at one point. */
final class Goals {
  private final Machine m;
  private final long now;

  @SuppressWarnings("UnusedVariable") // While it is reachable, the timeline knows now.
  private final @Nullable Object pin;

  Goals(Machine m, long now) {
    this.m = m;
    this.now = now;
    pin = Timeline.of(m).pin(now);
  }

  Query open(Term goal) {
    return new Query(m, frame(goal));
  }

  /** Keeps the bindings of the first answer. */
  boolean once(Term goal) {
    return Query.once(m, frame(goal));
  }

  private Frame frame(Term goal) {
    return new Closure(goal, Context.EMPTY, Context.EMPTY, Time.point(now)).frame();
  }

  /** The point without Prolog's quotes, or null where the timeline has no present. */
  @Nullable String time() {
    if (now == Time.NOT_GIVEN) {
      return null;
    }
    Term point = Timeline.of(m).term(now);
    return point instanceof Atom date ? date.name : TermWriter.writeq(point, Syntax.of(m));
  }

  /** An error in words, with the rule in which it arose if that is known. */
  String describe(PrologError error) {
    if (error instanceof Halt) {
      return "halt was called";
    }
    if (error instanceof LimitExceeded limit) {
      return limit.description();
    }
    return placed(error) + MissingValues.hints(m, error, Map.of());
  }

  private String placed(PrologError error) {
    String text = Instance.shortened(ErrorText.describe(Raiser.ball(m, error), Syntax.of(m)));
    Origin origin = Origin.of(m, error, now);
    if (origin.rule() == null) {
      return text;
    }
    String place = origin.file() + ":" + origin.line();
    return origin.rule().contains("$test")
        ? text + " (" + place + ")"
        : text + ", in " + origin.rule() + " (" + place + ")";
  }
}
