package dev.aevum.cli.bench;

import dev.aevum.engine.goal.Closure;
import dev.aevum.engine.stream.Streams;
import dev.aevum.engine.toplevel.Origin;
import dev.aevum.runner.option.RunOptions;
import dev.aevum.runner.terminal.CommandFailure;
import dev.aevum.runner.terminal.ExitStatus;
import dev.aevum.runtime.context.Context;
import dev.aevum.runtime.machine.Driver;
import dev.aevum.runtime.machine.Frame;
import dev.aevum.runtime.machine.Halt;
import dev.aevum.runtime.machine.LimitExceeded;
import dev.aevum.runtime.machine.Machine;
import dev.aevum.runtime.term.Copier;
import dev.aevum.runtime.term.PrologError;
import dev.aevum.runtime.term.Term;
import dev.aevum.runtime.time.Time;
import dev.aevum.runtime.timeline.Timeline;
import dev.aevum.store.model.StoreSession;
import org.jspecify.annotations.Nullable;

/** One call of a goal on a machine of its own, ready to be timed. It is the call's first frame. */
final class TimedCall extends Frame {
  private final Machine m;
  private final Closure closure;
  private final long now;

  @SuppressWarnings("UnusedVariable") // While it is reachable, the timeline knows now.
  private final @Nullable Object pin;

  TimedCall(Machine ancestor, Term goal, long ancestorsNow) {
    m = new Machine(ancestor);
    Timeline timeline = Timeline.of(m);
    // Each machine numbers the points of a dense timeline for itself.
    now =
        timeline.isDense()
            ? timeline.first(Timeline.of(ancestor).term(ancestorsNow))
            : ancestorsNow;
    pin = timeline.pin(now);
    closure = new Closure(Copier.copy(goal, m), Context.EMPTY, Context.EMPTY, Time.point(now));
  }

  Machine machine() {
    return m;
  }

  @Override
  protected @Nullable Frame run(Machine machine) {
    return closure.call(machine, 0);
  }

  /** Makes the call, and gives the number of answers. Its changes to a store are taken back. */
  long solve(boolean all, boolean hasStore) {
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
        Streams.closeAll(m);
      }
    } catch (PrologError error) {
      throw failure(m, error, now);
    }
    return answers;
  }

  static CommandFailure failure(Machine m, PrologError error, long now) {
    if (error instanceof LimitExceeded limit) {
      return RunOptions.stoppedBy(limit);
    }
    return new CommandFailure(
        ExitStatus.ERROR,
        error instanceof Halt
            ? "the program halts, so the goal cannot be repeated"
            : Origin.report(m, error, now));
  }
}
