package dev.aevum.runner.goal;

import dev.aevum.engine.toplevel.EngineSession;
import dev.aevum.engine.toplevel.OpenQuery;
import dev.aevum.engine.toplevel.Solution;
import dev.aevum.engine.toplevel.TypedGoal;
import dev.aevum.runner.answer.TermValues;
import dev.aevum.runner.history.History;
import dev.aevum.runner.history.HistoryAnswer;
import dev.aevum.runner.option.OptionTimes;
import dev.aevum.runner.terminal.CommandFailure;
import dev.aevum.runner.terminal.ExitStatus;
import dev.aevum.runner.terminal.Terminal;
import dev.aevum.runtime.term.Atom;
import dev.aevum.runtime.term.PrologError;
import dev.aevum.runtime.term.Struct2;
import dev.aevum.runtime.term.Term;
import dev.aevum.runtime.term.Var;
import dev.aevum.runtime.time.Span;
import dev.aevum.runtime.timeline.Timeline;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** What the commands that ask a goal over a window share: the goal, the window and the asking. */
public abstract class HistoryCommand extends QuestionCommand {
  @Option(names = "--from", paramLabel = "T", description = "Leave out what is before this time.")
  @Nullable String from;

  @Option(names = "--to", paramLabel = "T", description = "Leave out what is after this time.")
  @Nullable String to;

  @Override
  final OutputStream printed(Terminal terminal) {
    return terminal.err();
  }

  /** An empty history, over what {@code --from} and {@code --to} leave of a session's timeline. */
  final History blank(EngineSession session) {
    Timeline timeline = session.timeline();
    History.Builder ends = new History.Builder(timeline);
    long first =
        from == null ? Timeline.BEGINNING : ends.keep(OptionTimes.first(session, "--from", from));
    long last =
        to == null ? timeline.last(Atom.INF) : ends.keep(OptionTimes.last(session, "--to", to));
    if (last < first) {
      throw CommandFailure.badInput("--to " + to + " is before --from " + from);
    }
    return ends.build(new Span(first, last));
  }

  /** Asks the goal over the window of a blank history. */
  final History ask(EngineSession session, TypedGoal goal, History blank) {
    Var period = session.newVar();
    History.Builder history = new History.Builder(blank);
    // The window gives the goal its times, so any point will do for now.
    EngineSession timeless = session.at(Timeline.BEGINNING);
    try (OpenQuery query = timeless.askOver(goal.term(), blank.term(blank.window()), period)) {
      while (query.next()) {
        history.add(answer(session.answer(goal)), period);
      }
    } catch (PrologError error) {
      if (needsWindow(error)) {
        throw new CommandFailure(
            ExitStatus.ERROR, session.describe(error) + "\n  hint: give --from and --to");
      }
      throw error;
    }
    session.flush();
    return history.build(blank.window());
  }

  private static boolean needsWindow(PrologError error) {
    return error.ball().deref() instanceof Struct2 ball
        && ball.arg(0) instanceof Struct2 formal
        && formal.arg(0) == Atom.of("bounded_period");
  }

  private static HistoryAnswer answer(Solution solution) {
    List<HistoryAnswer.Binding> bindings = new ArrayList<>();
    for (Map.Entry<String, Term> entry : solution.values().entrySet()) {
      Term value = entry.getValue();
      bindings.add(
          new HistoryAnswer.Binding(
              entry.getKey(), solution.valueText(value), TermValues.json(value, solution)));
    }
    return new HistoryAnswer(bindings, solution.constraints());
  }
}
