package dev.aevum.runner.batch;

import com.fasterxml.jackson.core.io.JsonStringEncoder;
import java.time.temporal.Temporal;
import org.jspecify.annotations.Nullable;

/** Rows as JSON Lines. */
final class JsonRowWriter extends RowWriter {
  JsonRowWriter(int limit) {
    super(limit);
  }

  @Override
  boolean isTable() {
    return false;
  }

  @Override
  void start(StringBuilder out) {
    out.append('{');
  }

  @Override
  void cell(String name, String text, StringBuilder out) {
    string(name, out).append(':');
    (text.isEmpty() ? out.append("null") : string(text, out)).append(',');
  }

  @Override
  void value(String name, @Nullable Object value, StringBuilder out) throws Rejection {
    string(name, out).append(':');
    if (value instanceof String || value instanceof Temporal) {
      string(value.toString(), out);
    } else {
      out.append(value == null || isPlain(value) ? plain(value) : json(value));
    }
    out.append(',');
  }

  @Override
  void end(StringBuilder out) {
    out.setCharAt(out.length() - 1, '}');
    out.append('\n');
  }

  private static StringBuilder string(String text, StringBuilder out) {
    JsonStringEncoder.getInstance().quoteAsString(text, out.append('"'));
    return out.append('"');
  }
}
