package dev.aevum.engine.stream;

import dev.aevum.runtime.term.Atom;
import dev.aevum.runtime.term.Compound;
import dev.aevum.runtime.term.Errors;
import dev.aevum.runtime.term.Functor;
import dev.aevum.runtime.term.Int;
import dev.aevum.runtime.term.PrologError;
import dev.aevum.runtime.term.Struct1;
import dev.aevum.runtime.term.Term;
import java.io.IOException;

/** An open stream. Programs name it by its term, {@code '$stream'(N)}, or by an alias. */
public abstract sealed class PrologStream permits PrologInput, PrologOutput {
  static final Functor TERM = Functor.of("$stream", 1);

  private final long number;
  private final StreamOptions options;
  final StreamPosition position = new StreamPosition();

  PrologStream(long number, StreamOptions options) {
    this.number = number;
    this.options = options;
  }

  long number() {
    return number;
  }

  public final Term term() {
    return new Struct1(TERM, Int.of(number));
  }

  public final StreamOptions options() {
    return options;
  }

  public final StreamPosition position() {
    return position;
  }

  /** Goes to a position that this stream had before. It must be a file's. */
  public final void reposition(Term target) {
    try {
      seek(StreamPosition.bytesOf(target));
    } catch (IOException e) {
      throw failure("reposition", e);
    }
    position.restore(target);
  }

  abstract void seek(long offset) throws IOException;

  abstract void close();

  final PrologError failure(String action, IOException cause) {
    Term culprit = options.file() == null ? term() : options.file();
    return Errors.of(
        Compound.of("io_error", Atom.of(action), culprit), String.valueOf(cause.getMessage()));
  }
}
