package dev.aevum.engine.tabling;

import dev.aevum.runtime.machine.Frame;
import dev.aevum.runtime.machine.Machine;
import dev.aevum.runtime.machine.Solutions;
import dev.aevum.runtime.timeline.Timeline;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A call that has read an incomplete table, from a clause of another or of the same one. If its
 * continuation could be copied, later answers resume that; otherwise those clauses run again.
 */
final class Waiter {
  private final AnswerTable source;
  final AnswerTable owner;
  private final int run;

  /** The call with the variables and the time of the copy, if there is one. */
  private final TabledCall call;

  private final @Nullable List<Frame> continuation;
  private final long horizon;

  /** How many answers it has had. */
  private int cursor;

  Waiter(
      AnswerTable source, AnswerTable owner, TabledCall call, @Nullable List<Frame> continuation) {
    this.source = source;
    this.owner = owner;
    this.call = call;
    this.continuation = continuation;
    run = owner.run;
    horizon = call.time().isPeriod() ? Timeline.NOT_GIVEN : call.time().end();
  }

  boolean isVoid() {
    return run != owner.run;
  }

  /** Passes on what has changed in the table. Gives a chain to run, if that takes one. */
  @Nullable Frame catchUp(Tables tables) {
    boolean behind = cursor < source.answers.size();
    if (continuation == null) {
      if ((behind || source.end() < horizon) && !owner.mustRunAgain) {
        source.repeats++;
        tables.runAgain(owner);
      }
      return null;
    }
    source.reportHorizon(call.time());
    tables.checkHorizon(owner);
    if (!behind) {
      return null;
    }
    Frame chain =
        new Frame() {
          @Override
          protected @Nullable Frame run(Machine m) {
            return Solutions.start(new Feed(call, null), m);
          }
        };
    for (Frame frame : continuation) {
      chain = chain.append(frame);
    }
    return chain;
  }

  /** The outcome of the call itself. A guard is told if a cut stops it. */
  @Nullable Frame feed(Machine m, TabledCall live, @Nullable CutGuard guard) {
    return Solutions.start(new Feed(live, guard), m);
  }

  /** The choice stays open after the last answer, because that answer may lead to more. */
  private final class Feed extends Solutions {
    private final TabledCall to;
    private final @Nullable CutGuard guard;
    private boolean exhausted;

    Feed(TabledCall to, @Nullable CutGuard guard) {
      this.to = to;
      this.guard = guard;
    }

    @Override
    protected boolean hasNext() {
      return !exhausted;
    }

    @Override
    protected boolean tryNext(Machine m) {
      exhausted = cursor == source.answers.size();
      if (guard != null) {
        guard.arm(m, !exhausted);
      }
      if (exhausted) {
        return false;
      }
      int index = cursor++;
      return !source.answers.isSuperseded(index)
          && source.answers.give(m, index, to.variables(), to.time());
    }
  }
}
