package dev.aevum.stdlib.io;

import dev.aevum.engine.stream.PrologInput;
import dev.aevum.engine.stream.PrologOutput;
import dev.aevum.engine.stream.PrologStream;
import dev.aevum.engine.stream.Streams;
import dev.aevum.runtime.machine.Machine;
import dev.aevum.runtime.term.Errors;
import dev.aevum.runtime.term.Term;
import org.jspecify.annotations.Nullable;

/** Finds the stream that an argument names, with the ISO errors. Null names the current one. */
public final class StreamArguments {
  private StreamArguments() {}

  static PrologInput input(Machine m, @Nullable Term name) {
    if (name == null) {
      return Streams.of(m).input();
    }
    if (Streams.of(m).get(name) instanceof PrologInput input) {
      return input;
    }
    throw Errors.permission("input", "stream", name);
  }

  static PrologOutput output(Machine m, @Nullable Term name) {
    if (name == null) {
      return Streams.of(m).output();
    }
    if (Streams.of(m).get(name) instanceof PrologOutput output) {
      return output;
    }
    throw Errors.permission("output", "stream", name);
  }

  static PrologInput textInput(Machine m, @Nullable Term name) {
    return ofType(input(m, name), false, "input", name);
  }

  static PrologInput binaryInput(Machine m, @Nullable Term name) {
    return ofType(input(m, name), true, "input", name);
  }

  public static PrologOutput textOutput(Machine m, @Nullable Term name) {
    return ofType(output(m, name), false, "output", name);
  }

  static PrologOutput binaryOutput(Machine m, @Nullable Term name) {
    return ofType(output(m, name), true, "output", name);
  }

  private static <S extends PrologStream> S ofType(
      S stream, boolean binary, String action, @Nullable Term name) {
    if (stream.options().binary() != binary) {
      throw Errors.permission(
          action, binary ? "text_stream" : "binary_stream", name == null ? stream.term() : name);
    }
    return stream;
  }
}
