package dev.aevum.formats.csv;

import dev.aevum.formats.text.Line;
import dev.aevum.formats.text.Lines;
import dev.aevum.formats.text.Text;
import dev.aevum.runtime.term.Term;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Reads chosen columns of a table, row by row. It finds the header and the separator, and passes
 * over titles, empty rows and repeated headers. A cell that could be read in two ways is settled by
 * the rest of its column, or refused. After an error in a row or a cell, reading can go on.
 *
 * <p>It holds one row at a time. One thread takes the rows; any may ask for their values.
 */
public final class CsvReader {
  private static final int MOST_HEADERS_SHOWN = 30;
  private static final Pattern TOTAL =
      Pattern.compile(
          "(?:grand )?(?:totals?|totale|totaal|sum|summe|gesamt):?", Pattern.CASE_INSENSITIVE);

  private static final String TOTAL_INITIALS = "gGtTsS";

  private final Lines lines;
  private final TableSpelling spelling;
  private final Header header;
  private final List<ColumnReader> columns = new ArrayList<>();
  private final CsvRecords records;
  private final Surveys surveys;
  private final Matcher total = TOTAL.matcher("");

  /** The number of cells in the first row, empty ones at its end included. */
  private int firstWidth;

  private boolean totalIsData;

  /** Opens a decoded text whose lines end in line feeds. See the constructor. */
  public static CsvReader of(String text, List<Field> fields, TableSpelling spelling)
      throws CsvError {
    Header.refuseBinary(text, 0);
    return new CsvReader(Text.of(text), fields, spelling);
  }

  /**
   * Reads a text up to its header.
   *
   * @throws CsvError if it has no header with each of the fields, once
   */
  public CsvReader(Text text, List<Field> fields, TableSpelling spelling) throws CsvError {
    this.spelling = spelling;
    lines = text.open();
    header = Header.find(lines, fields, spelling.separator());
    surveys = new Surveys(text, header, columns);
    Set<String> missing = new LinkedHashSet<>();
    for (Field field : fields) {
      int[] found = header.columnsNamed(field.name());
      if (found.length > 1) {
        throw new CsvError(
            header.row().line(),
            offsetOfCell(header.row(), found[1]),
            "more than one column is named " + CsvError.quote(field.name()),
            "rename one of them");
      } else if (found.length == 0) {
        missing.add(CsvError.quote(field.name()));
      } else {
        columns.add(new ColumnReader(field, found[0], spelling, separator(), surveys));
      }
    }
    if (!missing.isEmpty()) {
      throw missing(missing);
    }
    records = new CsvRecords(lines, separator());
  }

  private CsvError missing(Set<String> names) {
    List<String> headers = header.names();
    List<String> shown = headers.stream().limit(MOST_HEADERS_SHOWN).map(CsvError::quote).toList();
    return new CsvError(
        header.row().line(),
        0,
        "the table has no column " + String.join(" or ", names),
        "its columns are "
            + String.join(", ", shown)
            + (shown.size() < headers.size() ? ", ..." : ""));
  }

  /** The row that names the columns. */
  public CsvRow header() {
    return header.row();
  }

  /** The place in a row of a field, by its place in the list of fields. */
  public int columnOf(int field) {
    return columns.get(field).index();
  }

  /** The places in a row of the columns that a field of this name would be read from. */
  public int[] columnsNamed(String name) {
    return header.columnsNamed(name);
  }

  /** Whether more of the text has already arrived. */
  public boolean hasBuffered() {
    return lines.hasBuffered();
  }

  /** The next row of data, or null at the end. */
  public @Nullable CsvRow next() throws CsvError {
    CsvRow row = records.next();
    while (row != null && !header.isData(row)) {
      row = records.next();
    }
    if (row == null || isSkippedTotal(row)) {
      return null;
    }
    checkWidth(row);
    return row;
  }

  /** Only the last row can be a total, and not if an earlier row has such a label too. */
  private boolean isSkippedTotal(CsvRow row) throws CsvError {
    int first = row.label();
    if (totalIsData
        || TOTAL_INITIALS.indexOf(row.text().charAt(row.start(first))) < 0
        || !total.reset(row.cell(first)).matches()) {
      return false;
    }
    totalIsData =
        spelling.totalRow() == TableSpelling.TotalRow.KEEP || hasSecondLine(row) || isTextAhead();
    if (!totalIsData && spelling.totalRow() == null) {
      throw new CsvError(
          row.line(),
          0,
          "the last row, " + CsvError.quote(row.cell(first)) + ", looks like a total",
          "add the option total_row(skip), or total_row(keep) if it is data");
    }
    return !totalIsData;
  }

