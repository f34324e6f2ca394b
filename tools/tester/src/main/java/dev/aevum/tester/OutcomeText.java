package dev.aevum.tester;

import dev.aevum.engine.syntax.ErrorText;
import dev.aevum.engine.syntax.TermWriter;
import dev.aevum.engine.toplevel.EngineSession;
import dev.aevum.engine.toplevel.Origin;
import dev.aevum.runtime.machine.Halt;
import dev.aevum.runtime.machine.LimitExceeded;
import dev.aevum.runtime.term.Atom;
import dev.aevum.runtime.term.PrologError;
import dev.aevum.runtime.term.Term;
import dev.aevum.runtime.timeline.Timeline;
import org.jspecify.annotations.Nullable;

/** The time and the errors of a test, as its report words them. */
final class OutcomeText {
  private OutcomeText() {}

  /** The point without Prolog's quotes, or null where the timeline has no present. */
  static @Nullable String time(EngineSession session) {
    long now = session.now();
    if (now == Timeline.NOT_GIVEN) {
      return null;
    }
    Term point = session.timeline().term(now);
    return point instanceof Atom date ? date.name : TermWriter.writeq(point, session.syntax());
  }

  /** An error in words, with the rule in which it arose if that is known. */
  static String error(EngineSession session, PrologError error) {
    if (error instanceof Halt) {
      return "halt was called";
    }
    if (error instanceof LimitExceeded limit) {
      return limit.description();
    }
    return placed(session, error) + session.hints(error);
  }

  private static String placed(EngineSession session, PrologError error) {
    String text = Instance.shortened(ErrorText.describe(session.ball(error), session.syntax()));
    Origin origin = session.origin(error);
    if (origin.rule() == null) {
      return text;
    }
    String place = origin.file() + ":" + origin.line();
    return origin.rule().contains("$test")
        ? text + " (" + place + ")"
        : text + ", in " + origin.rule() + " (" + place + ")";
  }
}
