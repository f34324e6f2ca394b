package dev.aevum.runner.goal;

import dev.aevum.runner.option.Now;
import dev.aevum.runner.option.OptionValues;
import dev.aevum.runner.terminal.Action;
import dev.aevum.runner.terminal.CommandFailure;
import dev.aevum.runner.terminal.ExitStatus;
import dev.aevum.runner.terminal.Terminal;
import dev.aevum.runtime.link.Program;
import dev.aevum.runtime.machine.Halt;
import dev.aevum.runtime.machine.LimitExceeded;
import dev.aevum.runtime.machine.Limits;
import dev.aevum.runtime.machine.Machine;
import dev.aevum.runtime.store.Stores;
import dev.aevum.runtime.syntax.ErrorText;
import dev.aevum.runtime.syntax.Syntax;
import dev.aevum.runtime.term.Meter;
import dev.aevum.runtime.term.PrologError;
import java.io.OutputStream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** What the commands that run goals share: now, limits, initialization and uncaught errors. */
public abstract class GoalCommand implements Action {
  private @Nullable String at;
  private @Nullable String store;
  private long timeout = Limits.NONE;
  private long maxInferences = Limits.NONE;
  private long maxMemory = Limits.NONE;

  @Option(
      names = "--at",
      paramLabel = "T",
      description = "What now is: a date, a year, or any other point of the program's timeline.")
  final void at(String point) {
    at = point;
  }

  @Option(
      names = "--store",
      paramLabel = "PLACE",
      description = "Keep the objects of classes in this file, or at this JDBC URL.")
  final void store(String place) {
    store = place;
  }

  @Option(
      names = "--timeout",
      paramLabel = "DURATION",
      description = "Stop after this long: 500ms, 5s, 2m, 1h, or plain seconds.")
  final void timeout(String duration) {
    timeout = OptionValues.nanoseconds("--timeout", duration);
  }

  @Option(names = "--max-inferences", paramLabel = "N", description = "Stop after N calls.")
  final void maxInferences(String count) {
    maxInferences = OptionValues.count("--max-inferences", count);
  }

  @Option(
      names = "--max-memory",
      paramLabel = "SIZE",
      description = "Stop when the query keeps more than this alive: 512k, 64m, 2g.")
  final void maxMemory(String size) {
    maxMemory = OptionValues.bytes("--max-memory", size);
  }

  /** Sets an option by its long name, without picocli. False if there is no such one. */
  public boolean set(String option, String value) {
    switch (option) {
      case "--at" -> at(value);
      case "--store" -> store(value);
      case "--timeout" -> timeout(value);
      case "--max-inferences" -> maxInferences(value);
      case "--max-memory" -> maxMemory(value);
      default -> {
        return false;
      }
    }
    return true;
  }

  /** Whether every required option has been set. */
  public boolean isComplete() {
    return true;
  }

  /** Where the program's own output goes. */
  OutputStream printed(Terminal terminal) {
    return terminal.out();
  }

  /** Does the command's own part, after initialization, and gives the exit status. */
  abstract int solve(Session session, Terminal terminal);

  /** Runs on the program in the jar that holds this class. */
  @Override
  public final int execute(Terminal terminal) {
    Program program;
    try {
      program = new Program(GoalCommand.class.getClassLoader());
    } catch (IllegalArgumentException e) {
      throw CommandFailure.badInput(String.valueOf(e.getMessage()));
    }
    return execute(program, terminal);
  }

  /** Runs on a program, and gives the exit status. */
  public final int execute(Program program, Terminal terminal) {
    if (program.image().declarations("class").isEmpty()) {
      if (store != null) {
        throw CommandFailure.badInput("--store keeps classes, and this program declares none");
      }
      return run(program, terminal);
    }
    try (Stores stores = program.stores()) {
      if (store != null) {
        stores.keepIn(store);
      }
      return run(program, terminal);
    } catch (PrologError error) {
      throw CommandFailure.badInput(
          ErrorText.describe(error.ball(), Syntax.of(new Machine(program))));
    }
  }

  /** Does the command's own part in a session whose limits and errors the caller sees to. */
  public final void executeIn(Session session, Terminal terminal) {
    solve(session, terminal);
  }

  private int run(Program program, Terminal terminal) {
    Machine m = new Machine(program);
    Session session = new Session(m, terminal, printed(terminal), Now.of(m, at));
    if (timeout != Limits.NONE || maxInferences != Limits.NONE || maxMemory != Limits.NONE) {
      new Limits(timeout, maxInferences, maxMemory).impose(m);
    }
    // The limits cover the printing of answers too.
    Meter previous = Meter.use(m.meter());
    try {
      try {
        session.initialize();
        return solve(session, terminal);
      } finally {
        Meter.use(previous);
        session.flush();
      }
    } catch (Halt halt) {
      return halt.status();
    } catch (LimitExceeded limit) {
      throw stoppedBy(limit);
    } catch (PrologError error) {
      throw new CommandFailure(ExitStatus.ERROR, session.describe(error));
    }
  }

  /** The failure of a goal that passed a limit, which names the limit's option. */
  public static CommandFailure stoppedBy(LimitExceeded limit) {
    return new CommandFailure(ExitStatus.ERROR, limit.description() + optionFor(limit));
  }

  private static String optionFor(LimitExceeded limit) {
    return switch (limit.resource()) {
      case TIME -> " (--timeout)";
      case INFERENCES -> " (--max-inferences)";
      case MEMORY -> " (--max-memory)";
      case CANCELLED -> "";
    };
  }
}
