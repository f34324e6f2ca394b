package dev.aevum.stdlib.format;

import static dev.aevum.runtime.machine.Property.CONFINES_FLOATS;
import static dev.aevum.runtime.machine.Property.OUTPUT;
import static dev.aevum.runtime.machine.Property.TAKES_TEXT;

import dev.aevum.engine.goal.Closure;
import dev.aevum.engine.stream.PrologOutput;
import dev.aevum.engine.stream.Streams;
import dev.aevum.engine.syntax.ErrorText;
import dev.aevum.engine.syntax.Syntax;
import dev.aevum.engine.syntax.TermWriter;
import dev.aevum.engine.syntax.WriteOptions;
import dev.aevum.runtime.context.Context;
import dev.aevum.runtime.machine.Builtin;
import dev.aevum.runtime.machine.Machine;
import dev.aevum.runtime.term.Atom;
import dev.aevum.runtime.term.Compound;
import dev.aevum.runtime.term.Errors;
import dev.aevum.runtime.term.Functor;
import dev.aevum.runtime.term.Term;
import dev.aevum.runtime.time.Time;
import dev.aevum.stdlib.io.StreamArguments;

/** Formatted output and messages. They take a context and a time for the goals of {@code ~@}. */
public final class Formats {
  private Formats() {}

  @Builtin(
      value = "format",
      properties = {OUTPUT, TAKES_TEXT, CONFINES_FLOATS})
  public static void format(Machine m, Term format, Context context, Context calling, Time time) {
    format(m, format, Atom.NIL, context, calling, time);
  }

  @Builtin(
      value = "format",
      properties = {OUTPUT, TAKES_TEXT, CONFINES_FLOATS})
  public static void format(
      Machine m, Term format, Term arguments, Context context, Context calling, Time time) {
    write(
        m,
        StreamArguments.textOutput(m, null),
        new Template(format, arguments),
        caller(context, calling, time));
  }

  @Builtin(
      value = "format",
      properties = {OUTPUT, TAKES_TEXT, CONFINES_FLOATS})
  public static boolean format(
      Machine m,
      Term sink,
      Term format,
      Term arguments,
      Context context,
      Context calling,
      Time time) {
    Template template = new Template(format, arguments);
    Closure caller = caller(context, calling, time);
    if (Capture.isSink(sink)) {
      return Capture.deliver(m, (Compound) sink, new Formatter(m, template, 0, caller).run());
    }
    write(m, StreamArguments.textOutput(m, sink), template, caller);
    return true;
  }

  private static Closure caller(Context context, Context calling, Time time) {
    return new Closure(Atom.TRUE, context, calling, time);
  }

  private static void write(Machine m, PrologOutput output, Template template, Closure caller) {
    output.write(new Formatter(m, template, output.position().column(), caller).run());
  }

  /**
   * Writes one line to the error stream: a {@code format(Format, Arguments)}, an error or a term.
   */
  @Builtin(value = "print_message", properties = OUTPUT)
  public static void printMessage(
      Machine m, Term kind, Term message, Context context, Context calling, Time time) {
    String name = Functor.of(kind).name.name;
    if (name.equals("silent")) {
      return;
    }
    String text;
    if (message instanceof Compound parts && parts.functor == Functor.of("format", 2)) {
      text =
          new Formatter(
                  m, new Template(parts.arg(0), parts.arg(1)), 0, caller(context, calling, time))
              .run();
    } else if (message.has(Errors.ERROR)) {
      text = ErrorText.describe(message, Syntax.of(m));
    } else {
      text = TermWriter.write(message, Syntax.of(m), WriteOptions.WRITE);
    }
    String label = name.equals("error") || name.equals("warning") ? name + ": " : "% ";
    Streams.of(m).userError().write(label + text + "\n");
  }
}
