package dev.aevum.tester;

import dev.aevum.engine.database.MissingValues;
import dev.aevum.engine.error.ErrorContext;
import dev.aevum.engine.goal.Closure;
import dev.aevum.engine.syntax.ErrorText;
import dev.aevum.engine.syntax.Syntax;
import dev.aevum.engine.syntax.TermWriter;
import dev.aevum.engine.toplevel.Origin;
import dev.aevum.runtime.context.Context;
import dev.aevum.runtime.machine.Driver;
import dev.aevum.runtime.machine.Frame;
import dev.aevum.runtime.machine.Halt;
import dev.aevum.runtime.machine.LimitExceeded;
import dev.aevum.runtime.machine.Machine;
import dev.aevum.runtime.term.Atom;
import dev.aevum.runtime.term.PrologError;
import dev.aevum.runtime.term.Term;
import dev.aevum.runtime.time.Time;
import dev.aevum.runtime.timeline.Timeline;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Runs goals on a machine, in the empty context and at one point. */
final class TestGoals {
  private final Machine m;
  private final long now;

  @SuppressWarnings("UnusedVariable") // While it is reachable, the timeline knows now.
  private final @Nullable Object pin;

  TestGoals(Machine m, long now) {
    this.m = m;
    this.now = now;
    pin = Timeline.of(m).pin(now);
  }

  Driver open(Term goal) {
    return new Driver(m, frame(goal));
  }

  /** Keeps the bindings of the first answer. */
  boolean once(Term goal) {
    return Driver.once(m, frame(goal));
  }

  private Frame frame(Term goal) {
    return new Closure(goal, Context.EMPTY, Context.EMPTY, Time.point(now)).frame();
  }

  /** The point without Prolog's quotes, or null where the timeline has no present. */
  @Nullable String time() {
    if (now == Timeline.NOT_GIVEN) {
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
    String text = Instance.shortened(ErrorText.describe(ErrorContext.ball(m, error), Syntax.of(m)));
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
