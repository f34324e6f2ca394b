package dev.aevum.formats.csv;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.aevum.engine.syntax.Encodings;
import dev.aevum.engine.syntax.TextDecoding;
import java.nio.charset.Charset;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The decoded text of a table, with what speaks against the way it was decoded.
 *
 * @param fault why the text is garbled, if it is
 * @param doubt why it may be
 */
public record TableText(
    String text, Charset charset, @Nullable CsvError fault, @Nullable CsvError doubt) {
  private static final String SAVE = "save the file as UTF-8, or ";
  private static final String NAME_IT = SAVE + "name its encoding, as in encoding('windows-1250')";
  private static final Pattern NOT_ASCII = Pattern.compile("[^\\p{ASCII}]");

  /** Decodes in the given encoding, unless the bytes mark their own; or else finds it. */
  public static TableText decode(byte[] bytes, @Nullable Charset given) {
    boolean wide = Encodings.isWide(bytes);
    boolean marked = Encodings.claimsUtf8(bytes);
    if (given != null && !wide && !marked) {
      return decodeAs(bytes, given);
    }
    if (wide || Encodings.isValid(bytes, UTF_8)) {
      Charset charset = Objects.requireNonNullElse(Encodings.utf16(bytes), UTF_8);
      return new TableText(TextDecoding.decode(bytes), charset, null, null);
    }
    TableText damaged = decodeAs(bytes, UTF_8);
    return marked || Encodings.isMostlyReadable(damaged.text)
        ? damaged
        : inCodePage(TextDecoding.decode(bytes));
  }

  private static TableText inCodePage(String text) {
    Charset charset = Encodings.western();
    Encodings.Lookahead characters = index -> index < text.length() ? text.charAt(index) : -1;
    for (int i = 0; i < text.length(); i++) {
      if (text.charAt(i) == Encodings.UNREADABLE || Encodings.startsForeignRun(characters, i)) {
        return new TableText(text, charset, new CsvError(i, Encodings.NOT_WESTERN, NAME_IT), null);
      }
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
    if (!Encodings.isValid(bytes, charset)) {
      String message = "this is not a character in " + charset.name();
      int offset = Math.max(0, text.indexOf(Encodings.UNREADABLE));
      return new TableText(text, charset, new CsvError(offset, message, NAME_IT), null);
    }
    Matcher first = NOT_ASCII.matcher(text);
    if (!charset.equals(UTF_8) && first.find() && Encodings.isValid(bytes, UTF_8)) {
      String message = "this file looks like UTF-8, but is read as " + charset.name();
      return new TableText(
          text, charset, null, new CsvError(first.start(), message, "remove the encoding option"));
    }
    return new TableText(text, charset, null, null);
  }
}
