package dev.aevum.formats.text;

import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;

/**
 * Decodes a stream without loss: a byte that is no character becomes half a surrogate pair, which
 * no valid text holds. One read waits for the stream only until it has something to give.
 */
final class LosslessDecoder extends Reader {
  private static final char STRAY = 0xDC00;

  private final InputStream in;
  private final CharsetDecoder decoder;
  private final ByteBuffer bytes = ByteBuffer.allocate(1 << 16).flip();
  private boolean ended;

  LosslessDecoder(InputStream in, Charset charset) {
    this.in = in;
    decoder = charset.newDecoder();
  }

  static boolean isStrayByte(String text, int index) {
    return (text.charAt(index) & 0xFF00) == STRAY
        && (index == 0 || !Character.isHighSurrogate(text.charAt(index - 1)));
  }

  @Override
  public int read(char[] buffer, int offset, int length) throws IOException {
    CharBuffer out = CharBuffer.wrap(buffer, offset, length);
    while (true) {
      CoderResult result = decoder.decode(bytes, out, ended);
      if (result.isError() && result.length() <= out.remaining()) {
        for (int i = 0; i < result.length(); i++) {
          out.put((char) (STRAY | (bytes.get() & 0xFF)));
        }
      } else if (out.position() > offset || !result.isUnderflow()) {
        return out.position() - offset;
      } else if (ended) {
        return -1;
      } else {
        fill();
      }
    }
  }

  @SuppressWarnings("ByteBufferBackingArray") // The buffer is our own, and starts at 0.
  private void fill() throws IOException {
    bytes.compact();
    int count = in.read(bytes.array(), bytes.position(), bytes.remaining());
    ended = count < 0;
    bytes.position(bytes.position() + Math.max(count, 0)).flip();
  }

  @Override
  public void close() throws IOException {
    in.close();
  }
}
