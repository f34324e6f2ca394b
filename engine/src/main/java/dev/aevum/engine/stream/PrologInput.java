package dev.aevum.engine.stream;

import dev.aevum.engine.syntax.ReadTerm;
import dev.aevum.engine.syntax.SourceText;
import dev.aevum.engine.syntax.Syntax;
import dev.aevum.engine.syntax.SyntaxError;
import dev.aevum.engine.syntax.TermReader;
import dev.aevum.runtime.term.Atom;
import dev.aevum.runtime.term.Compound;
import dev.aevum.runtime.term.Errors;
import dev.aevum.runtime.term.PrologError;
import dev.aevum.runtime.term.VarSource;
import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.SeekableByteChannel;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A stream to read from. It waits for no more bytes than it must, so a terminal works. */
public final class PrologInput extends PrologStream {
  /** What reading gives at the end of the stream. */
  public static final int END = -1;

  private static final int REPLACEMENT = 0xFFFD;

  private final InputStream source;
  private final @Nullable SeekableByteChannel file;
  private final @Nullable PrologOutput prompts;
  private final Decoder decoder;
  private byte[] buffer = new byte[4096];
  private int start;
  private int limit;
  private boolean drained;
  private boolean pastEnd;

  /** The prompts, if any, are flushed before the stream waits for its source. */
  PrologInput(
      long number,
      StreamOptions options,
      InputStream source,
      @Nullable SeekableByteChannel file,
      @Nullable PrologOutput prompts) {
    super(number, options);
    this.source = source;
    this.file = file;
    this.prompts = prompts;
    decoder = new Decoder(this, options.encoding());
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
    skipByteOrderMark();
    int next = decoder.characterAt(0);
    if (next == Decoder.MALFORMED) {
      throw garbled(here());
    }
    return next;
  }

  /** The next character. Bytes that are none are skipped, and raise an error. */
  public int readCharacter() {
    checkNotPastEnd();
    skipByteOrderMark();
    int next = decoder.characterAt(0);
    if (next == Decoder.MALFORMED) {
      PrologError fault = garbled(here());
      skipText(1);
      throw fault;
    }
    pastEnd = next == END;
    if (!pastEnd) {
      skipBytes(decoder.width());
      position.passCharacter(next);
    }
    return next;
  }

  /** The next term, or null at the end. A faulty term is skipped, and its error names its place. */
  public @Nullable ReadTerm readTerm(Syntax syntax, VarSource variables) {
    checkNotPastEnd();
    skipByteOrderMark();
    Lookahead text = new Lookahead();
    TermReader reader = new TermReader(text, syntax, variables);
    ReadTerm term = null;
    PrologError fault = null;
    try {
      term = reader.next();
    } catch (SyntaxError error) {
      fault = error.at(inFile(text.place(error.offset())));
    }
    if (text.firstMalformed < reader.offset()) {
      fault = garbled(text.place(text.firstMalformed));
    }
    skipText(reader.offset());
    if (fault != null) {
      throw fault;
    }
    pastEnd = term == null;
    return term;
  }

  private String here() {
    return "line " + position.line() + ", column " + (position.column() + 1);
  }

  private String inFile(String place) {
    return options().file() == null ? place : options().file() + ", " + place;
  }

  private PrologError garbled(String place) {
    return Errors.of(
        Compound.of("representation_error", Atom.of("character")),
        inFile(place) + "; " + decoder.fault());
  }

  /** Forgets what was typed and not read, and an end of input: the next reader starts afresh. */
  public void discardPending() {
    start = limit;
    drained = false;
    pastEnd = false;
  }

  public boolean isPastEnd() {
    return pastEnd;
  }

  /** Whether nothing is left. It may wait for input to find out. */
  public boolean isAtEnd() {
    skipByteOrderMark();
    return pastEnd || byteAt(0) == END;
  }

  /** Whether nothing is left, as far as that can be told without waiting for a person. */
  public boolean isKnownToBeAtEnd() {
    return file == null ? drained && start == limit : isAtEnd();
  }

  private void skipByteOrderMark() {
    if (position.bytes() == 0 && !options().binary()) {
      skipBytes(decoder.begin(file != null));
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
      int next = decoder.characterAt(0);
      if (next == END) {
        return;
      }
      skipBytes(decoder.width());
      position.passCharacter(next);
      left -= Character.charCount(next);
    }
  }

  private void skipBytes(int count) {
    start += count;
    position.passBytes(count);
  }

  /** The byte so far ahead, or {@link #END}. */
  int byteAt(int ahead) {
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
    private int firstMalformed = Integer.MAX_VALUE;

    @Override
    protected int charAt(int offset) {
      while (offset >= decoded.length()) {
        int next = decoder.characterAt(bytes);
        if (next == PrologInput.END) {
          return SourceText.END;
        }
        if (next == Decoder.MALFORMED) {
          firstMalformed = Math.min(firstMalformed, decoded.length());
          next = REPLACEMENT;
        }
        // A lone CR ends a line of Prolog text, or a comment would swallow the rest of the file.
        decoded.appendCodePoint(next == '\r' ? '\n' : next);
        bytes += decoder.width();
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
