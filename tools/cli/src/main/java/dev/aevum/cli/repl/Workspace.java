package dev.aevum.cli.repl;

import dev.aevum.engine.toplevel.EngineSession;
import dev.aevum.engine.toplevel.OpenQuery;
import dev.aevum.engine.toplevel.TypedGoal;
import dev.aevum.runner.goal.GoalCommand;
import dev.aevum.runner.goal.GoalWarnings;
import dev.aevum.runner.option.OptionTimes;
import dev.aevum.runner.option.RunOptions;
import dev.aevum.runner.option.StoreOption;
import dev.aevum.runner.terminal.CommandFailure;
import dev.aevum.runner.terminal.ExitStatus;
import dev.aevum.runner.terminal.Terminal;
import dev.aevum.runtime.machine.Halt;
import dev.aevum.runtime.machine.LimitExceeded;
import dev.aevum.runtime.term.Meter;
import dev.aevum.runtime.term.PrologError;
import dev.aevum.runtime.timeline.Timeline;
import java.io.PrintStream;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** One compiled program, and the session that keeps what its goals assert. */
final class Workspace implements AutoCloseable {
  private static final int SUBTERMS_SHOWN = 1000;
  private static final int CHARACTERS_SHOWN = 10_000;

  private final Console console;
  private final Watch watch;
  private final GoalInput input;
  private final EngineSession base;
  private final Terminal streams;

  Workspace(EngineSession fresh, Console console, Watch watch, PrintStream err) {
    this.console = console;
    this.watch = watch;
    input = new GoalInput(console, () -> watch.check(fresh));
    streams = new Terminal(input, console.output(), err);
    base = fresh.at(OptionTimes.now(fresh, null));
    base.attach(streams.in(), console.output(), streams.err());
  }

  EngineSession session() {
    return base;
  }

  /** The point that a text names, or else the present, as answers show it. */
  String now(@Nullable String at) {
    long point = OptionTimes.now(base, at);
    return point == Timeline.NOT_GIVEN ? "not given" : base.text(base.timeline().term(point));
  }

  TypedGoal read(String text) {
    return new GoalWarnings(base, streams).read(text);
  }

  void initialize(@Nullable String at) {
    supervise(at, session -> session.initialize(new GoalWarnings(session, streams)));
  }

  void ask(TypedGoal goal, @Nullable String at) {
    supervise(at, session -> answer(goal, session));
  }

  void run(GoalCommand command, String goal, @Nullable String at, Terminal terminal) {
    // A goal that cannot be read is told here, in the words of any other.
    GoalWarnings.readQuietly(base, goal);
    command.set("--goal", goal);
    supervise(at, session -> command.executeIn(session, terminal));
    terminal.out().flush();
  }

  /** Runs goals under the limits. An error becomes a {@link CommandFailure}; a halt passes. */
  private void supervise(@Nullable String at, Consumer<EngineSession> work) {
    EngineSession session = base.at(OptionTimes.now(base, at));
    watch.begin(session);
    Meter previous = Meter.use(session.meter());
    try {
      try {
        work.accept(session);
      } finally {
        Meter.use(previous);
        session.liftLimits();
        input.discardLine();
        session.discardInput();
        session.flush();
      }
    } catch (Halt halt) {
      throw halt;
    } catch (LimitExceeded limit) {
      throw RunOptions.stoppedBy(limit);
    } catch (PrologError error) {
      throw new CommandFailure(ExitStatus.ERROR, session.describe(error));
    } catch (OutOfMemoryError e) {
      throw new CommandFailure(
          ExitStatus.ERROR, "out of memory; :reload frees what goals have kept");
    }
  }

  private void answer(TypedGoal goal, EngineSession session) {
    Console.Wanted reply = Console.Wanted.NEXT;
    boolean answered = false;
    try (OpenQuery query = session.ask(goal.term())) {
      while (query.next()) {
        answered = true;
        String answer = shortened(session.answer(goal).abridged(SUBTERMS_SHOWN).line());
        session.flush();
        if (!query.hasAlternatives()) {
          console.showLast(answer);
          return;
        }
        if (reply == Console.Wanted.ALL) {
          console.show(answer);
          watch.check(session);
        } else {
          reply = console.offer(answer);
          if (console.isInteractive()) {
            // The time that a person takes is not the goal's.
            watch.begin(session);
          }
          if (reply == Console.Wanted.STOP) {
            return;
          }
        }
      }
    }
    session.flush();
    console.showFailure(answered);
  }

  private static String shortened(String answer) {
    int over = answer.codePointCount(0, answer.length()) - CHARACTERS_SHOWN;
    return over <= 0
        ? answer
        : answer.substring(0, answer.offsetByCodePoints(0, CHARACTERS_SHOWN))
            + " ... ("
            + over
            + " more characters)";
  }

  @Override
  public void close() {
    try {
      base.closeFiles();
    } catch (PrologError error) {
      throw new CommandFailure(ExitStatus.ERROR, base.describe(error));
    } finally {
      StoreOption.release(base.program());
    }
  }
}
