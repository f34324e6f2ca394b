package dev.aevum.engine.goal;

import dev.aevum.runtime.context.Context;
import dev.aevum.runtime.machine.CallsGoals;
import dev.aevum.runtime.machine.Frame;
import dev.aevum.runtime.machine.Machine;
import dev.aevum.runtime.machine.WokenGoal;
import dev.aevum.runtime.term.Term;
import dev.aevum.runtime.time.Time;
import org.jspecify.annotations.Nullable;

/** A goal with the context, calling context and time to run it in. */
public record Closure(Term goal, Context context, Context calling, Time time)
    implements WokenGoal, CallsGoals {
  /** Calls the goal as {@code call/1} does, and gives its outcome. */
  public @Nullable Frame call(Machine m, int depth) {
    return Goals.of(m).call(m, depth, goal, context, calling, time);
  }

  @Override
  public Frame frame() {
    return new Frame() {
      @Override
      protected @Nullable Frame run(Machine m) {
        return call(m, 0);
      }
    };
  }
}
