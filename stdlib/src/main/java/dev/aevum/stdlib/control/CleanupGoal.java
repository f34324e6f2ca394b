package dev.aevum.stdlib.control;

import dev.aevum.engine.goal.Closure;
import dev.aevum.engine.interpret.Interpreter;
import dev.aevum.runtime.context.Context;
import dev.aevum.runtime.machine.Builtin;
import dev.aevum.runtime.machine.Cleanup;
import dev.aevum.runtime.machine.Driver;
import dev.aevum.runtime.machine.Frame;
import dev.aevum.runtime.machine.Machine;
import dev.aevum.runtime.term.Atom;
import dev.aevum.runtime.term.Compound;
import dev.aevum.runtime.term.Copier;
import dev.aevum.runtime.term.Errors;
import dev.aevum.runtime.term.PrologError;
import dev.aevum.runtime.term.Term;
import dev.aevum.runtime.time.Time;
import org.jspecify.annotations.Nullable;

/** Watches a choice point beneath a goal, and runs another goal when that point goes. */
public final class CleanupGoal extends Cleanup {
  private static final Atom EXIT = Atom.of("exit");

  private final int level;
  private final Term ending;
  private final Closure action;

  private CleanupGoal(int level, Term ending, Closure action) {
    super(level);
    this.level = level;
    this.ending = ending;
    this.action = action;
  }

  /** An error passes by: whoever catches it unwinds the choice point. */
  @Builtin(value = "$call_cleanup", meta = "0?0")
  public static @Nullable Frame call(
      Machine m, int depth, Term goal, Term ending, Term action, Context k, Context ck, Time t) {
    if (!action.isCallable()) {
      throw Errors.expected("callable", action);
    }
    CleanupGoal cleanup = new CleanupGoal(m.reserve(), ending, new Closure(action, k, ck, t));
    m.watch(cleanup);
    Frame outcome = Interpreter.call(m, depth + 2, goal, k, ck, t);
    if (outcome == null) {
      return cleanup.failed(m);
    }
    return outcome == Frame.TRUE ? cleanup.exited(m) : cleanup.after(m, outcome);
  }

  private Frame after(Machine m, Frame chain) {
    Frame exit =
        new Frame() {
          @Override
          protected Frame run(Machine machine) {
            return exited(machine);
          }
        };
    Frame failure =
        new Frame() {
          @Override
          protected @Nullable Frame run(Machine machine) {
            return failed(machine);
          }
        };
    return m.keep(chain.append(exit), level, failure);
  }

  private Frame exited(Machine m) {
    if (m.level() == level + 1) {
      m.unwatch();
      m.drop(level);
      run(m, EXIT);
    }
    return Frame.TRUE;
  }

  private @Nullable Frame failed(Machine m) {
    m.unwatch();
    m.backtrack(level);
    run(m, Atom.FAIL);
    return null;
  }

  @Override
  protected void discarded(Machine m, @Nullable PrologError error) {
    if (error == null) {
      run(m, Atom.CUT);
      return;
    }
    try {
      run(m, Compound.of("exception", Copier.copy(error.ball(), m)));
    } catch (PrologError second) {
      // The first error goes on, unless only the second is one that nothing may stop.
      if (error.isCatchable() && !second.isCatchable()) {
        throw second;
      }
    }
  }

  private void run(Machine m, Term reason) {
    if (m.unifyOrUndo(ending, reason)) {
      Driver.once(m, action.frame());
    }
  }
}
