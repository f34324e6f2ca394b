package dev.aevum.runner.batch;

import dev.aevum.formats.text.Source;
import java.io.IOException;
import java.util.Locale;

/** How rows are written. */
enum Format {
  CSV,
  TSV,
  JSON;

  private static final int MOST_LEADING_BLANKS = 1000;

  /** Byte order marks, blanks, and the zeros of UTF-16. */
  private static final String LEADING = "\u00EF\u00BB\u00BF\u00FE\u00FF \t\r\n\0";

  /** JSON if the text starts with a brace, else what the name says, else a table. */
  static Format ofInput(String name, Source source) throws IOException {
    String start = start(source);
    if (start.equals("[{")) {
      throw new IOException("it is one JSON array; write one object a line, as jq -c '.[]' does");
    }
    return start.equals("{") ? JSON : ofName(name, CSV);
  }

  /** The first character, or two after a bracket. It waits for no more of a stream than that. */
  private static String start(Source source) throws IOException {
    StringBuilder start = new StringBuilder();
    for (int i = 0; i < MOST_LEADING_BLANKS; i++) {
      byte[] head = source.head(i + 1);
      if (head.length == i) {
        break;
      }
      char c = (char) (head[i] & 0xFF);
      if (LEADING.indexOf(c) < 0 && (start.append(c).length() > 1 || c != '[')) {
        break;
      }
    }
    return start.toString();
  }

  static Format ofName(String name, Format otherwise) {
    return switch (name.substring(name.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT)) {
      case "csv" -> CSV;
      case "tsv" -> TSV;
      case "jsonl", "ndjson", "json" -> JSON;
      default -> otherwise;
    };
  }

  RowWriter writer(int limit) {
    return this == JSON
        ? new JsonRowWriter(limit)
        : new CsvRowWriter(this == TSV ? '\t' : ',', limit);
  }
}
