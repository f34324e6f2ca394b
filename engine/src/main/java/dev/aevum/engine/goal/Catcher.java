package dev.aevum.engine.goal;

import dev.aevum.engine.error.ErrorContext;
import dev.aevum.runtime.machine.Exhaustion;
import dev.aevum.runtime.machine.Frame;
import dev.aevum.runtime.machine.Machine;
import dev.aevum.runtime.term.Copier;
import dev.aevum.runtime.term.PrologError;
import dev.aevum.runtime.term.Term;
import org.jspecify.annotations.Nullable;

/**
 * {@code catch/3}. While the goal runs on the JVM stack a Java handler serves; once it is captured,
 * this frame follows it in the continuation, where the driver looks.
 */
public final class Catcher extends Frame {
  private final int choice;
  private final Term pattern;
  private final Closure recovery;

  private Catcher(int choice, Term pattern, Closure recovery) {
    this.choice = choice;
    this.pattern = pattern;
    this.recovery = recovery;
  }

  /** Runs a goal, and the recovery in its place if it throws a ball that the pattern takes. */
  public static @Nullable Frame call(
      Machine m, int depth, Closure goal, Term pattern, Closure recovery) {
    int choice = m.reserve();
    Frame outcome;
    try {
      outcome = goal.call(m, depth + 2);
    } catch (PrologError | StackOverflowError | OutOfMemoryError thrown) {
      PrologError error =
          thrown instanceof PrologError ball ? ball : Exhaustion.of((VirtualMachineError) thrown);
      if (!catches(m, choice, pattern, error)) {
        throw error;
      }
      return recovery.call(m, depth + 2);
    }
    if (outcome == null) {
      m.backtrack(choice);
    } else if (outcome == TRUE) {
      m.drop(choice);
    } else {
      return m.keep(
          outcome.append(new Catcher(choice, pattern, recovery)), choice, Frame.failure());
    }
    return outcome;
  }

  private static boolean catches(Machine m, int choice, Term pattern, PrologError error) {
    if (!error.mayBeCaughtBy(pattern)) {
      return false;
    }
    m.unwind(choice, error);
    return m.unifyOrUndo(pattern, Copier.copy(ErrorContext.ball(m, error), m));
  }

  @Override
  protected Frame run(Machine m) {
    if (m.level() == choice + 1) {
      m.drop(choice);
    }
    return TRUE;
  }

  @Override
  protected @Nullable Frame recover(Machine m, PrologError error) {
    return catches(m, choice, pattern, error) ? recovery.frame() : null;
  }
}
