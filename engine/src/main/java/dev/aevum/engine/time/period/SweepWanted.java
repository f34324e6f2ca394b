package dev.aevum.engine.time.period;

import dev.aevum.runtime.term.PrologError;
import dev.aevum.runtime.term.Term;
import dev.aevum.runtime.term.Var;
import dev.aevum.runtime.time.Time;

/**
 * Makes the annotation around a goal start again, and sweep the whole of its goal. A goal that is
 * delayed over a period asks for this: it may wake anywhere later, also inside a negation that
 * seems not to depend on the time, and only a horizon reaches there.
 */
public final class SweepWanted extends PrologError {
  /** To be called before a goal is delayed at a time. */
  public static void beforeDelaying(Time time) {
    if (time.isBeyondHorizons()) {
      throw new SweepWanted();
    }
  }

  private SweepWanted() {
    super(new Var(0), false);
  }

  @Override
  public boolean isCatchable() {
    return false;
  }

  @Override
  public boolean mayBeCaughtBy(Term catcher) {
    return catcher instanceof AnnotatedCall;
  }
}
