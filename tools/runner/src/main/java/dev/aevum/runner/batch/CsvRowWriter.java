package dev.aevum.runner.batch;

import dev.aevum.formats.csv.FormulaEscaping;
import java.time.temporal.Temporal;
import org.jspecify.annotations.Nullable;

/** Rows as RFC 4180 has them, but for line feeds, in which no text is a formula. */
final class CsvRowWriter extends RowWriter {
  private final char separator;

  CsvRowWriter(char separator, int limit) {
    super(limit);
    this.separator = separator;
  }

  @Override
  boolean isTable() {
    return true;
  }

  @Override
  void start(StringBuilder out) {}

  @Override
  void cell(String name, String text, StringBuilder out) {
    quoted(FormulaEscaping.asTextOrNumber(text), out);
  }

  @Override
  void value(String name, @Nullable Object value, StringBuilder out) throws Rejection {
    if (value == null) {
      out.append(separator);
    } else if (isPlain(value) || value instanceof Temporal) {
      out.append(plain(value)).append(separator);
    } else if (value instanceof String text) {
      quoted(FormulaEscaping.asText(text), out);
    } else {
      quoted(json(value), out);
    }
  }

  @Override
  void end(StringBuilder out) {
    out.setCharAt(out.length() - 1, '\n');
  }

  private void quoted(String text, StringBuilder out) {
    if (needsQuotes(text)) {
      out.append('"').append(text.replace("\"", "\"\"")).append('"');
    } else {
      out.append(text);
    }
    out.append(separator);
  }

  /** A spreadsheet may split at another separator than ours, and find a formula after it. */
  private static boolean needsQuotes(String text) {
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c == ',' || c == ';' || c == '"' || c < ' ') {
        return true;
      }
    }
    return text.startsWith(" ") || text.endsWith(" ");
  }
}
