package dev.aevum.engine.syntax;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;

/** Turns the bytes of a source file or a table into text, whatever editor wrote them. */
public final class TextDecoding {
  private TextDecoding() {}

  /** Decodes UTF-16 or UTF-8, else Windows-1252. Drops a byte order mark; every line ends in LF. */
  public static String decode(byte[] bytes) {
    String text = characters(bytes);
    if (text.startsWith("\uFEFF")) {
      text = text.substring(1);
    }
    return text.indexOf('\r') < 0 ? text : text.replace("\r\n", "\n").replace('\r', '\n');
  }

  private static String characters(byte[] bytes) {
    Charset wide = Encodings.utf16(bytes);
    if (wide != null) {
      return new String(bytes, wide);
    }
    String text = new String(bytes, StandardCharsets.UTF_8);
    return text.indexOf(Encodings.UNREADABLE) < 0
            || Encodings.marked(bytes) != null
            || Encodings.isValid(bytes, StandardCharsets.UTF_8)
        ? text
        : new String(bytes, Encodings.western());
  }
}
