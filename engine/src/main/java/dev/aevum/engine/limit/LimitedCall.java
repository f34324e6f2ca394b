package dev.aevum.engine.limit;

import dev.aevum.engine.goal.Closure;
import dev.aevum.runtime.machine.Frame;
import dev.aevum.runtime.machine.LimitExceeded;
import dev.aevum.runtime.machine.LimitExceeded.Resource;
import dev.aevum.runtime.machine.Machine;
import dev.aevum.runtime.machine.Reversible;
import dev.aevum.runtime.machine.Supervisor;
import dev.aevum.runtime.term.PrologError;
import org.jspecify.annotations.Nullable;

/**
 * A goal under a limit that the program itself sets, inside those of its caller. This frame follows
 * the goal in the continuation. The limit is in force until then, and afresh on backtracking into
 * the goal.
 */
public final class LimitedCall extends Frame implements Supervisor {
  /** Longer than anything runs, and small enough to add to a clock or a count. */
  private static final long ENDLESS = Long.MAX_VALUE / 4;

  /** How the goal ended, if it did not fail. */
  public enum Ending {
    LAST_ANSWER,
    ANSWER,
    EXCEEDED
  }

  /** What follows the goal. */
  public interface Sequel {
    boolean after(Machine m, Ending ending);
  }

  private record Switch(Machine m, LimitedCall call, boolean entered) implements Reversible {
    @Override
    public void undo() {
      m.setLimited(entered ? call.outer : call.start(m));
    }

    /** Once the call's choice point has gone, its entry and its exit cancel out. */
    @Override
    public boolean isYoungerThan(long boundary) {
      return call.born >= boundary;
    }
  }

  private final @Nullable LimitedCall outer;
  private final long nanoseconds;
  private final long inferences;
  private final Sequel sequel;
  private final long born;
  private final int choice;

  /** The earlier of this call's end and those of the calls around it. */
  private long deadline;

  private long lastInference;
  private @Nullable LimitExceeded exceeded;

  private LimitedCall(Machine m, long nanoseconds, long inferences, Sequel sequel) {
    this.nanoseconds = Math.min(nanoseconds, ENDLESS);
    this.inferences = Math.min(inferences, ENDLESS);
    this.sequel = sequel;
    outer = (LimitedCall) m.limited();
    born = m.birthStamp();
    choice = m.reserve();
  }

  /** The outcome of a goal that has so much time and so many inferences for each answer. */
  public static Frame call(
      Machine m, Closure goal, long nanoseconds, long inferences, Sequel sequel) {
    LimitedCall call = new LimitedCall(m, nanoseconds, inferences, sequel);
    m.trail(new Switch(m, call, true));
    m.setLimited(call.start(m));
    return m.keep(goal.frame().append(call), call.choice, Frame.failure());
  }

  private LimitedCall start(Machine m) {
    deadline = System.nanoTime() + nanoseconds;
    lastInference = m.inferences() + inferences;
    if (outer != null) {
      deadline = outer.deadline - deadline < 0 ? outer.deadline : deadline;
      lastInference = Math.min(lastInference, outer.lastInference);
    }
    return this;
  }

  /** Of several calls whose limits have passed, the outermost ends. */
  @Override
  public long check(Machine m) {
    long now = System.nanoTime();
    if (!hasPassed(m, now)) {
      return Math.min(Limits.INFERENCES_PER_CHECK, lastInference - m.inferences()) + 1;
    }
    LimitedCall call = this;
    while (call.outer != null && call.outer.hasPassed(m, now)) {
      call = call.outer;
    }
    if (call.exceeded != null) {
      return call.exceeded.raise(m);
    }
    Resource resource = now - call.deadline > 0 ? Resource.TIME : Resource.INFERENCES;
    call.exceeded = new LimitExceeded(m, resource, "stopped by the program's own limit");
    throw call.exceeded;
  }

  private boolean hasPassed(Machine m, long now) {
    return now - deadline > 0 || m.inferences() > lastInference;
  }

  @Override
  protected @Nullable Frame run(Machine m) {
    m.trail(new Switch(m, this, false));
    m.setLimited(outer);
    boolean last = m.level() == choice + 1;
    if (last) {
      m.drop(choice);
    }
    return of(sequel.after(m, last ? Ending.LAST_ANSWER : Ending.ANSWER));
  }

  @Override
  protected @Nullable Frame recover(Machine m, PrologError error) {
    if (!error.equals(exceeded)) {
      return null;
    }
    m.unwind(choice, error);
    return new Frame() {
      @Override
      protected @Nullable Frame run(Machine machine) {
        return of(sequel.after(machine, Ending.EXCEEDED));
      }
    };
  }
}
