package dev.aevum.engine.stream;

import dev.aevum.runtime.term.Atom;
import dev.aevum.runtime.term.Compound;
import dev.aevum.runtime.term.Errors;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.SeekableByteChannel;
import java.nio.charset.Charset;
import java.nio.charset.CharsetEncoder;
import java.nio.charset.StandardCharsets;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A buffered stream to write to. */
public final class PrologOutput extends PrologStream {
  private final OutputStream sink;
  private final @Nullable SeekableByteChannel file;
  private final @Nullable PrologOutput ahead;
  private final byte[] buffer = new byte[8192];
  private final @Nullable CharsetEncoder encoder;
  private int used;

  /**
   * A stream with another ahead of it writes at once, after that one: so errors keep their place.
   */
  PrologOutput(
      long number,
      StreamOptions options,
      OutputStream sink,
      @Nullable SeekableByteChannel file,
      @Nullable PrologOutput ahead) {
    super(number, options);
    this.sink = sink;
    this.file = file;
    this.ahead = ahead;
    Charset encoding = options.encoding();
    encoder =
        encoding == null || encoding.equals(StandardCharsets.UTF_8) ? null : encoding.newEncoder();
  }

  public void write(String text) {
    for (int i = 0; i < text.length(); ) {
      int code = text.codePointAt(i);
      i += Character.charCount(code);
      position.passCharacter(code);
      if (code < 0x80 && encoder == null) {
        put(code);
      } else {
        for (byte part : encode(Character.toString(code))) {
          put(part);
        }
      }
    }
    if (ahead != null) {
      flush();
    }
  }

  private byte[] encode(String character) {
    if (encoder == null) {
      return character.getBytes(StandardCharsets.UTF_8);
    }
    if (!encoder.canEncode(character)) {
      throw Errors.of(
          Compound.of("representation_error", Atom.of("character")),
          encoder.charset().name() + " has no " + character);
    }
    return character.getBytes(encoder.charset());
  }

  public void writeByte(int value) {
    put(value);
  }

  private void put(int value) {
    if (used == buffer.length) {
      flush();
    }
    buffer[used++] = (byte) value;
    position.passBytes(1);
  }

  public void flush() {
    if (ahead != null) {
      ahead.flush();
    }
    int count = used;
    used = 0;
    try {
      sink.write(buffer, 0, count);
      sink.flush();
    } catch (IOException e) {
      throw failure("write", e);
    }
  }

  /** All that was written to a stream in memory. */
  String captured() {
    flush();
    return ((ByteArrayOutputStream) sink).toString(StandardCharsets.UTF_8);
  }

  @Override
  void seek(long offset) throws IOException {
    flush();
    Objects.requireNonNull(file).position(offset);
  }

  @Override
  void close() {
    try (sink) {
      flush();
    } catch (IOException e) {
      throw failure("close", e);
    }
  }
}
