package dev.aevum.engine.syntax;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;

/** Turns the bytes of a source file or a table into text, whatever editor wrote them. */
public final class TextDecoding {
  /** How many bytes are looked at to recognise UTF-16 without a byte order mark. */
  private static final int SAMPLE = 256;

  private TextDecoding() {}

  /** Decodes UTF-16 or UTF-8, else Windows-1252. Drops a byte order mark; every line ends in LF. */
  public static String decode(byte[] bytes) {
    String text = characters(bytes);
    if (text.startsWith("\uFEFF")) {
      text = text.substring(1);
    }
    return text.indexOf('\r') < 0 ? text : text.replace("\r\n", "\n").replace('\r', '\n');
  }

  /** The kind of UTF-16 that a text with this start is in, or null if it is in none. */
  public static @Nullable Charset utf16(byte[] bytes) {
    if (startsWith(bytes, 0xFF, 0xFE) || isMostlyZero(bytes, 1)) {
      return StandardCharsets.UTF_16LE;
    }
    return startsWith(bytes, 0xFE, 0xFF) || isMostlyZero(bytes, 0)
        ? StandardCharsets.UTF_16BE
        : null;
  }

  private static String characters(byte[] bytes) {
    Charset wide = utf16(bytes);
    if (wide != null) {
      return new String(bytes, wide);
    }
    String text = new String(bytes, StandardCharsets.UTF_8);
    return text.indexOf(0xFFFD) < 0 || text.startsWith("\uFEFF") || isUtf8(bytes)
        ? text
        : new String(bytes, Charset.forName("windows-1252"));
  }

  private static boolean startsWith(byte[] bytes, int first, int second) {
    return bytes.length >= 2 && bytes[0] == (byte) first && bytes[1] == (byte) second;
  }

  /** Whether most bytes at even or at odd places are zero, as those of ASCII are in UTF-16. */
  private static boolean isMostlyZero(byte[] bytes, int parity) {
    int length = Math.min(bytes.length, SAMPLE);
    int zeros = 0;
    for (int i = parity; i < length; i += 2) {
      zeros += bytes[i] == 0 ? 1 : 0;
    }
    return bytes.length % 2 == 0 && zeros * 4 > length;
  }

  private static boolean isUtf8(byte[] bytes) {
    try {
      StandardCharsets.UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes));
      return true;
    } catch (CharacterCodingException malformed) {
      return false;
    }
  }
}
