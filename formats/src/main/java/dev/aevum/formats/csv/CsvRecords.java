package dev.aevum.formats.csv;

import dev.aevum.formats.text.Line;
import dev.aevum.formats.text.Lines;
import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.stream.Collectors;
import org.apache.commons.csv.CSVException;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVRecord;
import org.jspecify.annotations.Nullable;

/**
 * Splits lines into records, and goes on at the next line after one with broken quotes. A line
 * without quotes is cut at its separators; Commons CSV reads the others.
 */
final class CsvRecords {
  private final Lines lines;
  private final char separator;

  /** The lines of the last record. */
  private final List<Line> taken = new ArrayList<>();

  private int[] bounds = new int[2];
  private @Nullable Iterator<CSVRecord> parser;
  private long length;

  CsvRecords(Lines lines, char separator) {
    this.lines = lines;
    this.separator = separator;
  }

  /** The next record, or null at the end. */
  @Nullable CsvRow next() throws CsvError {
    taken.clear();
    Line line = lines.next();
    if (line == null) {
      return null;
    }
    if (!line.tooLong() && line.text().indexOf('"') >= 0) {
      lines.putBack(List.of(line));
      return quoted(line);
    }
    taken.add(line);
    if (line.tooLong()) {
      throw CsvError.tooLong(line, lines.limit());
    }
    return new CsvRow(line, line.text(), split(line.text()));
  }

  /** Undoes the last {@link #next}, whether or not it failed. */
  void putBack() {
    lines.putBack(taken);
    taken.clear();
  }

  /** Where each cell starts and ends. */
  private int[] split(String text) {
    int count = 0;
    for (int start = 0; start <= text.length(); start = bounds[count - 1] + 1) {
      int end = text.indexOf(separator, start);
      bounds = count < bounds.length ? bounds : Arrays.copyOf(bounds, 2 * count);
      bounds[count++] = start;
      bounds[count++] = end < 0 ? text.length() : end;
    }
    return Arrays.copyOf(bounds, count);
  }

  private CsvRow quoted(Line first) throws CsvError {
    length = 0;
    try {
      parser = parser == null ? parse() : parser;
      String[] values = parser.next().values();
      return CsvRow.of(taken.size() == 1 ? first : joined(first), values);
    } catch (UncheckedIOException e) {
      if (!(e.getCause() instanceof CSVException)) {
        throw e;
      }
      parser = null;
      List<Line> later = taken.subList(1, taken.size());
      lines.putBack(later);
      later.clear();
      throw new CsvError(
          first,
          0,
          length > lines.limit()
              ? "a quoted cell in this row does not end within " + lines.limit() + " characters"
              : "a quoted cell in this row has no closing quote, or has text after it",
          "inside a quoted cell, write a quote twice");
    }
  }

  private Line joined(Line first) {
    String text = taken.stream().map(Line::text).collect(Collectors.joining("\n"));
    return new Line(first.number(), first.offset(), text, false, false);
  }

  private Iterator<CSVRecord> parse() {
    CSVFormat format =
        CSVFormat.RFC4180.builder().setDelimiter(separator).setIgnoreSurroundingSpaces(true).get();
    try {
      return format.parse(new Feed()).iterator();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Gives the parser one line at a time, so that it takes none beyond its record. */
  private final class Feed extends Reader {
    private String text = "";
    private int position;

    @Override
    public int read(char[] buffer, int offset, int room) {
      if (position == text.length()) {
        Line line = lines.next();
        if (line == null) {
          return -1;
        }
        taken.add(line);
        length += line.text().length() + (taken.size() == 1 ? 0 : 1);
        if (length > lines.limit()) {
          return -1;
        }
        text = line.text() + "\n";
        position = 0;
      }
      int count = Math.min(room, text.length() - position);
      text.getChars(position, position + count, buffer, offset);
      position += count;
      return count;
    }

    @Override
    public void close() {}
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
