package dev.aevum.stdlib.io;

import static dev.aevum.runtime.machine.Property.ISO;

import dev.aevum.engine.stream.PrologInput;
import dev.aevum.engine.stream.PrologStream;
import dev.aevum.engine.stream.StreamOptions;
import dev.aevum.engine.stream.StreamOptions.EofAction;
import dev.aevum.engine.stream.StreamOptions.Mode;
import dev.aevum.engine.stream.StreamPosition;
import dev.aevum.engine.stream.Streams;
import dev.aevum.runtime.machine.Builtin;
import dev.aevum.runtime.machine.Machine;
import dev.aevum.runtime.term.Atom;
import dev.aevum.runtime.term.Errors;
import dev.aevum.runtime.term.PrologError;
import dev.aevum.runtime.term.Term;
import dev.aevum.runtime.term.Var;
import dev.aevum.stdlib.terms.Arguments;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;

/** Opens, selects, flushes and closes streams. */
public final class StreamControl {
  private StreamControl() {}

  @Builtin(value = "open", properties = ISO)
  public static boolean open(Machine m, Term file, Term mode, Term stream) {
    return open(m, file, mode, stream, Atom.NIL);
  }

  @Builtin(value = "open", properties = ISO)
  public static boolean open(Machine m, Term file, Term mode, Term stream, Term options) {
    if (file instanceof Var) {
      throw Errors.instantiation();
    }
    Mode direction = mode(Arguments.atom(mode));
    if (!(stream instanceof Var)) {
      throw Errors.uninstantiation(stream);
    }
    boolean binary = false;
    boolean reposition = direction != Mode.APPEND;
    Charset encoding = null;
    EofAction eofAction = EofAction.ERROR;
    List<Atom> aliases = new ArrayList<>();
    for (Option option : Option.all(options, "stream_option")) {
      switch (option.name()) {
        case "type" -> binary = option.choice("text", "binary") == 1;
        case "reposition" -> reposition = option.isTrue();
        case "alias" -> aliases.add(option.atom());
        case "eof_action" ->
            eofAction =
                List.of(EofAction.ERROR, EofAction.EOF_CODE, EofAction.RESET)
                    .get(option.choice("error", "eof_code", "reset"));
        case "encoding" -> encoding = encoding(option);
        default -> throw option.invalid();
      }
    }
    StreamOptions chosen =
        new StreamOptions(fileName(file), direction, binary, eofAction, reposition, encoding);
    return m.unify(stream, Streams.of(m).open(chosen, aliases).term());
  }

  /** Takes SWI-Prolog's names, and the standard names of Unicode's forms and of code pages. */
  private static Charset encoding(Option option) {
    String name =
        switch (option.atom().name) {
          case "text" -> "UTF-8";
          case "iso_latin_1" -> "ISO-8859-1";
          case "unicode_le", "utf16le" -> "UTF-16LE";
          case "unicode_be", "utf16be" -> "UTF-16BE";
          default -> option.atom().name;
        };
    try {
      Charset charset = Charset.forName(name);
      if (StreamOptions.supports(charset)) {
        return charset;
      }
    } catch (IllegalArgumentException unknown) {
      throw option.invalid();
    }
    throw option.invalid();
  }

  private static Mode mode(Atom name) {
    return switch (name.name) {
      case "read" -> Mode.READ;
      case "write" -> Mode.WRITE;
      case "append" -> Mode.APPEND;
      default -> throw Errors.domain("io_mode", name);
    };
  }

  static Atom fileName(Term file) {
    if (file instanceof Atom name) {
      return name;
    }
    throw file instanceof Var ? Errors.instantiation() : Errors.domain("source_sink", file);
  }

  @Builtin("exists_file")
  public static boolean existsFile(Machine m, Term file) {
    return Streams.of(m).gate().exists(fileName(file));
  }

  @Builtin(value = "close", properties = ISO)
  public static void close(Machine m, Term stream) {
    close(m, stream, Atom.NIL);
  }

  @Builtin(value = "close", properties = ISO)
  public static void close(Machine m, Term stream, Term options) {
    boolean force = false;
    for (Option option : Option.all(options, "close_option")) {
      if (!option.name().equals("force")) {
        throw option.invalid();
      }
      force = option.isTrue();
    }
    boolean isName = stream instanceof Atom || Streams.isStreamTerm(stream);
    if (force && isName && Streams.of(m).find(stream) == null) {
      return;
    }
    PrologStream closing = Streams.of(m).get(stream);
    try {
      Streams.of(m).close(closing);
    } catch (PrologError failure) {
      if (!force) {
        throw failure;
      }
    }
  }

  @Builtin(value = "current_input", properties = ISO)
  public static boolean currentInput(Machine m, Term stream) {
    return isCurrent(m, stream, Streams.of(m).input());
  }

  @Builtin(value = "current_output", properties = ISO)
  public static boolean currentOutput(Machine m, Term stream) {
    return isCurrent(m, stream, Streams.of(m).output());
  }

  private static boolean isCurrent(Machine m, Term name, PrologStream current) {
    return name instanceof Var ? m.unify(name, current.term()) : named(m, name) == current;
  }

  /** The stream that a bound term names where ISO asks for a stream, not a stream or alias. */
  static PrologStream named(Machine m, Term name) {
    PrologStream stream = Streams.of(m).find(name);
    if (stream == null) {
      throw Errors.domain("stream", name);
    }
    return stream;
  }

  @Builtin(value = "set_input", properties = ISO)
  public static void setInput(Machine m, Term stream) {
    Streams.of(m).select(StreamArguments.input(m, stream));
  }

  @Builtin(value = "set_output", properties = ISO)
  public static void setOutput(Machine m, Term stream) {
    Streams.of(m).select(StreamArguments.output(m, stream));
  }

  @Builtin(value = "flush_output", properties = ISO)
  public static void flushOutput(Machine m) {
    Streams.of(m).output().flush();
  }

  @Builtin(value = "flush_output", properties = ISO)
  public static void flushOutput(Machine m, Term stream) {
    StreamArguments.output(m, stream).flush();
  }

  @Builtin(value = "at_end_of_stream", properties = ISO)
  public static boolean atEndOfStream(Machine m) {
    return Streams.of(m).input().isAtEnd();
  }

  @Builtin(value = "at_end_of_stream", properties = ISO)
  public static boolean atEndOfStream(Machine m, Term stream) {
    return Streams.of(m).get(stream) instanceof PrologInput input && input.isAtEnd();
  }

  @Builtin(value = "set_stream_position", properties = ISO)
  public static void setStreamPosition(Machine m, Term name, Term position) {
    if (position instanceof Var) {
      throw Errors.instantiation();
    }
    if (!(name instanceof Var) && !StreamPosition.isPosition(position)) {
      throw Errors.domain("stream_position", position);
    }
    PrologStream stream = Streams.of(m).get(name);
    if (!stream.options().reposition()) {
      throw Errors.permission("reposition", "stream", name);
    }
    stream.reposition(position);
  }
}
