package dev.aevum.formats.json;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.StreamWriteConstraints;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;

/** Writes JSON of any depth to a string. */
public final class JsonText {
  /** Not {@link Json#FACTORY}, whose settings for reading would add to the start-up of query. */
  private static final JsonFactory FACTORY =
      JsonFactory.builder()
          .streamWriteConstraints(
              StreamWriteConstraints.builder().maxNestingDepth(Integer.MAX_VALUE).build())
          .build();

  /** Some JSON that is still to be written. */
  public interface Content {
    void write(JsonGenerator json) throws IOException;
  }

  private JsonText() {}

  public static String value(Content value) {
    return text(value, false);
  }

  /** An object with these fields, as a line of JSON Lines. */
  public static String line(Content fields) {
    return text(fields, true) + "\n";
  }

  private static String text(Content content, boolean inObject) {
    StringWriter text = new StringWriter();
    try (JsonGenerator json = FACTORY.createGenerator(text)) {
      if (inObject) {
        json.writeStartObject();
      }
      content.write(json);
      if (inObject) {
        json.writeEndObject();
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return text.toString();
  }
}
