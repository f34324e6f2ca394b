package dev.aevum.runtime.machine;

import dev.aevum.runtime.context.Context;
import dev.aevum.runtime.interpret.Interpreter;
import dev.aevum.runtime.term.Term;
import dev.aevum.runtime.time.Time;
import org.jspecify.annotations.Nullable;

/** A goal with the context, calling context and time to run it in. */
public record Closure(Term goal, Context context, Context calling, Time time) {
  /** Calls the goal as {@code call/1} does, and gives its outcome. */
  public @Nullable Frame call(Machine m, int depth) {
    return Interpreter.call(m, depth, goal, context, calling, time);
  }

  /** A new frame that calls the goal. */
  public Frame frame() {
    return new Frame() {
      @Override
      protected @Nullable Frame run(Machine m) {
        return call(m, 0);
      }
    };
  }
}
