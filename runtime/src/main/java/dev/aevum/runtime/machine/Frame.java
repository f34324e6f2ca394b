package dev.aevum.runtime.machine;

import dev.aevum.runtime.term.PrologError;
import org.jspecify.annotations.Nullable;

/**
 * A piece of computation captured on the heap: the rest of a clause, or an untried alternative.
 *
 * <p>Every call returns an <em>outcome</em>: null for failure, {@link #TRUE} for success with no
 * choice left, or a chain of frames that must run before the caller goes on. A chain is circular
 * and is named by its last frame, whose {@link #next} is the first.
 */
public abstract class Frame {
  public static final Frame TRUE =
      new Frame() {
        @Override
        protected Frame run(Machine m) {
          return this;
        }
      };

  /** The frame after this one. Of an alternative: the last frame captured beneath its choice. */
  Frame next = this;

  /** Runs this frame from the driver, on an empty JVM stack, and gives its outcome. */
  protected abstract @Nullable Frame run(Machine m);

  /**
   * Offers this frame, which is still waiting to run, an error raised by the frames before it.
   *
   * @return a chain to run in its place, or null to let the error pass
   */
  protected @Nullable Frame recover(Machine m, PrologError error) {
    return null;
  }

  /** The next frame of a running continuation. Its last frame is followed by itself. */
  public final Frame following() {
    return next;
  }

  /** Whether this frame holds a cut level, and so may remove choices made before it runs. */
  public boolean mayCut() {
    return false;
  }

  /** A new frame that does the same with renamed registers, or null if there can be none. */
  public @Nullable Frame renamed(Renaming renaming) {
    return null;
  }

  /** Adds a new frame to the end of this chain. A new frame alone is a chain too. */
  public final Frame append(Frame last) {
    last.next = next;
    next = last;
    return last;
  }

  /** The outcome of a goal, followed by a new frame. */
  public static @Nullable Frame then(@Nullable Frame outcome, Frame next) {
    return outcome == null ? null : outcome == TRUE ? next : outcome.append(next);
  }

  /** The outcome of a test. */
  public static @Nullable Frame of(boolean succeeded) {
    return succeeded ? TRUE : null;
  }

  /** A new chain that does nothing but make its callers return to the driver. */
  public static Frame pause() {
    return new Landing();
  }

  /** A new frame that fails: the alternative of a choice point that only marks a place. */
  public static Frame failure() {
    return new Frame() {
      @Override
      protected @Nullable Frame run(Machine m) {
        return null;
      }
    };
  }

  /** Does nothing: it marks the place where the continuation of a choice point starts. */
  static final class Landing extends Frame {
    @Override
    public Frame renamed(Renaming renaming) {
      return new Landing();
    }

    @Override
    protected Frame run(Machine m) {
      return TRUE;
    }
  }
}
