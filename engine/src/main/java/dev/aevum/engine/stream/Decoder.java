package dev.aevum.engine.stream;

import dev.aevum.engine.syntax.Characters;
import dev.aevum.engine.syntax.Encodings;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;

/**
 * Decodes the bytes ahead in a stream; CRLF is one line feed. Where no encoding is named, the first
 * bytes may mark one. Otherwise the first byte beyond ASCII settles it: UTF-8 if that fits there,
 * and else Windows-1252.
 */
final class Decoder implements Encodings.Lookahead {
  /** Stands for bytes that are no character. */
  static final int MALFORMED = -2;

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
    Charset marked = Encodings.marked(this);
    if (marked != null) {
      use(marked);
      return wide ? 2 : 3;
    }
    Charset shown = isFile && !named ? Encodings.utf16AtStart(this) : null;
    if (shown != null) {
      use(shown);
    }
    return 0;
  }

  @Override
  public int at(int index) {
    return bytes.byteAt(index);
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
            ? Encodings.NOT_WESTERN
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
      foreign |= !named && Encodings.startsForeignRun(this, ahead);
      char code = codePage.charAt(lead);
      return code == Encodings.UNREADABLE || (foreign && lead >= 0x80) ? MALFORMED : code;
    }
    if (lead < 0x80) {
      return lead;
    }
    int code = utf8At(ahead);
    if (charset == null) {
      use(code == MALFORMED ? Encodings.western() : StandardCharsets.UTF_8);
      return decodeAt(ahead);
    }
    return code;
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
