package dev.aevum.cli.bench;

import dev.aevum.engine.goal.Closure;
import dev.aevum.engine.limit.Limits;
import dev.aevum.engine.toplevel.EngineSession;
import dev.aevum.runner.option.RunOptions;
import dev.aevum.runner.terminal.CommandFailure;
import dev.aevum.runner.terminal.ExitStatus;
import dev.aevum.runtime.machine.Driver;
import dev.aevum.runtime.machine.Frame;
import dev.aevum.runtime.machine.Halt;
import dev.aevum.runtime.machine.LimitExceeded;
import dev.aevum.runtime.machine.Machine;
import dev.aevum.runtime.term.PrologError;
import dev.aevum.runtime.term.Term;
import dev.aevum.runtime.timeline.Timeline;
import dev.aevum.store.goal.ClassTable;
import dev.aevum.store.model.StoreSession;
import org.jspecify.annotations.Nullable;

/** One call of a goal on a machine of its own, ready to be timed. It is the call's first frame. */
final class TimedCall extends Frame {
  private final EngineSession session;
  private final Closure closure;

  TimedCall(EngineSession ancestor, Term goal) {
    EngineSession fork = ancestor.fork();
    Timeline timeline = fork.timeline();
    long now = ancestor.now();
    // Each machine numbers the points of a dense timeline for itself.
    session = fork.at(timeline.isDense() ? timeline.first(ancestor.timeline().term(now)) : now);
    closure = session.closure(session.copy(goal));
  }

  /** Makes the table of classes once, so that no call is timed making its own. */
  static void shareClasses(EngineSession ancestor) {
    ClassTable.of(ancestor.machine());
  }

  void limit(Limits limits) {
    session.limit(limits);
  }

  long inferences() {
    return session.machine().inferences();
  }

  @Override
  protected @Nullable Frame run(Machine machine) {
    return closure.call(machine, 0);
  }

  /** Makes the call, and gives the number of answers. Its changes to a store are taken back. */
  long solve(boolean all, boolean hasStore) {
    Machine m = session.machine();
    long answers = 0;
    try {
      if (hasStore) {
        StoreSession.of(m).begin();
      }
      try (Driver query = new Driver(m, this)) {
        while ((all || answers == 0) && query.next()) {
          answers++;
        }
      } finally {
        if (hasStore) {
          StoreSession.of(m).rollbackTo(0);
        }
        session.closeFiles();
      }
    } catch (PrologError error) {
      throw failure(session, error);
    }
    return answers;
  }

  static CommandFailure failure(EngineSession session, PrologError error) {
    if (error instanceof LimitExceeded limit) {
      return RunOptions.stoppedBy(limit);
    }
    return new CommandFailure(
        ExitStatus.ERROR,
        error instanceof Halt
            ? "the program halts, so the goal cannot be repeated"
            : session.describe(error));
  }
}
