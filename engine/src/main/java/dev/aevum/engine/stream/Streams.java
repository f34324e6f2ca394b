package dev.aevum.engine.stream;

import dev.aevum.engine.stream.StreamOptions.Mode;
import dev.aevum.runtime.machine.Machine;
import dev.aevum.runtime.machine.MachineLocal;
import dev.aevum.runtime.term.Atom;
import dev.aevum.runtime.term.Compound;
import dev.aevum.runtime.term.Errors;
import dev.aevum.runtime.term.Int;
import dev.aevum.runtime.term.PrologError;
import dev.aevum.runtime.term.Term;
import dev.aevum.runtime.term.Var;
import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.SeekableByteChannel;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The open streams of a machine, their aliases, and which of them are current. */
public final class Streams {
  private static final MachineLocal<Streams> LOCAL =
      new MachineLocal<>(Streams.class) {
        @Override
        protected Streams create(Machine m) {
          return new Streams(System.in, System.out, System.err);
        }

        @Override
        protected Streams inherit(Machine heir, Streams ancestors) {
          OutputStream printed = ancestors.printed;
          Streams streams = new Streams(InputStream.nullInputStream(), printed, printed);
          streams.gate = ancestors.gate;
          return streams;
        }
      };

  private static final int STANDARD_STREAMS = 3;

  private final Map<Long, PrologStream> open = new LinkedHashMap<>();
  private final Map<Atom, PrologStream> aliases = new LinkedHashMap<>();
  private final OutputStream printed;
  private final PrologInput userInput;
  private final PrologOutput userOutput;
  private final PrologOutput userError;
  private PrologInput input;
  private PrologOutput output;
  private FileGate gate = new FileGate();
  private long nextNumber = STANDARD_STREAMS;

  private Streams(InputStream in, OutputStream out, OutputStream err) {
    printed = out;
    userOutput = new PrologOutput(1, StreamOptions.text(Mode.APPEND), out, null, null);
    userError = new PrologOutput(2, StreamOptions.text(Mode.APPEND), err, null, userOutput);
    userInput = new PrologInput(0, StreamOptions.text(Mode.READ), in, null, userOutput);
    input = userInput;
    output = userOutput;
    register(userInput, List.of(Atom.of("user_input")));
    register(userOutput, List.of(Atom.of("user_output")));
    register(userError, List.of(Atom.of("user_error")));
  }

  /** The streams of a machine; the standard ones are the process's unless others were attached. */
  public static Streams of(Machine m) {
    return m.local(LOCAL);
  }

  /** Gives a machine its standard streams, before it runs. They are never closed. */
  public static void attach(Machine m, InputStream in, OutputStream out, OutputStream err) {
    m.setLocal(LOCAL, new Streams(in, out, err));
  }

  /** Sends all further file access through a gate. */
  public void restrict(FileGate gate) {
    this.gate = gate;
  }

  public FileGate gate() {
    return gate;
  }

  /** Writes out what every output stream has buffered. A host calls it when a query ends. */
  public void flush() {
    for (PrologStream stream : open.values()) {
      if (stream instanceof PrologOutput buffered) {
        buffered.flush();
      }
    }
  }

  /** Writes out what a machine has buffered, and closes the files that it left open. */
  public static void closeAll(Machine m) {
    Streams streams = m.existingLocal(LOCAL);
    if (streams != null) {
      PrologError first = null;
      for (PrologStream stream : streams.all()) {
        try {
          streams.close(stream);
        } catch (PrologError error) {
          first = first == null ? error : first;
        }
      }
      if (first != null) {
        throw first;
      }
      streams.flush();
    }
  }

  /** As {@link #flush}, at no cost to a machine that has used no stream. */
  public static void flush(Machine m) {
    Streams streams = m.existingLocal(LOCAL);
    if (streams != null) {
      streams.flush();
    }
  }

  public PrologInput input() {
    return input;
  }

  public PrologOutput output() {
    return output;
  }

  public PrologInput userInput() {
    return userInput;
  }

  public PrologOutput userOutput() {
    return userOutput;
  }

  public PrologOutput userError() {
    return userError;
  }

  /** Makes a stream the current one of its direction. */
  public void select(PrologStream stream) {
    if (stream instanceof PrologInput source) {
      input = source;
    } else {
      output = (PrologOutput) stream;
    }
  }

  /** A snapshot of the open streams, oldest first. */
  public List<PrologStream> all() {
    return new ArrayList<>(open.values());
  }

  public List<Atom> aliasesOf(PrologStream stream) {
    List<Atom> names = new ArrayList<>();
    for (Map.Entry<Atom, PrologStream> alias : aliases.entrySet()) {
      if (alias.getValue() == stream) {
        names.add(alias.getKey());
      }
    }
    return names;
  }

  /** Whether a dereferenced term has the form of a stream's term. */
  public static boolean isStreamTerm(Term term) {
    return term.has(PrologStream.TERM) && ((Compound) term).arg(0) instanceof Int;
  }

  /** The open stream that a dereferenced term or alias names, or null. */
  public @Nullable PrologStream find(Term name) {
    if (name instanceof Atom alias) {
      return aliases.get(alias);
    }
    return isStreamTerm(name) ? open.get(((Int) ((Compound) name).arg(0)).value) : null;
  }

  /** The open stream that a dereferenced term or alias names; else the ISO error. */
  public PrologStream get(Term name) {
    PrologStream stream = find(name);
    if (stream != null) {
      return stream;
    }
    if (name instanceof Var) {
      throw Errors.instantiation();
    }
    throw name instanceof Atom || isStreamTerm(name)
        ? Errors.existence("stream", name)
        : Errors.domain("stream_or_alias", name);
  }

  /** Opens a file, with the errors of {@code open/4}. */
  public PrologStream open(StreamOptions options, List<Atom> names) {
    for (Atom name : names) {
      if (aliases.containsKey(name)) {
        throw Errors.permission("open", "source_sink", Compound.of("alias", name));
      }
    }
    if (options.reposition() && options.mode() == Mode.APPEND) {
      throw Errors.permission("open", "source_sink", Compound.of("reposition", Atom.TRUE));
    }
    SeekableByteChannel file = gate.open(Objects.requireNonNull(options.file()), options.mode());
    if (options.mode() != Mode.READ) {
      return register(
          new PrologOutput(nextNumber++, options, Channels.newOutputStream(file), file, null),
          names);
    }
    return register(
        new PrologInput(nextNumber++, options, Channels.newInputStream(file), file, null), names);
  }

  /** Opens a stream that writes to memory, until {@link #endCapture}. */
  public PrologOutput beginCapture() {
    return register(
        new PrologOutput(
            nextNumber++, StreamOptions.text(Mode.WRITE), new ByteArrayOutputStream(), null, null),
        List.of());
  }

  /** Closes a stream in memory, makes another current if it is still open, and gives the text. */
  public String endCapture(PrologOutput capture, PrologOutput previous) {
    close(capture);
    output = open.containsKey(previous.number()) ? previous : userOutput;
    return capture.captured();
  }

  private <S extends PrologStream> S register(S stream, List<Atom> names) {
    open.put(stream.number(), stream);
    for (Atom name : names) {
      aliases.put(name, stream);
    }
    return stream;
  }

  /** Closes a stream; it is gone even if that fails. A standard stream stays open. */
  public void close(PrologStream stream) {
    if (stream.number() < STANDARD_STREAMS) {
      userOutput.flush();
      return;
    }
    open.remove(stream.number());
    aliases.values().removeAll(Set.of(stream));
    input = input == stream ? userInput : input;
    output = output == stream ? userOutput : output;
    stream.close();
  }
}
