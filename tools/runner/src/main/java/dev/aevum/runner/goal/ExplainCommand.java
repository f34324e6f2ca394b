package dev.aevum.runner.goal;

import dev.aevum.engine.explain.Explainer;
import dev.aevum.engine.explain.ExplanationStep;
import dev.aevum.engine.explain.StepText;
import dev.aevum.engine.toplevel.EngineSession;
import dev.aevum.engine.toplevel.OpenQuery;
import dev.aevum.engine.toplevel.Solution;
import dev.aevum.engine.toplevel.TypedGoal;
import dev.aevum.runner.answer.ExplanationLines;
import dev.aevum.runner.option.FormatOption;
import dev.aevum.runner.option.OptionValues;
import dev.aevum.runner.terminal.CommandFailure;
import dev.aevum.runner.terminal.ExitStatus;
import dev.aevum.runner.terminal.Terminal;
import java.io.OutputStream;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Prints each answer of a goal with its proof, or else the nearest misses. */
@Command(name = "explain", description = "Show why a goal holds, or why it does not.")
public final class ExplainCommand extends QuestionCommand {

  @Mixin private FormatOption format = new FormatOption();

  @Option(names = "--brief", description = "Show only values, inputs and table rows.")
  private boolean brief;

  private long limit = Long.MAX_VALUE;

  @Option(names = "--limit", paramLabel = "N", description = "Explain only the first N answers.")
  void limit(String count) {
    limit = OptionValues.count("--limit", count);
  }

  @Override
  OutputStream printed(Terminal terminal) {
    return format.isJson() ? terminal.err() : terminal.out();
  }

  @Override
  int solve(EngineSession session, Terminal terminal) {
    TypedGoal goal = new GoalWarnings(session, terminal).read(question.text());
    long found = 0;
    try (Explainer explainer = explainer(session, goal);
        OpenQuery query = session.ask(goal.term())) {
      for (; found < limit && query.next(); found++) {
        Solution answer = session.answer(goal);
        ExplanationStep proof = brief ? explainer.brief() : explainer.proof();
        String lines =
            format.isJson()
                ? ExplanationLines.answer(answer, proof)
                : (found > 0 ? "\n" : "") + answer.line() + "\n" + StepText.of(List.of(proof), 1);
        QueryCommand.print(lines, session, terminal.out());
      }
      if (found == 0 && limit > 0) {
        List<ExplanationStep> misses = explainer.misses();
        QueryCommand.print(
            format.isJson() ? ExplanationLines.misses(misses) : "false\n" + StepText.of(misses, 1),
            session,
            terminal.out());
      }
    }
    return found == 0 ? ExitStatus.NO_ANSWER : ExitStatus.SUCCESS;
  }

  private static Explainer explainer(EngineSession session, TypedGoal goal) {
    try {
      return session.explainer(goal);
    } catch (IllegalStateException untraced) {
      throw CommandFailure.badInput(String.valueOf(untraced.getMessage()));
    }
  }
}
