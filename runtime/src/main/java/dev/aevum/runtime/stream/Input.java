package dev.aevum.runtime.stream;

import dev.aevum.runtime.syntax.Characters;
import dev.aevum.runtime.syntax.ReadTerm;
import dev.aevum.runtime.syntax.SourceText;
import dev.aevum.runtime.syntax.Syntax;
import dev.aevum.runtime.syntax.SyntaxError;
import dev.aevum.runtime.syntax.TermReader;
import dev.aevum.runtime.term.Errors;
import dev.aevum.runtime.term.VarSource;
import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.SeekableByteChannel;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A stream to read from. It waits for no more bytes than it must, so a terminal works. */
public final class Input extends PrologStream {
  /** What reading gives at the end of the stream. */
  public static final int END = -1;

  private static final int REPLACEMENT = 0xFFFD;
  private static final int BYTE_ORDER_MARK = 0xFEFF;

  private final InputStream source;
  private final @Nullable SeekableByteChannel file;
  private final @Nullable Output prompts;
  private byte[] buffer = new byte[4096];
  private int start;
  private int limit;
  private boolean drained;
  private boolean pastEnd;

  /** The length in bytes of the character that was last decoded. */
  private int width;

  /** The prompts, if any, are flushed before the stream waits for its source. */
  Input(
      long number,
      StreamOptions options,
      InputStream source,
      @Nullable SeekableByteChannel file,
      @Nullable Output prompts) {
    super(number, options);
    this.source = source;
    this.file = file;
    this.prompts = prompts;
  }

  public int peekByte() {
    checkNotPastEnd();
    return byteAt(0);
  }

  public int readByte() {
    int next = peekByte();
    pastEnd = next == END;
    skipBytes(pastEnd ? 0 : 1);
    return next;
  }

  public int peekCharacter() {
    checkNotPastEnd();
    return characterAt(0);
  }

  public int readCharacter() {
    int next = peekCharacter();
    pastEnd = next == END;
    if (!pastEnd) {
      skipBytes(width);
      position.passCharacter(next);
    }
    return next;
  }

  /** The next term, or null at the end. A faulty term is skipped, and its error names its place. */
  public @Nullable ReadTerm readTerm(Syntax syntax, VarSource variables) {
    checkNotPastEnd();
    Lookahead text = new Lookahead();
    TermReader reader = new TermReader(text, syntax, variables);
    ReadTerm term;
    try {
      term = reader.next();
    } catch (SyntaxError error) {
      String place =
          (options().file() == null ? "" : options().file() + ", ") + text.place(error.offset());
      skipText(reader.offset());
      throw error.at(place);
    }
    skipText(reader.offset());
    pastEnd = term == null;
    return term;
  }

  public boolean isPastEnd() {
    return pastEnd;
  }

  /** Whether nothing is left. It may wait for input to find out. */
  public boolean isAtEnd() {
    return pastEnd || byteAt(0) == END;
  }

  /** Whether nothing is left, as far as that can be told without waiting for a person. */
  public boolean isKnownToBeAtEnd() {
    return file == null ? drained && start == limit : isAtEnd();
  }

  void skipByteOrderMark() {
    if (characterAt(0) == BYTE_ORDER_MARK) {
      skipBytes(width);
    }
  }

  private void checkNotPastEnd() {
    if (pastEnd && options().eofAction() == StreamOptions.EofAction.ERROR) {
      throw Errors.permission("input", "past_end_of_stream", term());
    }
    if (pastEnd && options().eofAction() == StreamOptions.EofAction.RESET) {
      pastEnd = false;
      drained = false;
    }
  }

  private void skipText(int units) {
    for (int left = units; left > 0; ) {
      left -= Character.charCount(readCharacter());
    }
  }

  private void skipBytes(int count) {
    start += count;
    position.passBytes(count);
  }

  /** Decodes the character so many bytes ahead. A malformed byte reads as U+FFFD. */
  private int characterAt(int ahead) {
    int lead = byteAt(ahead);
    width = 1;
    if (lead < 0x80) {
      return lead;
    }
    int length = lead >= 0xF8 ? 0 : lead >= 0xF0 ? 4 : lead >= 0xE0 ? 3 : lead >= 0xC2 ? 2 : 0;
    int code = lead & (0x7F >> length);
    for (int i = 1; i < length; i++) {
      int next = byteAt(ahead + i);
      if ((next & 0xC0) != 0x80) {
        return REPLACEMENT;
      }
      code = (code << 6) | (next & 0x3F);
    }
    int least = length == 4 ? 0x10000 : length == 3 ? 0x800 : 0x80;
    if (code < least || !Characters.isCode(code)) {
      return REPLACEMENT;
    }
    width = length;
    return code;
  }

  private int byteAt(int ahead) {
    while (start + ahead >= limit) {
      if (drained) {
        return END;
      }
      fill();
    }
    return buffer[start + ahead] & 0xFF;
  }

  private void fill() {
    if (limit == buffer.length) {
      int kept = limit - start;
      byte[] room = kept > buffer.length / 2 ? new byte[2 * buffer.length] : buffer;
      System.arraycopy(buffer, start, room, 0, kept);
      buffer = room;
      start = 0;
      limit = kept;
    }
    if (prompts != null) {
      prompts.flush();
    }
    try {
      int count = source.read(buffer, limit, buffer.length - limit);
      drained = count < 0;
      limit += Math.max(count, 0);
    } catch (IOException e) {
      throw failure("read", e);
    }
  }

  @Override
  void seek(long offset) throws IOException {
    Objects.requireNonNull(file).position(offset);
    start = 0;
    limit = 0;
    drained = false;
    pastEnd = false;
  }

  @Override
  void close() {
    try {
      source.close();
    } catch (IOException e) {
      throw failure("close", e);
    }
  }

  /** The text ahead, decoded on demand and not consumed. */
  private final class Lookahead extends SourceText {
    private final StringBuilder decoded = new StringBuilder();
    private int bytes;

    @Override
    protected int charAt(int offset) {
      while (offset >= decoded.length()) {
        int next = characterAt(bytes);
        if (next == Input.END) {
          return SourceText.END;
        }
        decoded.appendCodePoint(next);
        bytes += width;
      }
      return decoded.charAt(offset);
    }

    @Override
    protected String slice(int from, int to) {
      return decoded.substring(from, to);
    }

    @Override
    protected long firstLine() {
      return position.line();
    }

    @Override
    protected long firstColumn() {
      return position.column();
    }
  }
}
