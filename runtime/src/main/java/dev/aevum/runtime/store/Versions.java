package dev.aevum.runtime.store;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The current rows of one object in one class's table, while an update splits and rejoins them. */
final class Versions {
  private final Transaction transaction;
  private final StoredClass table;
  private final long oid;
  private final List<Row> stored;
  private List<Row> rows;

  Versions(Transaction transaction, StoredClass table, long oid, boolean isNew) {
    this.transaction = transaction;
    this.table = table;
    this.oid = oid;
    stored = new ArrayList<>(isNew ? List.of() : transaction.rows.current(table, oid));
    Collections.sort(stored);
    rows = new ArrayList<>(stored);
  }

  List<Row> rows() {
    return rows;
  }

  /** The definite rows cut to a definite span, and the indefinite ones that lie inside the span. */
  List<Row> within(Span span) {
    List<Row> parts = new ArrayList<>();
    for (Row row : rows) {
      if (!row.isDefinite()) {
        if (span.from() <= row.from && row.to <= span.to()) {
          parts.add(row);
        }
      } else if (span.definite() && row.from <= span.to() && span.from() <= row.to) {
        parts.add(row.over(Math.max(row.from, span.from()), Math.min(row.to, span.to())));
      }
    }
    return parts;
  }

  /** Some rows, without the times of others. */
  static List<Row> without(List<Row> rows, List<Row> parts) {
    List<Row> rest = rows;
    for (Row part : parts) {
      List<Row> kept = new ArrayList<>();
      for (Row row : rest) {
        if (!overlap(row, part)) {
          kept.add(row);
          continue;
        }
        if (row.from < part.from) {
          kept.add(row.over(row.from, part.from - 1));
        }
        if (part.to < row.to) {
          kept.add(row.over(part.to + 1, row.to));
        }
      }
      rest = kept;
    }
    return rest;
  }

  void erase(List<Row> parts) {
    rows = without(rows, parts);
  }

  /** Makes the object exist at the times of some parts, with the given values over what it had. */
  void assign(List<Row> parts, @Nullable Object[] given) {
    Object[] blank = new Object[table.own.size()];
    Arrays.fill(blank, ValueType.ABSENT);
    List<Row> assigned = new ArrayList<>();
    for (Row part : parts) {
      for (Row row : rows) {
        if (overlap(row, part)) {
          Row shared = row.over(Math.max(row.from, part.from), Math.min(row.to, part.to));
          assigned.add(overlaid(shared, row.values, given));
        }
      }
    }
    for (Row gap : without(parts, rows)) {
      assigned.add(overlaid(gap, blank, given));
    }
    assigned.addAll(without(rows, parts));
    rows = assigned;
  }

  /** Supersedes the rows that have changed, and records those that take their place. */
  void save() {
    List<Row> joined = joined();
    for (Row row : stored) {
      if (!has(joined, row)) {
        transaction.rows.supersede(table, row, transaction.moment);
      }
    }
    for (Row row : joined) {
      if (!has(stored, row)) {
        transaction.rows.record(table, row, transaction.moment);
      }
    }
  }

  private List<Row> joined() {
    Collections.sort(rows);
    List<Row> joined = new ArrayList<>();
    for (Row row : rows) {
      Row last = joined.isEmpty() ? null : joined.get(joined.size() - 1);
      if (last != null
          && last.witness == row.witness
          && last.to == row.from - 1
          && Arrays.equals(last.values, row.values)) {
        joined.set(joined.size() - 1, last.over(last.from, row.to));
      } else {
        joined.add(row);
      }
    }
    return joined;
  }

  private Row overlaid(Row time, Object[] old, @Nullable Object[] given) {
    Object[] values = old.clone();
    for (int i = 0; i < values.length; i++) {
      Object value = given[table.offset() + i];
      if (value != null) {
        values[i] = value;
      }
    }
    return new Row(oid, values, time.from, time.to, time.witness);
  }

  private static boolean overlap(Row a, Row b) {
    return a.witness == b.witness && a.from <= b.to && b.from <= a.to;
  }

  private static boolean has(List<Row> sorted, Row row) {
    int at = Collections.binarySearch(sorted, row);
    return at >= 0 && sorted.get(at).saysTheSameAs(row);
  }
}
