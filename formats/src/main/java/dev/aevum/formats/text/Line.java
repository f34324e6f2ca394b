package dev.aevum.formats.text;

import java.io.ByteArrayOutputStream;
import java.nio.charset.Charset;

/**
 * A line without its line end, or a record of several lines.
 *
 * @param number counted from 1
 * @param offset the characters before it, with each line end as one
 * @param tooLong whether the line is over the limit; it may then come in pieces of the same number
 * @param unfinished whether another piece follows
 */
public record Line(long number, long offset, String text, boolean tooLong, boolean unfinished) {
  /** Whether it holds a zero, or a byte that is no character in the encoding of its text. */
  public boolean isGarbled() {
    for (int i = 0; i < text.length(); i++) {
      if (text.charAt(i) == 0 || LosslessDecoder.isStrayByte(text, i)) {
        return true;
      }
    }
    return false;
  }

  /** Its bytes as they were read, stray ones included, and a line feed unless it is unfinished. */
  public byte[] bytes(Charset charset) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    int start = 0;
    for (int i = 0; i < text.length(); i++) {
      if (LosslessDecoder.isStrayByte(text, i)) {
        bytes.writeBytes(text.substring(start, i).getBytes(charset));
        bytes.write(text.charAt(i));
        start = i + 1;
      }
    }
    bytes.writeBytes((text.substring(start) + (unfinished ? "" : "\n")).getBytes(charset));
    return bytes.toByteArray();
  }
}
