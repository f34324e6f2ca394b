package dev.aevum.runtime.machine;

import dev.aevum.runtime.term.PrologError;
import dev.aevum.runtime.term.Term;
import org.jspecify.annotations.Nullable;

/**
 * Lets an error name the context and time at which it arose, although most predicates are passed
 * neither: one in {@code p at 2020} says 2020. While the goal is on the JVM stack, a Java handler
 * adds them to the error. Once the goal is captured, this frame follows it and does the same.
 */
public final class Setting extends Frame {
  private @Nullable Term context;
  private @Nullable Term time;

  /** A context or a time, of which an error keeps a snapshot. */
  public interface Register {
    /** A term for it that backtracking does not change. */
    Term asItIsNow();
  }

  private Setting(@Nullable Term context, @Nullable Term time) {
    this.context = context;
    this.time = time;
  }

  /**
   * Adds the context and the time to an error, unless an inner operator has. Null stands for one
   * that this operator does not set.
   */
  public static PrologError tell(PrologError error, @Nullable Term context, @Nullable Term time) {
    if (error.isStandard() && error.isCatchable() && !(error instanceof Exhaustion)) {
      if (error.context() == null && context instanceof Register units) {
        error.setContext(units.asItIsNow());
      }
      if (error.time() == null && time instanceof Register when) {
        error.setTime(when.asItIsNow());
      }
    }
    return error;
  }

  /** The outcome of a goal that ran in a setting. */
  public static @Nullable Frame mark(
      @Nullable Frame outcome, @Nullable Term context, @Nullable Term time) {
    if (outcome == null || outcome == TRUE) {
      return outcome;
    }
    Setting outer = new Setting(context, time);
    return outcome instanceof Setting inner ? inner.absorb(outer) : outcome.append(outer);
  }

  /**
   * Takes the place of the setting that directly follows, so that last calls leave no trail of
   * them.
   */
  Frame absorb(Setting outer) {
    context = context == null ? outer.context : context;
    time = time == null ? outer.time : time;
    return this;
  }

  @Override
  protected Frame run(Machine m) {
    return TRUE;
  }

  @Override
  protected @Nullable Frame recover(Machine m, PrologError error) {
    tell(error, context, time);
    return null;
  }

  @Override
  public Frame renamed(Renaming renaming) {
    return pause();
  }
}
