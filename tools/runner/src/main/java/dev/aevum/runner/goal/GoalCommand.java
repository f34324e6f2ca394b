package dev.aevum.runner.goal;

import dev.aevum.engine.limit.Limits;
import dev.aevum.engine.load.Programs;
import dev.aevum.engine.syntax.ErrorText;
import dev.aevum.engine.toplevel.EngineSession;
import dev.aevum.runner.option.GivenOption;
import dev.aevum.runner.option.OptionTimes;
import dev.aevum.runner.option.RunOptions;
import dev.aevum.runner.option.StoreOption;
import dev.aevum.runner.terminal.Action;
import dev.aevum.runner.terminal.CommandFailure;
import dev.aevum.runner.terminal.ExitStatus;
import dev.aevum.runner.terminal.Terminal;
import dev.aevum.runtime.machine.Halt;
import dev.aevum.runtime.machine.LimitExceeded;
import dev.aevum.runtime.program.Program;
import dev.aevum.runtime.term.Meter;
import dev.aevum.runtime.term.PrologError;
import java.io.OutputStream;
import picocli.CommandLine.Mixin;

/** What the commands that run goals share: now, limits, facts, initialization and errors. */
public abstract class GoalCommand implements Action {
  @Mixin RunOptions options = new RunOptions();
  @Mixin StoreOption store = new StoreOption();
  @Mixin GivenOption given = new GivenOption();

  /** Sets an option by its long name, without picocli. False if there is no such one. */
  public boolean set(String option, String value) {
    switch (option) {
      case "--store" -> store.set(value);
      case "--given" -> given.add(value);
      default -> {
        return options.set(option, value);
      }
    }
    return true;
  }

  /** Whether every required option has been set. */
  public boolean isComplete() {
    return true;
  }

  /** Whether it has a limit on its time. */
  public final boolean isTimed() {
    return options.nanosecondsOr(Limits.NONE) != Limits.NONE;
  }

  /** Where the program's own output goes. */
  OutputStream printed(Terminal terminal) {
    return terminal.out();
  }

  /** Adds the facts of {@code --given} to an initialized session. */
  void supplyFacts(EngineSession session) {
    given.supply(session);
  }

  /** Warns of the slips in the facts that have been supplied. */
  void reviewFacts(GoalWarnings warnings) {
    warnings.review(given.facts());
  }

  /** Does the command's own part, after initialization, and gives the exit status. */
  abstract int solve(EngineSession session, Terminal terminal);

  /** Runs on the program in the jar that holds this class. */
  @Override
  public final int execute(Terminal terminal) {
    Program program;
    try {
      program = Programs.load(GoalCommand.class.getClassLoader());
    } catch (IllegalArgumentException e) {
      throw CommandFailure.badInput(String.valueOf(e.getMessage()));
    }
    return execute(program, terminal);
  }

  /** Runs on a program, and gives the exit status. */
  public final int execute(Program program, Terminal terminal) {
    try {
      return run(store.start(program), terminal);
    } finally {
      release(program);
    }
  }

  private static void release(Program program) {
    try {
      StoreOption.release(program);
    } catch (PrologError error) {
      throw CommandFailure.badInput(
          ErrorText.describe(error.ball(), new EngineSession(program).syntax()));
    }
  }

  /** Does the command's own part in a session whose limits and errors the caller sees to. */
  public final void executeIn(EngineSession session, Terminal terminal) {
    solve(session, terminal);
  }

  private int run(EngineSession fresh, Terminal terminal) {
    EngineSession session = fresh.at(OptionTimes.now(fresh, options.at()));
    session.attach(terminal.in(), printed(terminal), terminal.err());
    GoalWarnings warnings = new GoalWarnings(session, terminal);
    if (options.hasLimits()) {
      session.limit(options.limits());
    }
    // The limits cover the printing of answers too.
    Meter previous = Meter.use(session.meter());
    try {
      try {
        session.initialize(warnings);
        supplyFacts(session);
        reviewFacts(warnings);
        return solve(session, terminal);
      } finally {
        Meter.use(previous);
        session.flush();
      }
    } catch (Halt halt) {
      return halt.status();
    } catch (LimitExceeded limit) {
      throw RunOptions.stoppedBy(limit);
    } catch (PrologError error) {
      throw new CommandFailure(ExitStatus.ERROR, session.describe(error));
    }
  }
}
