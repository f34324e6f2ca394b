package dev.aevum.runner.goal;

import dev.aevum.engine.toplevel.EngineSession;
import dev.aevum.engine.toplevel.InitializationFaults;
import dev.aevum.engine.toplevel.TypedGoal;
import dev.aevum.runner.terminal.CommandFailure;
import dev.aevum.runner.terminal.Terminal;
import dev.aevum.runtime.term.PrologError;
import dev.aevum.runtime.term.Term;
import java.util.List;

/** Warns of what does not stop a command: slips, and initialization goals that do not succeed. */
public final class GoalWarnings implements InitializationFaults {
  private final EngineSession session;
  private final Terminal terminal;

  public GoalWarnings(EngineSession session, Terminal terminal) {
    this.session = session;
    this.terminal = terminal;
  }

  @Override
  public void failed(Term goal) {
    warnOfInitialization(goal, "failed");
  }

  @Override
  public void raised(Term goal, PrologError error) {
    if (!error.isCatchable()) {
      throw error;
    }
    warnOfInitialization(goal, "raised an error: " + session.describe(error));
  }

  private void warnOfInitialization(Term goal, String outcome) {
    session.flush();
    terminal.warn("the initialization goal " + session.text(goal) + " " + outcome);
  }

  /** Reads a goal, and warns of the slips in it. */
  public TypedGoal read(String text) {
    TypedGoal goal = readQuietly(session, text);
    review(List.of(text));
    return goal;
  }

  /** Reads a goal without warnings. One that cannot be read is bad input. */
  public static TypedGoal readQuietly(EngineSession session, String text) {
    try {
      return TypedGoal.read(session, text);
    } catch (IllegalArgumentException e) {
      throw CommandFailure.badInput(String.valueOf(e.getMessage()));
    }
  }

  /** Warns of the slips in goals or facts that have been read. */
  public void review(List<String> texts) {
    for (String text : texts) {
      for (String warning : TypedGoal.slips(session, text)) {
        terminal.warn(warning);
      }
    }
  }
}
