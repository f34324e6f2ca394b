package dev.aevum.engine.stream;

import dev.aevum.engine.syntax.Characters;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;

/**
 * Decodes the bytes ahead in a stream; CRLF is one line feed. Where no encoding is named, the first
 * bytes may mark one. Otherwise the first byte beyond ASCII settles it: UTF-8 if that fits there,
 * and else Windows-1252.
 */
final class Decoder {
  /** Stands for bytes that are no character. */
  static final int MALFORMED = -2;

  private static final int BYTE_ORDER_MARK = 0xFEFF;
  private static final int NO_BREAK_SPACE = 0xA0;
  private static final char UNDEFINED = 0xFFFD;

  /** Western words do not have so many accents in a row; other scripts, misread, do. */
  private static final int FOREIGN_RUN = 4;

  private final PrologInput bytes;
  private final boolean named;
  private @Nullable Charset charset;
  private boolean wide;

  /** The character of each byte, if the encoding is a code page. */
  private @Nullable String codePage;

  private boolean foreign;
  private int width;

  Decoder(PrologInput bytes, @Nullable Charset given) {
    this.bytes = bytes;
    named = given != null;
    if (given != null) {
      use(given);
    }
  }

  private void use(Charset chosen) {
    charset = chosen;
    wide = chosen.equals(StandardCharsets.UTF_16LE) || chosen.equals(StandardCharsets.UTF_16BE);
    codePage = null;
    if (!wide && !chosen.equals(StandardCharsets.UTF_8)) {
      byte[] all = new byte[256];
      for (int i = 0; i < all.length; i++) {
        all[i] = (byte) i;
      }
      codePage = new String(all, chosen);
    }
  }

  /**
   * Looks at the start of the stream, and gives the length of its byte order mark, which overrules
   * a named encoding. Only in a file is it safe to wait for bytes beyond the first character.
   */
  int begin(boolean isFile) {
    int first = bytes.byteAt(0);
    if (first == 0xFF && bytes.byteAt(1) == 0xFE) {
      use(StandardCharsets.UTF_16LE);
      return 2;
    }
    if (first == 0xFE && bytes.byteAt(1) == 0xFF) {
      use(StandardCharsets.UTF_16BE);
      return 2;
    }
    if (first == 0xEF && utf8At(0) == BYTE_ORDER_MARK) {
      use(StandardCharsets.UTF_8);
      return 3;
    }
    if (isFile && !named && (isZeroAtAlternateBytes(0) != isZeroAtAlternateBytes(1))) {
      use(first == 0 ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE);
    }
    return 0;
  }

  private boolean isZeroAtAlternateBytes(int from) {
    return bytes.byteAt(from) == 0 && bytes.byteAt(from + 2) == 0;
  }

  /** The character so many bytes ahead, {@link PrologInput#END} or {@link #MALFORMED}. */
  int characterAt(int ahead) {
    int code = decodeAt(ahead);
    if (code == '\r') {
      int unit = width;
      boolean isPair = decodeAt(ahead + unit) == '\n';
      width = isPair ? 2 * unit : unit;
      return isPair ? '\n' : code;
    }
    return code;
  }

  /** The length in bytes of what was last decoded. */
  int width() {
    return width;
  }

  /** Why bytes are malformed, and what to do about it. */
  String fault() {
    return (codePage != null && !named
            ? "this text is not UTF-8, and does not look like Windows-1252"
            : "this is not a character in " + charset)
        + "; save it as UTF-8, or open it with an option such as encoding('windows-1250')";
  }

  private int decodeAt(int ahead) {
    int lead = bytes.byteAt(ahead);
    width = 1;
    if (lead == PrologInput.END) {
      return lead;
    }
    if (wide) {
      return utf16At(ahead);
    }
    if (codePage != null) {
      foreign |= !named && startsForeignRun(ahead);
      char code = codePage.charAt(lead);
      return code == UNDEFINED || (foreign && lead >= 0x80) ? MALFORMED : code;
    }
    if (lead < 0x80) {
      return lead;
    }
    int code = utf8At(ahead);
    if (charset == null) {
      use(code == MALFORMED ? Charset.forName("windows-1252") : StandardCharsets.UTF_8);
      return decodeAt(ahead);
    }
    return code;
  }

  private boolean startsForeignRun(int ahead) {
    for (int i = 0; i < FOREIGN_RUN; i++) {
      int next = bytes.byteAt(ahead + i);
      if (next < 0x80 || next == NO_BREAK_SPACE) {
        return false;
      }
    }
    return true;
  }

  private int utf8At(int ahead) {
    int lead = bytes.byteAt(ahead);
    int length = lead >= 0xF8 ? 0 : lead >= 0xF0 ? 4 : lead >= 0xE0 ? 3 : lead >= 0xC2 ? 2 : 0;
    int code = lead & (0x7F >> length);
    for (int i = 1; i < length; i++) {
      int next = bytes.byteAt(ahead + i);
      if ((next & 0xC0) != 0x80) {
        return MALFORMED;
      }
      code = (code << 6) | (next & 0x3F);
    }
    int least = length == 4 ? 0x10000 : length == 3 ? 0x800 : 0x80;
    if (code < least || !Characters.isCode(code)) {
      return MALFORMED;
    }
    width = length;
    return code;
  }

  private int utf16At(int ahead) {
    int unit = unitAt(ahead);
    if (unit == MALFORMED) {
      return unit;
    }
    width = 2;
    if (!Character.isSurrogate((char) unit)) {
      return unit;
    }
    int next = unitAt(ahead + 2);
    if (!Character.isSurrogatePair((char) unit, (char) next)) {
      return MALFORMED;
    }
    width = 4;
    return Character.toCodePoint((char) unit, (char) next);
  }

  private int unitAt(int ahead) {
    int first = bytes.byteAt(ahead);
    int second = bytes.byteAt(ahead + 1);
    if (second == PrologInput.END) {
      return MALFORMED;
    }
    return StandardCharsets.UTF_16LE.equals(charset)
        ? (second << 8) | first
        : (first << 8) | second;
  }
}
