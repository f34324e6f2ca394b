package dev.aevum.runtime.machine;

import dev.aevum.runtime.term.Meter;
import dev.aevum.runtime.term.PrologError;
import org.jspecify.annotations.Nullable;

/**
 * The driver: runs frames and retries choice points, one answer at a time. Queries on one machine
 * nest; the newest is closed before an older one goes on.
 */
public final class Driver implements AutoCloseable, CallsGoals {
  private final Machine m;
  private final int base;
  private final Frame stop = new Frame.Landing();
  private @Nullable Frame first;
  private boolean open = true;

  /** A query that runs a new frame, such as {@code Closure.frame}. */
  public Driver(Machine m, Frame goal) {
    this.m = m;
    base = m.reserve();
    goal.next = stop;
    first = goal;
  }

  /** Runs a new frame to its first answer, and keeps the bindings. */
  public static boolean once(Machine m, Frame goal) {
    Driver query = new Driver(m, goal);
    return query.next() && m.cut(query.base);
  }

  /** Finds the next answer. An uncaught {@link PrologError} closes the query and passes on. */
  public boolean next() {
    Frame start = first;
    first = null;
    if (open && !driveMetered(start)) {
      close();
    }
    return open;
  }

  /** Whether a choice point is left, so that another answer may follow. */
  public boolean hasAlternatives() {
    return open && m.level() > base + 1;
  }

  /** Undoes the query's bindings and runs its pending cleanups. */
  @Override
  public void close() {
    close(null);
  }

  private void close(@Nullable PrologError error) {
    if (open) {
      open = false;
      m.unwind(base, error);
    }
  }

  private boolean driveMetered(@Nullable Frame start) {
    boolean outermost = m.beginDriving();
    Meter previous = outermost ? Meter.use(m.meter()) : null;
    try {
      return drive(start);
    } finally {
      m.endDriving();
      if (outermost) {
        Meter.use(previous);
      }
    }
  }

  /** Runs from a frame, or from the newest choice point if there is none. */
  private boolean drive(@Nullable Frame start) {
    Frame frame = start;
    Frame rest = stop;
    while (true) {
      try {
        if (frame == null) {
          if (m.level() == base + 1) {
            return false;
          }
          frame = m.retry();
          rest = frame.next.next;
        } else {
          if (m.isInterrupted()) {
            rest = frame;
            frame = m.attend(frame);
          }
          if (frame == stop) {
            return true;
          }
          rest = frame.next;
        }
        frame = link(frame.run(m), rest);
      } catch (PrologError error) {
        frame = recover(error, rest);
      } catch (StackOverflowError | OutOfMemoryError error) {
        frame = recover(Exhaustion.of(error), rest);
      }
    }
  }

  private static @Nullable Frame link(@Nullable Frame outcome, Frame rest) {
    if (outcome == null) {
      return null;
    }
    if (outcome == Frame.TRUE) {
      return rest;
    }
    Frame head = outcome.next;
    outcome.next =
        outcome instanceof Setting inner && rest instanceof Setting outer
            ? skip(inner, outer)
            : rest;
    return head instanceof Frame.Landing ? head.next : head;
  }

  private static Frame skip(Setting inner, Setting outer) {
    inner.absorb(outer);
    return outer.next;
  }

  /** The active catchers are exactly those in the continuation. */
  private @Nullable Frame recover(PrologError raised, Frame continuation) {
    PrologError error = raised;
    for (Frame frame = continuation; frame != stop; frame = frame.next) {
      Frame recovery = null;
      try {
        recovery = frame.recover(m, error);
      } catch (PrologError replacement) {
        error = replacement;
      } catch (StackOverflowError | OutOfMemoryError exhausted) {
        error = error.isCatchable() ? Exhaustion.of(exhausted) : error;
      }
      if (recovery != null) {
        return link(recovery, frame.next);
      }
    }
    close(error);
    throw error;
  }
}
