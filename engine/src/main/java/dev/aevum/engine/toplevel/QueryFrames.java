package dev.aevum.engine.toplevel;

import dev.aevum.engine.interpret.Interpreter;
import dev.aevum.runtime.context.Context;
import dev.aevum.runtime.machine.Frame;
import dev.aevum.runtime.machine.Machine;
import dev.aevum.runtime.program.Procedure;
import dev.aevum.runtime.program.Program;
import dev.aevum.runtime.term.Functor;
import dev.aevum.runtime.term.Term;
import dev.aevum.runtime.time.Time;
import org.jspecify.annotations.Nullable;

/** The first frames of the queries that do not start from a goal term. */
final class QueryFrames {
  private static final Functor TIMELINE = Functor.of("timeline", 3);

  private QueryFrames() {}

  static Frame call(Functor predicate, Term[] arguments, long now) {
    return new Frame() {
      @Override
      protected @Nullable Frame run(Machine m) {
        return Interpreter.call(
            m, 0, predicate, arguments, Context.EMPTY, Context.EMPTY, Time.point(now));
      }
    };
  }

  /** Calls the library's {@code timeline/3}, although the program may have one of its own. */
  static Frame history(Term[] arguments, long now) {
    return new Frame() {
      @Override
      protected @Nullable Frame run(Machine m) {
        Procedure timeline = Program.of(m).libraryProcedure(TIMELINE);
        return timeline.call(m, 0, arguments, Context.EMPTY, Context.EMPTY, Time.point(now));
      }
    };
  }
}
