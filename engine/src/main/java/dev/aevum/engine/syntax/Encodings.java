package dev.aevum.engine.syntax;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import org.jspecify.annotations.Nullable;

/**
 * Tells the encoding of source files, tables and streams. A byte order mark settles it; zero bytes
 * show UTF-16; and what is not UTF-8 is taken for Windows-1252, unless it looks like another
 * script.
 */
public final class Encodings {
  /** What is wrong with a text that has a {@linkplain #startsForeignRun foreign run}. */
  public static final String NOT_WESTERN =
      "this text is not UTF-8, and does not look like Windows-1252";

  /** What the JDK decodes bytes to that are no character. */
  public static final char UNREADABLE = 0xFFFD;

  /** How many bytes are looked at to recognise UTF-16 without a byte order mark. */
  public static final int SAMPLE = 256;

  /** A zero among so many first bytes rules out UTF-8 and code pages. */
  private static final int FIRST_FEW = 16;

  /** Western words do not have so many accents in a row; other scripts, misread, do. */
  private static final int FOREIGN_RUN = 4;

  private static final int NO_BREAK_SPACE = 0xA0;

  /** Bytes or characters, of which no more are asked for than needed: a stream may have to wait. */
  public interface Lookahead {
    /** The one at an index, or a negative number beyond the end. */
    int at(int index);
  }

  private static final class Held implements Lookahead {
    private final byte[] bytes;

    Held(byte[] bytes) {
      this.bytes = bytes;
    }

    @Override
    public int at(int index) {
      return index < bytes.length ? bytes[index] & 0xFF : -1;
    }
  }

  private Encodings() {}

  /** The code page of text that is not Unicode, if none is named. */
  public static Charset western() {
    return Charset.forName("windows-1252");
  }

  /** The encoding that a byte order mark at the start gives; null if there is none. */
  public static @Nullable Charset marked(Lookahead bytes) {
    return switch (bytes.at(0)) {
      case 0xFF -> bytes.at(1) == 0xFE ? UTF_16LE : null;
      case 0xFE -> bytes.at(1) == 0xFF ? UTF_16BE : null;
      case 0xEF -> bytes.at(1) == 0xBB && bytes.at(2) == 0xBF ? UTF_8 : null;
      default -> null;
    };
  }

  static @Nullable Charset marked(byte[] bytes) {
    return marked(new Held(bytes));
  }

  /** Whether bytes start as the mark of UTF-8 does, even if the last byte of that is damaged. */
  public static boolean claimsUtf8(byte[] bytes) {
    return bytes.length >= 2 && bytes[0] == (byte) 0xEF && bytes[1] == (byte) 0xBB;
  }

  /** The kind of UTF-16 that a text with this start is in, or null if it is in none. */
  public static @Nullable Charset utf16(byte[] bytes) {
    Charset marked = marked(bytes);
    if (UTF_16LE.equals(marked) || isMostlyZero(bytes, 1)) {
      return UTF_16LE;
    }
    return UTF_16BE.equals(marked) || isMostlyZero(bytes, 0) ? UTF_16BE : null;
  }

  /** The kind of UTF-16 that the first two characters of an unmarked stream show, or null. */
  public static @Nullable Charset utf16AtStart(Lookahead bytes) {
    boolean even = bytes.at(0) == 0 && bytes.at(2) == 0;
    boolean odd = bytes.at(1) == 0 && bytes.at(3) == 0;
    return even == odd ? null : bytes.at(0) == 0 ? UTF_16BE : UTF_16LE;
  }

  /** Whether bytes are UTF-16, or else not text at all. */
  public static boolean isWide(byte[] bytes) {
    for (int i = 0; i < Math.min(bytes.length, FIRST_FEW); i++) {
      if (bytes[i] == 0) {
        return true;
      }
    }
    Charset marked = marked(bytes);
    return marked != null && !marked.equals(UTF_8);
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

  public static boolean isValid(byte[] bytes, Charset charset) {
    CharsetDecoder decoder = charset.newDecoder();
    ByteBuffer in = ByteBuffer.wrap(bytes);
    CharBuffer out = CharBuffer.allocate(1 << 13);
    while (in.hasRemaining()) {
      if (decoder.decode(in, out.clear(), true).isError()) {
        return false;
      }
    }
    return true;
  }

  /** Whether a text that was read as UTF-8 is only damaged, rather than in a code page. */
  public static boolean isMostlyReadable(String text) {
    int balance = 0;
    for (int i = 0; i < text.length(); i++) {
      balance += text.charAt(i) == UNREADABLE ? -1 : text.charAt(i) > '~' ? 1 : 0;
    }
    return balance >= 0;
  }

  /** Whether Windows-1252 gives more accents in a row, from an index, than a Western word has. */
  public static boolean startsForeignRun(Lookahead text, int index) {
    for (int i = 0; i < FOREIGN_RUN; i++) {
      int next = text.at(index + i);
      if (next < 0x80 || next == NO_BREAK_SPACE) {
        return false;
      }
    }
    return true;
  }
}
