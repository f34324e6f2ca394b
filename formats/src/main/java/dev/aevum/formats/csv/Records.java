package dev.aevum.formats.csv;

import java.io.IOException;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.util.Iterator;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVRecord;
import org.jspecify.annotations.Nullable;

/** Splits a text into records from some offset on, and goes on after one with broken quotes. */
final class Records {
  private final String text;
  private final CSVFormat format;
  private int base;
  private Iterator<CSVRecord> records;

  /** The record before the one to be read, to find the line where that one starts. */
  private @Nullable CSVRecord previous;

  Records(String text, char separator, int offset) {
    this.text = text;
    format =
        CSVFormat.RFC4180.builder().setDelimiter(separator).setIgnoreSurroundingSpaces(true).get();
    base = offset;
    records = parse();
  }

  private Iterator<CSVRecord> parse() {
    try {
      StringReader reader = new StringReader(text);
      long unused = reader.skip(base);
      return format.parse(reader).iterator();
    } catch (IOException e) {
      throw new UncheckedIOException("a string can always be read", e);
    }
  }

  /** The next record, or null at the end. */
  @Nullable Row next() throws CsvError {
    try {
      if (!records.hasNext()) {
        return null;
      }
      previous = records.next();
      return new Row(base + (int) previous.getCharacterPosition(), previous);
    } catch (UncheckedIOException brokenQuotes) {
      int start = previous == null ? base : endOf(previous);
      base = nextLine(text, start);
      previous = null;
      records = parse();
      throw new CsvError(
          start,
          "a quoted cell in this row has no closing quote, or has text after it",
          "inside a quoted cell, write a quote twice");
    }
  }

  private int endOf(CSVRecord record) {
    int end = nextLine(text, base + (int) record.getCharacterPosition());
    for (String cell : record) {
      for (int at = cell.indexOf('\n'); at >= 0; at = cell.indexOf('\n', at + 1)) {
        end = nextLine(text, end);
      }
    }
    return end;
  }

  static int nextLine(String text, int offset) {
    int end = text.indexOf('\n', offset);
    return end < 0 ? text.length() : end + 1;
  }

  /** Where a cell of the record at an offset starts. Commons CSV knows only where records do. */
  static int offsetOfCell(String text, char separator, int record, int index) {
    int start = record;
    int cell = 0;
    boolean blank = true;
    boolean hasQuotes = false;
    boolean inQuotes = false;
    for (int at = record; at < text.length() && cell < index; at++) {
      char c = text.charAt(at);
      if (c == '"' && (blank || hasQuotes)) {
        hasQuotes = true;
        inQuotes = !inQuotes;
      } else if (c == '\n' && !inQuotes) {
        return at;
      } else if (c == separator && !inQuotes) {
        cell++;
        start = at + 1;
        hasQuotes = false;
      }
      blank = start == at + 1 || (blank && Character.isWhitespace(c));
    }
    return start;
  }
}
