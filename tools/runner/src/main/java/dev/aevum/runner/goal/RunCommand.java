package dev.aevum.runner.goal;

import dev.aevum.engine.toplevel.EngineSession;
import dev.aevum.engine.toplevel.KnownPredicates;
import dev.aevum.engine.toplevel.OpenQuery;
import dev.aevum.runner.terminal.CommandFailure;
import dev.aevum.runner.terminal.ExitStatus;
import dev.aevum.runner.terminal.Terminal;
import dev.aevum.runtime.term.Functor;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Runs a goal once, for its effects. */
@Command(name = "run", description = "Run a goal once, printing only what it prints.")
public final class RunCommand extends GoalCommand {
  private @Nullable String goalText;

  @Option(
      names = {"-g", "--goal"},
      paramLabel = "GOAL",
      description = "The goal to run (default: main).")
  void goal(String text) {
    goalText = text;
  }

  @Override
  public boolean set(String option, String value) {
    if (option.equals("--goal")) {
      goal(value);
      return true;
    }
    return super.set(option, value);
  }

  @Override
  int solve(EngineSession session, Terminal terminal) {
    if (goalText == null && !new KnownPredicates(session).isOwn(Functor.of("main", 0))) {
      if (session.hasInitialization()) {
        return ExitStatus.SUCCESS;
      }
      throw CommandFailure.badInput("the program has no main/0; define it, or name a goal with -g");
    }
    String text = goalText == null ? "main" : goalText;
    try (OpenQuery query = session.ask(new GoalWarnings(session, terminal).read(text).term())) {
      if (query.next()) {
        return ExitStatus.SUCCESS;
      }
    }
    session.flush();
    terminal.warn("the goal failed: " + text);
    return ExitStatus.NO_ANSWER;
  }
}
