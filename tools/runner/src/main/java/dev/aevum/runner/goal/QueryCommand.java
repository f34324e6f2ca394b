package dev.aevum.runner.goal;

import dev.aevum.engine.toplevel.EngineSession;
import dev.aevum.engine.toplevel.OpenQuery;
import dev.aevum.engine.toplevel.TypedGoal;
import dev.aevum.runner.answer.AnswerFormat;
import dev.aevum.runner.answer.TextAnswers;
import dev.aevum.runner.option.OptionValues;
import dev.aevum.runner.terminal.ExitStatus;
import dev.aevum.runner.terminal.StandardOutput;
import dev.aevum.runner.terminal.Terminal;
import java.io.OutputStream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Prints the answers of a goal as they are found. */
@Command(name = "query", description = "Print the answers of a goal.")
public final class QueryCommand extends QuestionCommand {

  private long limit = Long.MAX_VALUE;
  private AnswerFormat format = new TextAnswers();

  @Option(names = "--limit", paramLabel = "N", description = "Stop after N answers.")
  void limit(String count) {
    limit = OptionValues.count("--limit", count);
  }

  @Option(names = "--format", paramLabel = "FORMAT", description = "text (default), json or csv.")
  void format(String name) {
    format = AnswerFormat.named(name);
  }

  @Override
  public boolean set(String option, String value) {
    switch (option) {
      case "--limit" -> limit(value);
      case "--format" -> format(value);
      default -> {
        return super.set(option, value);
      }
    }
    return true;
  }

  @Override
  OutputStream printed(Terminal terminal) {
    return format.isData() ? terminal.err() : terminal.out();
  }

  @Override
  int solve(EngineSession session, Terminal terminal) {
    TypedGoal goal = new GoalWarnings(session, terminal).read(question.text());
    print(format.header(goal.shownNames()), session, terminal.out());
    long found = 0;
    try (OpenQuery query = session.ask(goal.term())) {
      for (; found < limit && query.next(); found++) {
        print(format.answer(session.answer(goal)), session, terminal.out());
      }
    }
    if (found == 0) {
      print(format.noAnswer(), session, terminal.out());
      return ExitStatus.NO_ANSWER;
    }
    return ExitStatus.SUCCESS;
  }

  /** Flushes at once, because the next answer may take long or never come. */
  static void print(String lines, EngineSession session, StandardOutput out) {
    if (!lines.isEmpty()) {
      session.flush();
      out.freshLine();
      out.print(lines);
      out.flush();
    }
  }
}
