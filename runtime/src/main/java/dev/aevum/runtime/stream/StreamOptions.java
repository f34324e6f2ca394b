package dev.aevum.runtime.stream;

import dev.aevum.runtime.term.Atom;
import org.jspecify.annotations.Nullable;

/**
 * How a stream was opened.
 *
 * @param file the name as the program gave it; null for a stream that is not a file
 */
public record StreamOptions(
    @Nullable Atom file, Mode mode, boolean binary, EofAction eofAction, boolean reposition) {
  /** The direction of a stream. */
  public enum Mode {
    READ,
    WRITE,
    APPEND
  }

  /** What reading does once it has given the end of the stream. */
  public enum EofAction {
    ERROR,
    EOF_CODE,
    RESET
  }

  static StreamOptions text(Mode mode) {
    return new StreamOptions(null, mode, false, EofAction.RESET, false);
  }
}
