package dev.aevum.runner.batch;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.aevum.formats.json.Json;
import dev.aevum.formats.json.ValueWriter;
import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Writes output rows into a buffer, for any number of threads. Each cell ends in a separator, which
 * {@link #end} takes off the last.
 */
abstract sealed class RowWriter permits CsvRowWriter, JsonRowWriter {
  /** The most characters that the answers of one row may take. */
  final int limit;

  RowWriter(int limit) {
    this.limit = limit;
  }

  /** Whether all rows have the same columns, under a header. */
  abstract boolean isTable();

  abstract void start(StringBuilder out);

  /** Text of no known type, which is passed through. */
  abstract void cell(String name, String text, StringBuilder out);

  /** A value of the API. */
  abstract void value(String name, @Nullable Object value, StringBuilder out) throws Rejection;

  abstract void end(StringBuilder out);

  /** What stands above the rows: the columns that are passed through, and then the outputs. */
  final byte[] header(List<String> inputs, EntryColumns columns) {
    StringBuilder out = new StringBuilder();
    if (isTable()) {
      inputs.forEach(name -> cell(name, name, out));
      columns.outputs().keySet().forEach(name -> cell(name, name, out));
      end(out);
    }
    return out.toString().getBytes(StandardCharsets.UTF_8);
  }

  /** Whether a value is written the same in a table and in JSON, as {@link #plain} does. */
  static boolean isPlain(@Nullable Object value) {
    return value instanceof Long || value instanceof BigDecimal || value instanceof Boolean;
  }

  static String plain(@Nullable Object value) {
    return value instanceof BigDecimal decimal ? decimal.toPlainString() : String.valueOf(value);
  }

  /**
   * A value as JSON. A term with shared parts can be vast when written, so the limit holds here.
   */
  final String json(@Nullable Object value) throws Rejection {
    StringBuilder text = new StringBuilder();
    Writer bounded =
        new Writer() {
          @Override
          public void write(char[] characters, int offset, int length) throws IOException {
            if (text.append(characters, offset, length).length() > limit) {
              throw new IOException("too long");
            }
          }

          @Override
          public void flush() {}

          @Override
          public void close() {}
        };
    try (JsonGenerator json = Json.FACTORY.createGenerator(bounded)) {
      new ValueWriter(json).value(value);
    } catch (IOException tooLong) {
      throw Rejection.tooManyAnswers(limit);
    }
    return text.toString();
  }
}
