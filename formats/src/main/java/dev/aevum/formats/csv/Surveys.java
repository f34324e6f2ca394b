package dev.aevum.formats.csv;

import dev.aevum.formats.text.Line;
import dev.aevum.formats.text.Lines;
import dev.aevum.formats.text.Text;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What the columns of a table show about their spelling. It is read when first asked, once. */
final class Surveys {
  private final Text text;
  private final Header header;
  private final List<ColumnReader> columns;
  private volatile @Nullable Map<Field, Survey> surveys;

  Surveys(Text text, Header header, List<ColumnReader> columns) {
    this.text = text;
    this.header = header;
    this.columns = columns;
  }

  /** Whether they cover every row, and not only the start of a stream. */
  boolean areWhole() {
    return text.isSampleWhole();
  }

  Survey of(Field field) {
    return Objects.requireNonNull(all().get(field));
  }

  /** The decimal marks that cells anywhere in the fields need. */
  Set<TableSpelling.DecimalMark> marks() {
    Set<TableSpelling.DecimalMark> marks = EnumSet.noneOf(TableSpelling.DecimalMark.class);
    all().values().forEach(survey -> marks.addAll(survey.marks));
    return marks;
  }

  private Map<Field, Survey> all() {
    Map<Field, Survey> known = surveys;
    return known == null ? read() : known;
  }

  private synchronized Map<Field, Survey> read() {
    Map<Field, Survey> known = surveys;
    if (known != null) {
      return known;
    }
    Survey ofBounds = new Survey();
    Map<Field, Survey> all = new HashMap<>();
    columns.forEach(c -> all.put(c.field(), c.field().bound() ? ofBounds : new Survey()));
    try (Lines lines = text.sample()) {
      Line line = lines.next();
      while (line != null && line.number() < header.row().line().number()) {
        line = lines.next();
      }
      lines.putBack(line == null ? List.of() : List.of(line));
      observe(new CsvRecords(lines, header.separator()), all);
    }
    surveys = all;
    return all;
  }

  private void observe(CsvRecords rows, Map<Field, Survey> all) {
    Survey[] byColumn = columns.stream().map(c -> all.get(c.field())).toArray(Survey[]::new);
    for (boolean more = true; more; ) {
      try {
        CsvRow row = rows.next();
        more = row != null;
        if (row != null && header.isData(row)) {
          for (int i = 0; i < byColumn.length; i++) {
            ColumnReader column = columns.get(i);
            byColumn[i].observe(column.field().type(), row.cell(column.index()));
          }
        }
      } catch (CsvError ignored) {
        // Reading the rows reports it.
      }
    }
  }
}
