package dev.aevum.stdlib.io;

import dev.aevum.engine.stream.PrologInput;
import dev.aevum.engine.stream.PrologStream;
import dev.aevum.engine.stream.StreamOptions;
import dev.aevum.engine.stream.StreamOptions.Mode;
import dev.aevum.engine.stream.Streams;
import dev.aevum.runtime.machine.Builtin;
import dev.aevum.runtime.machine.Machine;
import dev.aevum.runtime.term.Atom;
import dev.aevum.runtime.term.Term;
import java.util.List;

/** The older way to use files: name one, and it becomes the current stream. */
public final class EdinburghStreams {
  private EdinburghStreams() {}

  @Builtin("see")
  public static void see(Machine m, Term source) {
    Streams.of(m).select(StreamArguments.input(m, streamFor(m, source, Mode.READ)));
  }

  @Builtin("tell")
  public static void tell(Machine m, Term sink) {
    Streams.of(m).select(StreamArguments.output(m, streamFor(m, sink, Mode.WRITE)));
  }

  @Builtin("append")
  public static void append(Machine m, Term sink) {
    Streams.of(m).select(StreamArguments.output(m, streamFor(m, sink, Mode.APPEND)));
  }

  /** A file that is already open in this direction goes on from where it was. */
  private static Term streamFor(Machine m, Term name, Mode mode) {
    Streams streams = Streams.of(m);
    boolean reads = mode == Mode.READ;
    if (name == Atom.of("user")) {
      return (reads ? streams.userInput() : streams.userOutput()).term();
    }
    if (Streams.isStreamTerm(name) || streams.find(name) != null) {
      return name;
    }
    Atom file = StreamControl.fileName(name);
    for (PrologStream stream : streams.all()) {
      if (stream.options().file() == file && reads == (stream instanceof PrologInput)) {
        return stream.term();
      }
    }
    return streams
        .open(
            new StreamOptions(file, mode, false, StreamOptions.EofAction.EOF_CODE, false),
            List.of())
        .term();
  }

  @Builtin("seeing")
  public static Term seeing(Machine m) {
    return Streams.of(m).input().term();
  }

  @Builtin("telling")
  public static Term telling(Machine m) {
    return Streams.of(m).output().term();
  }

  @Builtin("seen")
  public static void seen(Machine m) {
    Streams.of(m).close(Streams.of(m).input());
  }

  @Builtin("told")
  public static void told(Machine m) {
    Streams.of(m).close(Streams.of(m).output());
  }
}