  private static boolean hasSecondLine(CsvRow row) {
    return row.line().text().lines().skip(1).anyMatch(CsvReader::isText);
  }

  private static boolean isText(String line) {
    return line.chars().anyMatch(Character::isLetterOrDigit);
  }

  private boolean isTextAhead() {
    List<Line> ahead = new ArrayList<>();
    long length = 0;
    try {
      for (Line line = lines.next(); line != null; line = lines.next()) {
        ahead.add(line);
        length += line.text().length() + 1;
        if (isText(line.text()) || length > lines.limit()) {
          return true;
        }
      }
      return false;
    } finally {
      lines.putBack(ahead);
    }
  }

  /** A row of another width may have shifted, so none of its cells is trusted. */
  private void checkWidth(CsvRow row) throws CsvError {
    CsvRow names = header.row();
    boolean fits = row.size() >= names.filled() && row.filled() <= names.size();
    if (fits && firstWidth == 0) {
      firstWidth = row.size();
    }
    if (!fits || row.size() > Math.max(names.size(), firstWidth)) {
      boolean wide = row.size() > names.size();
      throw new CsvError(
          row.line(),
          wide ? offsetOfCell(row, names.size()) : 0,
          "this row has "
              + row.size()
              + (row.size() == 1 ? " cell" : " cells")
              + ", and the header has "
              + names.filled(),
          wide
              ? "put a cell that holds the separator in double quotes"
              : "keep the separators of empty cells, and remove notes and totals");
    }
  }

  /**
   * The value in a row of a field, by its place in the list of fields; null for an empty cell. It
   * is a String, Long, BigInteger, BigDecimal, Double, LocalDate or Boolean. A time is a
   * BigDecimal, a String in standard spelling, or the Term of a tuple.
   */
  public @Nullable Object value(CsvRow row, int field) throws CsvError {
    ColumnReader column = columns.get(field);
    try {
      return row.isEmpty(column.index()) ? null : column.value(row);
    } catch (CsvError error) {
      throw placed(error, row, column);
    }
  }

  /** As {@link #value}, as a term that equal cells may share. For one thread. */
  public @Nullable Term term(CsvRow row, int field) throws CsvError {
    ColumnReader column = columns.get(field);
    try {
      return row.isEmpty(column.index()) ? null : column.term(row);
    } catch (CsvError error) {
      throw placed(error, row, column);
    }
  }

  private CsvError placed(CsvError error, CsvRow row, ColumnReader column) {
    int index = column.index();
    return error.in(row.line(), offsetOfCell(row, index), column.field().name(), row.cell(index));
  }

  /** The time of day in the cell of a date, as {@code THH:MM:SS} and any offset; or nothing. */
  public String timeOfDay(CsvRow row, int field) {
    DateText date = hasColon(row, field) ? DateText.parse(row.cell(columnOf(field))) : null;
    return date == null ? "" : date.time();
  }

  /** By how many nanoseconds the cell of a date or a time is later than its {@link #value}. */
  public long nanosLeftOut(CsvRow row, int field) {
    boolean dayOnly = columns.get(field).field().type() == Field.Type.DATE;
    return hasColon(row, field) ? DateText.nanosLeftOut(row.cell(columnOf(field)), dayOnly) : 0;
  }

  /** Plain dates, which are most, need not be taken apart again. */
  private boolean hasColon(CsvRow row, int field) {
    for (int at = row.start(columnOf(field)), end = row.end(columnOf(field)); at < end; at++) {
      if (row.text().charAt(at) == ':' || row.text().charAt(at) == '：') {
        return true;
      }
    }
    return false;
  }

  /** Where the cell of a field starts, in the row that starts at an offset of the whole text. */
  public int offsetOfField(String text, int row, int field) {
    return CsvRecords.offsetOfCell(text, separator(), row, columnOf(field));
  }

  private int offsetOfCell(CsvRow row, int index) {
    return CsvRecords.offsetOfCell(row.line().text(), separator(), 0, index);
  }

  public char separator() {
    return header.separator();
  }
}
