package dev.aevum.runner.goal;

import dev.aevum.runner.answer.JsonSteps;
import dev.aevum.runner.option.OptionValues;
import dev.aevum.runner.terminal.CommandFailure;
import dev.aevum.runner.terminal.ExitStatus;
import dev.aevum.runner.terminal.Terminal;
import dev.aevum.runtime.explain.Explainer;
import dev.aevum.runtime.explain.Step;
import dev.aevum.runtime.explain.StepText;
import dev.aevum.runtime.machine.Query;
import dev.aevum.runtime.toplevel.Solution;
import dev.aevum.runtime.toplevel.TypedGoal;
import java.io.OutputStream;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Prints each answer of a goal with its proof, or else the nearest misses. */
@Command(name = "explain", description = "Show why a goal holds, or why it does not.")
public final class ExplainCommand extends GoalCommand {
  private @Nullable String goalText;
  private long limit = Long.MAX_VALUE;
  private boolean json;

  @Option(
      names = {"-g", "--goal"},
      required = true,
      paramLabel = "GOAL",
      description = "The goal to explain.")
  void goal(String text) {
    goalText = text;
  }

  @Option(names = "--limit", paramLabel = "N", description = "Explain only the first N answers.")
  void limit(String count) {
    limit = OptionValues.count("--limit", count);
  }

  @Option(names = "--format", paramLabel = "FORMAT", description = "text (default) or json.")
  void format(String name) {
    if (!name.equals("text") && !name.equals("json")) {
      throw CommandFailure.badInput("--format is text or json, not " + name);
    }
    json = name.equals("json");
  }

  @Override
  OutputStream printed(Terminal terminal) {
    return json ? terminal.err() : terminal.out();
  }

  @Override
  int solve(Session session, Terminal terminal) {
    TypedGoal goal = session.read(Objects.requireNonNull(goalText));
    long found = 0;
    try (Explainer explainer = explainer(session, goal);
        Query query = session.ask(goal.term())) {
      for (; found < limit && query.next(); found++) {
        Solution answer = session.answer(goal);
        Step proof = explainer.proof();
        String lines =
            json
                ? JsonSteps.answer(answer, proof)
                : (found > 0 ? "\n" : "") + answer.line() + "\n" + StepText.of(List.of(proof), 1);
        QueryCommand.print(lines, session, terminal.out());
      }
      if (found == 0 && limit > 0) {
        List<Step> misses = explainer.misses();
        QueryCommand.print(
            json ? JsonSteps.misses(misses) : "false\n" + StepText.of(misses, 1),
            session,
            terminal.out());
      }
    }
    return found == 0 ? ExitStatus.NO_ANSWER : ExitStatus.SUCCESS;
  }

  private static Explainer explainer(Session session, TypedGoal goal) {
    try {
      return new Explainer(session.machine(), goal.term(), goal.variables());
    } catch (IllegalStateException untraced) {
      throw CommandFailure.badInput(String.valueOf(untraced.getMessage()));
    }
  }
}
