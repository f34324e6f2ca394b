package dev.aevum.formats.csv;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.aevum.engine.syntax.TextDecoding;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The decoded text of a table, with what speaks against the way it was decoded.
 *
 * @param fault why the text is garbled, if it is
 * @param doubt why it may be
 */
public record TableText(
    String text, Charset charset, @Nullable CsvError fault, @Nullable CsvError doubt) {
  private static final char UNREADABLE = '\uFFFD';
  private static final String SAVE = "save the file as UTF-8, or ";
  private static final String NAME_IT = SAVE + "name its encoding, as in encoding('windows-1250')";
  private static final Pattern NOT_ASCII = Pattern.compile("[^\\p{ASCII}]");

  /** Western words do not have so many accents in a row; other scripts, misread, do. */
  private static final Pattern OTHER_SCRIPT = Pattern.compile("[^\\p{ASCII}\\u00A0]{4}|\\uFFFD");

  /** Decodes in the given encoding, unless the bytes mark their own; or else finds it. */
  public static TableText decode(byte[] bytes, @Nullable Charset given) {
    boolean wide = isWide(bytes);
    if (given != null && !wide && !startsWith(bytes, 0xEF, 0xBB)) {
      return decodeAs(bytes, given);
    }
    if (wide || isValid(bytes, UTF_8)) {
      Charset charset = Objects.requireNonNullElse(TextDecoding.utf16(bytes), UTF_8);
      return new TableText(TextDecoding.decode(bytes), charset, null, null);
    }
    TableText damaged = decodeAs(bytes, UTF_8);
    long unreadable = damaged.text.chars().filter(c -> c == UNREADABLE).count();
    long readable = damaged.text.chars().filter(c -> c > '~').count() - unreadable;
    return readable >= unreadable || startsWith(bytes, 0xEF, 0xBB)
        ? damaged
        : inCodePage(TextDecoding.decode(bytes));
  }

  private static TableText inCodePage(String text) {
    Charset charset = Charset.forName("windows-1252");
    Matcher other = OTHER_SCRIPT.matcher(text);
    if (other.find()) {
      String message = "this text is not UTF-8, and does not look like Windows-1252";
      return new TableText(text, charset, new CsvError(other.start(), message, NAME_IT), null);
    }
    Matcher first = NOT_ASCII.matcher(text);
    CsvError doubt =
        new CsvError(
            first.find() ? first.start() : 0,
            "this file is not UTF-8, and is read as Windows-1252",
            SAVE + "say that this is right with the option encoding('windows-1252')");
    return new TableText(text, charset, null, doubt);
  }

  private static TableText decodeAs(byte[] bytes, Charset charset) {
    String text = TextDecoding.decode(new String(bytes, charset).getBytes(UTF_8));
    if (!isValid(bytes, charset)) {
      String message = "this is not a character in " + charset.name();
      int offset = Math.max(0, text.indexOf(UNREADABLE));
      return new TableText(text, charset, new CsvError(offset, message, NAME_IT), null);
    }
    Matcher first = NOT_ASCII.matcher(text);
    if (!charset.equals(UTF_8) && first.find() && isValid(bytes, UTF_8)) {
      String message = "this file looks like UTF-8, but is read as " + charset.name();
      return new TableText(
          text, charset, null, new CsvError(first.start(), message, "remove the encoding option"));
    }
    return new TableText(text, charset, null, null);
  }

  /** Whether the bytes are UTF-16, or else not text at all, which the reader reports. */
  static boolean isWide(byte[] bytes) {
    return startsWith(bytes, 0xFF, 0xFE)
        || startsWith(bytes, 0xFE, 0xFF)
        || IntStream.range(0, Math.min(bytes.length, 16)).anyMatch(i -> bytes[i] == 0);
  }

  private static boolean startsWith(byte[] bytes, int first, int second) {
    return bytes.length >= 2 && bytes[0] == (byte) first && bytes[1] == (byte) second;
  }

  private static boolean isValid(byte[] bytes, Charset charset) {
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
}
