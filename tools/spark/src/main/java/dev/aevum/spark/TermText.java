package dev.aevum.spark;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import dev.aevum.formats.json.ValueWriter;
import java.io.IOException;
import java.io.Writer;

/** The JSON of a term. One with shared parts can be vast when written, so the text is bounded. */
final class TermText extends Writer {
  private static final int LONGEST = 4_000_000;

  /** Spark's own Jackson, whose bound on depth is also that of Spark's JSON functions. */
  private static final JsonFactory JSON = new JsonFactory();

  private final StringBuilder text = new StringBuilder();

  private TermText() {}

  static String of(String output, Object term) {
    TermText writer = new TermText();
    try (JsonGenerator json = JSON.createGenerator(writer)) {
      new ValueWriter(json).value(term);
    } catch (IOException e) {
      throw new IllegalArgumentException(
          "the output " + output + " is too long or too deep to write as JSON", e);
    }
    return writer.text.toString();
  }

  @Override
  public void write(char[] characters, int offset, int length) throws IOException {
    if (text.append(characters, offset, length).length() > LONGEST) {
      throw new IOException("over " + LONGEST + " characters");
    }
  }

  @Override
  public void flush() {}

  @Override
  public void close() {}
}
