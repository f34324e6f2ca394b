package dev.aevum.stdlib.format;

import dev.aevum.engine.goal.Closure;
import dev.aevum.engine.stream.PrologOutput;
import dev.aevum.engine.stream.Streams;
import dev.aevum.engine.syntax.TextTerms;
import dev.aevum.runtime.context.Context;
import dev.aevum.runtime.machine.Builtin;
import dev.aevum.runtime.machine.Driver;
import dev.aevum.runtime.machine.Machine;
import dev.aevum.runtime.term.Atom;
import dev.aevum.runtime.term.Compound;
import dev.aevum.runtime.term.Errors;
import dev.aevum.runtime.term.Term;
import dev.aevum.runtime.term.Var;
import dev.aevum.runtime.time.Time;
import org.jspecify.annotations.Nullable;

/** Gathers output as text, in a sink such as {@code atom(A)} or {@code codes(Codes, Tail)}. */
public final class Capture {
  private Capture() {}

  @Builtin(value = "$with_output_to", meta = "?0")
  public static boolean withOutputTo(
      Machine m, Term sink, Term goal, Context context, Context calling, Time time) {
    if (!isSink(sink)) {
      throw sink instanceof Var ? Errors.instantiation() : Errors.domain("output_sink", sink);
    }
    String text = outputOf(m, new Closure(goal, context, calling, time));
    return text != null && deliver(m, (Compound) sink, text);
  }

  /** What a goal writes to the current output up to its first answer; null if it has none. */
  static @Nullable String outputOf(Machine m, Closure goal) {
    Streams streams = Streams.of(m);
    PrologOutput previous = streams.output();
    PrologOutput capture = streams.beginCapture();
    streams.select(capture);
    boolean succeeded;
    String text;
    try {
      succeeded = Driver.once(m, goal.frame());
    } finally {
      text = streams.endCapture(capture, previous);
    }
    return succeeded ? text : null;
  }

  static boolean isSink(Term term) {
    if (!(term instanceof Compound sink)) {
      return false;
    }
    return switch (sink.functor.name.name) {
      case "atom", "string" -> sink.functor.arity == 1;
      case "codes", "chars" -> sink.functor.arity <= 2;
      default -> false;
    };
  }

  static boolean deliver(Machine m, Compound sink, String text) {
    Term tail = sink.functor.arity == 2 ? sink.arg(1) : Atom.NIL;
    Term result =
        switch (sink.functor.name.name) {
          case "codes" -> TextTerms.list(text, false, tail);
          case "chars" -> TextTerms.list(text, true, tail);
          default -> Atom.of(text);
        };
    return m.unify(sink.arg(0), result);
  }
}
