package dev.aevum.formats.csv;

import dev.aevum.runtime.term.Term;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Reads chosen columns of a table, row by row. It finds the header and the separator, and passes
 * over titles, empty rows and repeated headers. A cell that could be read in two ways is settled by
 * the rest of its column, or refused. After an error in a row or a cell, reading can go on.
 */
public final class CsvReader {
  private static final int MOST_HEADERS_SHOWN = 30;
  private static final Pattern TOTAL =
      Pattern.compile(
          "(?:grand )?(?:totals?|totale|totaal|sum|summe|gesamt):?", Pattern.CASE_INSENSITIVE);

  private final String text;
  private final Spelling spelling;
  private final Header header;
  private final List<Column> columns = new ArrayList<>();
  private final Records records;

  /** The number of cells in the first row, empty ones at its end included. */
  private int firstWidth;

  private boolean totalIsData;

  private @Nullable Map<Field, Survey> surveys;

  /**
   * Opens a decoded text whose lines end in line feeds.
   *
   * @throws CsvError if it has no header with each of the fields, once
   */
  public CsvReader(String text, List<Field> fields, Spelling spelling) throws CsvError {
    if (text.startsWith("PK\3\4") || text.contains("\0")) {
      throw new CsvError(
          Math.max(0, text.indexOf('\0')),
          "this file holds binary data, such as a zero byte",
          "save the sheet as CSV");
    }
    this.text = text;
    this.spelling = spelling;
    header = Header.find(text, fields, spelling.separator());
    Set<String> missing = new LinkedHashSet<>();
    for (Field field : fields) {
      int[] found = header.columnsNamed(field.name());
      if (found.length > 1) {
        throw new CsvError(
            offsetOfCell(header.row().offset(), found[1]),
            "more than one column is named " + CsvError.quote(field.name()),
            "rename one of them");
      } else if (found.length == 0) {
        missing.add(CsvError.quote(field.name()));
      } else {
        columns.add(new Column(this, field, found[0]));
      }
    }
    if (!missing.isEmpty()) {
      throw missing(missing);
    }
    records = body();
  }

  private CsvError missing(Set<String> names) {
    List<String> headers = header.names();
    List<String> shown = headers.stream().limit(MOST_HEADERS_SHOWN).map(CsvError::quote).toList();
    return new CsvError(
        header.row().offset(),
        "the table has no column " + String.join(" or ", names),
        "its columns are "
            + String.join(", ", shown)
            + (shown.size() < headers.size() ? ", ..." : ""));
  }

  private Records body() {
    return new Records(text, separator(), header.row().offset());
  }

  private boolean isData(Row row) {
    return row.filled() > 0 && !row.repeats(header.row());
  }

  /** The next row of data, or null at the end. */
  public @Nullable Row next() throws CsvError {
    Row row = records.next();
    while (row != null && (row.offset() == header.row().offset() || !isData(row))) {
      row = records.next();
    }
    if (row == null || isSkippedTotal(row)) {
      return null;
    }
    checkWidth(row);
    return row;
  }

  /** Only the last row can be a total, and not if an earlier row has such a label too. */
  private boolean isSkippedTotal(Row row) throws CsvError {
    String label = row.label();
    if (totalIsData || !TOTAL.matcher(label).matches()) {
      return false;
    }
    int rest = Records.nextLine(text, row.offset());
    totalIsData =
        spelling.totalRow() == Spelling.TotalRow.KEEP
            || IntStream.range(rest, text.length())
                .anyMatch(i -> Character.isLetterOrDigit(text.charAt(i)));
    if (!totalIsData && spelling.totalRow() == null) {
      throw new CsvError(
          row.offset(),
          "the last row, " + CsvError.quote(label) + ", looks like a total",
          "add the option total_row(skip), or total_row(keep) if it is data");
    }
    return !totalIsData;
  }

  /** A row of another width may have shifted, so none of its cells is trusted. */
  private void checkWidth(Row row) throws CsvError {
    Row names = header.row();
    boolean fits = row.size() >= names.filled() && row.filled() <= names.size();
    if (fits && firstWidth == 0) {
      firstWidth = row.size();
    }
    if (!fits || row.size() > Math.max(names.size(), firstWidth)) {
      boolean wide = row.size() > names.size();
      throw new CsvError(
          wide ? offsetOfCell(row.offset(), names.size()) : row.offset(),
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

  /** The value in a row of a field, by its place in the list of fields; null for an empty cell. */
  public @Nullable Term value(Row row, int field) throws CsvError {
    Column column = columns.get(field);
    String cell = row.cell(column.index());
    try {
      return cell.isEmpty() ? null : column.read(cell);
    } catch (CsvError error) {
      throw error.in(offsetOfField(row.offset(), field), column.field().name(), cell);
    }
  }

  /** Where the cell of a field starts, in the row that starts at an offset. */
  public int offsetOfField(int row, int field) {
    return offsetOfCell(row, columns.get(field).index());
  }

  private int offsetOfCell(int row, int index) {
    return Records.offsetOfCell(text, separator(), row, index);
  }

  Spelling spelling() {
    return spelling;
  }

  char separator() {
    return header.separator();
  }

  Survey surveyOf(Field field) {
    return Objects.requireNonNull(surveys().get(field));
  }

  /** The decimal marks that cells anywhere in the fields need. */
  Set<Spelling.DecimalMark> marks() {
    Set<Spelling.DecimalMark> marks = EnumSet.noneOf(Spelling.DecimalMark.class);
    surveys().values().forEach(survey -> marks.addAll(survey.marks));
    return marks;
  }

  private Map<Field, Survey> surveys() {
    if (surveys == null) {
      Survey ofBounds = new Survey();
      Map<Field, Survey> all = new HashMap<>();
      columns.forEach(c -> all.put(c.field(), c.field().bound() ? ofBounds : new Survey()));
      survey(all);
      surveys = all;
    }
    return surveys;
  }

  private void survey(Map<Field, Survey> all) {
    Records rows = body();
    for (boolean more = true; more; ) {
      try {
        Row row = rows.next();
        more = row != null;
        if (row != null && isData(row)) {
          for (Column column : columns) {
            Objects.requireNonNull(all.get(column.field()))
                .observe(column.field().type(), row.cell(column.index()));
          }
        }
      } catch (CsvError ignored) {
        // Reading the rows reports it.
      }
    }
  }
}
