package dev.aevum.stdlib.control;

import dev.aevum.engine.goal.Closure;
import dev.aevum.engine.limit.LimitedCall;
import dev.aevum.engine.limit.LimitedCall.Ending;
import dev.aevum.engine.limit.Limits;
import dev.aevum.runtime.context.Context;
import dev.aevum.runtime.machine.Builtin;
import dev.aevum.runtime.machine.Frame;
import dev.aevum.runtime.machine.Machine;
import dev.aevum.runtime.term.Atom;
import dev.aevum.runtime.term.Compound;
import dev.aevum.runtime.term.Errors;
import dev.aevum.runtime.term.Functor;
import dev.aevum.runtime.term.Numeric;
import dev.aevum.runtime.term.PrologError;
import dev.aevum.runtime.term.Term;
import dev.aevum.runtime.time.Time;
import dev.aevum.stdlib.terms.Arguments;
import org.jspecify.annotations.Nullable;

/** Limits that a program sets on its own goals. Under a period they hold for each stretch. */
public final class LimitedCalls {
  private LimitedCalls() {}

  @Builtin(value = "call_with_time_limit", meta = "?0")
  public static @Nullable Frame withTimeLimit(
      Machine m, int depth, Term seconds, Term goal, Context k, Context ck, Time t) {
    if (!(seconds instanceof Numeric number)) {
      throw Errors.expected("number", seconds);
    }
    if (t.isPeriod()) {
      return Control.pointwise(
          m, depth, Compound.of("call_with_time_limit", seconds, goal), k, ck, t);
    }
    if (!(number.toDouble() > 0)) {
      throw timeIsUp();
    }
    Closure once = new Closure(Functor.ARROW.apply(Functor.CALL.apply(goal), Atom.TRUE), k, ck, t);
    return LimitedCall.call(
        m,
        once,
        (long) (number.toDouble() * 1e9),
        Limits.NONE,
        new LimitedCall.Sequel() {
          @Override
          public boolean after(Machine machine, Ending ending) {
            if (ending == Ending.EXCEEDED) {
              throw timeIsUp();
            }
            return true;
          }
        });
  }

  private static PrologError timeIsUp() {
    return new PrologError(Atom.of("time_limit_exceeded"));
  }

  @Builtin(value = "call_with_inference_limit", meta = "0??")
  public static @Nullable Frame withInferenceLimit(
      Machine m, int depth, Term goal, Term limit, Term result, Context k, Context ck, Time t) {
    long inferences = Arguments.count(limit);
    if (t.isPeriod()) {
      return Control.pointwise(
          m, depth, Compound.of("call_with_inference_limit", goal, limit, result), k, ck, t);
    }
    return LimitedCall.call(
        m,
        new Closure(goal, k, ck, t),
        Limits.NONE,
        inferences,
        new LimitedCall.Sequel() {
          @Override
          public boolean after(Machine machine, Ending ending) {
            return machine.unify(
                result,
                switch (ending) {
                  case LAST_ANSWER -> Atom.CUT;
                  case ANSWER -> Atom.TRUE;
                  case EXCEEDED -> Atom.of("inference_limit_exceeded");
                });
          }
        });
  }
}
