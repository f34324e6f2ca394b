package dev.aevum.engine.stream;

import dev.aevum.runtime.term.Atom;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;

/**
 * How a stream was opened.
 *
 * @param file the name as the program gave it; null for a stream that is not a file
 * @param encoding null to write UTF-8, and to read what the bytes show
 */
public record StreamOptions(
    @Nullable Atom file,
    Mode mode,
    boolean binary,
    EofAction eofAction,
    boolean reposition,
    @Nullable Charset encoding) {
  /** The options of a stream for which no encoding is named. */
  public StreamOptions(
      @Nullable Atom file, Mode mode, boolean binary, EofAction eofAction, boolean reposition) {
    this(file, mode, binary, eofAction, reposition, null);
  }

  /** Whether streams can use an encoding: UTF-8, UTF-16 of a stated byte order, or a code page. */
  public static boolean supports(Charset charset) {
    return charset.equals(StandardCharsets.UTF_8)
        || charset.equals(StandardCharsets.UTF_16LE)
        || charset.equals(StandardCharsets.UTF_16BE)
        || (charset.canEncode() && charset.newEncoder().maxBytesPerChar() == 1);
  }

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
