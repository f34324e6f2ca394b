package dev.aevum.engine.toplevel;

import dev.aevum.engine.database.MissingValues;
import dev.aevum.engine.error.ErrorContext;
import dev.aevum.engine.error.MethodNames;
import dev.aevum.engine.syntax.ErrorText;
import dev.aevum.engine.syntax.Syntax;
import dev.aevum.engine.syntax.TermWriter;
import dev.aevum.runtime.machine.Machine;
import dev.aevum.runtime.term.Atom;
import dev.aevum.runtime.term.Cons;
import dev.aevum.runtime.term.PrologError;
import dev.aevum.runtime.term.Term;
import dev.aevum.runtime.time.Time;
import dev.aevum.runtime.timeline.Timeline;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Where an error arose.
 *
 * @param rule the innermost compiled predicate of the program that was running, if that is known
 * @param line 0 if it is not known
 * @param context the list of unit descriptors
 * @param time a point, a period as a list, or {@code now} on a tuple timeline that was given none
 */
public record Origin(
    @Nullable String rule, @Nullable String file, int line, Term context, Term time) {

  /** The origin of an error in a query that was asked at a point, in the empty context. */
  public static Origin of(Machine m, PrologError error, long now) {
    Timeline timeline = Timeline.of(m);
    Term context = Objects.requireNonNullElse(error.context(), Atom.NIL);
    Time when = error.time() instanceof Time told ? told : Time.point(now);
    Term time = term(timeline, when);
    StackWalker.StackFrame rule = error.calls().rule();
    return rule == null
        ? new Origin(null, null, 0, context, time)
        : new Origin(
            MethodNames.predicate(rule.getMethodName()),
            rule.getFileName(),
            rule.getLineNumber(),
            context,
            time);
  }

  private static Term term(Timeline timeline, Time time) {
    if (time.end() == Timeline.NOT_GIVEN) {
      return Atom.of("now");
    }
    return time.isPeriod() && time.start() != time.end()
        ? Cons.list(timeline.term(time.start()), timeline.term(time.end()))
        : timeline.term(time.start());
  }

  /** An error in words, and on a second line where it arose, if that says anything. */
  public static String report(Machine m, PrologError error, long now) {
    return report(m, error, now, Map.of());
  }

  /** The same, for a query that was given some values by name. */
  public static String report(Machine m, PrologError error, long now, Map<String, Term> inputs) {
    String text = ErrorText.describe(ErrorContext.ball(m, error), Syntax.of(m));
    Origin origin = of(m, error, now);
    boolean placed = origin.rule != null || error.context() != null || error.time() != null;
    return (placed ? text + "\n  " + origin.describe(Syntax.of(m)) : text)
        + MissingValues.hints(m, error, inputs);
  }

  /** For a person: {@code in price/2 (shop.pl:12), in context [sale], at '2024-05-01'}. */
  public String describe(Syntax syntax) {
    String place = rule == null ? "" : "in " + rule + " (" + file + ":" + line + "), ";
    return place
        + "in context "
        + TermWriter.writeq(context, syntax)
        + (time instanceof Cons ? ", during " : ", at ")
        + TermWriter.writeq(time, syntax);
  }
}
