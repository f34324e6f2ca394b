package dev.aevum.formats.json;

import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.core.io.JsonEOFException;
import java.io.IOException;
import java.util.List;
import java.util.Objects;

/** JSON that cannot be read, or does not mean what is needed. The message starts with the place. */
public final class JsonError extends IllegalArgumentException {
  private static final int SHOWN = 80;

  /** Where Jackson's messages turn to its own settings. */
  private static final List<String> ASIDES =
      List.of(", from `", ": enable `", " (for ", " (not recognized", " (consider", "\n");

  private final String pointer;

  /** A fault in the value at a JSON Pointer, which is empty for the whole text. */
  public JsonError(String pointer, String problem) {
    super(pointer.isEmpty() ? problem : shorten(pointer) + ": " + problem);
    this.pointer = pointer;
  }

  /** A fault in the value that a parser stands at, or has just read. */
  public static JsonError at(JsonParser json, String problem) {
    return new JsonError(json.getParsingContext().pathAsPointer().toString(), problem);
  }

  /** Puts what a parser of {@link Json#FACTORY} has thrown into a user's words. */
  public static JsonError of(JsonParser json, IOException failure) {
    if (failure instanceof JsonEOFException) {
      return at(json, "the JSON ends too soon");
    }
    if (!(failure instanceof JsonProcessingException fault)) {
      return at(json, "the text is not UTF-8");
    }
    if (json.getParsingContext().getNestingDepth() > Json.MAX_DEPTH) {
      return at(json, "arrays and objects nest more than " + Json.MAX_DEPTH + " deep");
    }
    String message = withoutAsides(fault.getOriginalMessage());
    if (message.startsWith("Duplicate field")) {
      return at(json, "this key is given twice");
    }
    if (fault instanceof StreamConstraintsException) {
      return at(json, message.startsWith("Number") ? Numbers.TOO_LARGE : "this text is too long");
    }
    JsonLocation place = Objects.requireNonNullElse(fault.getLocation(), json.currentLocation());
    String line = place.getLineNr() > 1 ? "line " + place.getLineNr() + ", " : "";
    return at(json, "not JSON near " + line + "column " + place.getColumnNr() + ": " + message);
  }

  /** The place as a JSON Pointer (RFC 6901), such as {@code /args/net}. */
  public String pointer() {
    return pointer;
  }

  /** The start of a text that a user has sent, for a message. */
  public static String shorten(String text) {
    return text.codePointCount(0, text.length()) <= SHOWN
        ? text
        : text.substring(0, text.offsetByCodePoints(0, SHOWN)) + "...";
  }

  private static String withoutAsides(String message) {
    String kept = message;
    for (String aside : ASIDES) {
      int start = kept.indexOf(aside);
      kept = start < 0 ? kept : kept.substring(0, start);
    }
    return kept;
  }
}
