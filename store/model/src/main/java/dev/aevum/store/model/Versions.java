package dev.aevum.store.model;

import dev.aevum.runtime.time.Span;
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
  private final List<ObjectRow> stored;
  private List<ObjectRow> rows;

  Versions(Transaction transaction, StoredClass table, long oid, boolean isNew) {
    this.transaction = transaction;
    this.table = table;
    this.oid = oid;
    stored = new ArrayList<>(isNew ? List.of() : transaction.rows.current(table, oid));
    Collections.sort(stored);
    rows = new ArrayList<>(stored);
  }

  List<ObjectRow> rows() {
    return rows;
  }

  /** The definite rows cut to a definite span, and the indefinite ones that lie inside the span. */
  List<ObjectRow> within(ValidTime valid) {
    Span span = valid.span();
    List<ObjectRow> parts = new ArrayList<>();
    for (ObjectRow row : rows) {
      if (!row.isDefinite()) {
        if (span.start() <= row.from && row.to <= span.end()) {
          parts.add(row);
        }
      } else if (valid.definite() && row.from <= span.end() && span.start() <= row.to) {
        parts.add(row.over(Math.max(row.from, span.start()), Math.min(row.to, span.end())));
      }
    }
    return parts;
  }

  /** Some rows, without the times of others. */
  static List<ObjectRow> without(List<ObjectRow> rows, List<ObjectRow> parts) {
    List<ObjectRow> rest = rows;
    for (ObjectRow part : parts) {
      List<ObjectRow> kept = new ArrayList<>();
      for (ObjectRow row : rest) {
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

  void erase(List<ObjectRow> parts) {
    rows = without(rows, parts);
  }

  /** Makes the object exist at the times of some parts, with the given values over what it had. */
  void assign(List<ObjectRow> parts, @Nullable Object[] given) {
    Object[] blank = new Object[table.own.size()];
    Arrays.fill(blank, ValueType.ABSENT);
    List<ObjectRow> assigned = new ArrayList<>();
    for (ObjectRow part : parts) {
      for (ObjectRow row : rows) {
        if (overlap(row, part)) {
          ObjectRow shared = row.over(Math.max(row.from, part.from), Math.min(row.to, part.to));
          assigned.add(overlaid(shared, row.values, given));
        }
      }
    }
    for (ObjectRow gap : without(parts, rows)) {
      assigned.add(overlaid(gap, blank, given));
    }
    assigned.addAll(without(rows, parts));
    rows = assigned;
  }

  /** Supersedes the rows that have changed, and records those that take their place. */
  void save() {
    List<ObjectRow> joined = joined();
    for (ObjectRow row : stored) {
      if (!has(joined, row)) {
        transaction.rows.supersede(table, row, transaction.moment);
      }
    }
    for (ObjectRow row : joined) {
      if (!has(stored, row)) {
        transaction.rows.record(table, row, transaction.moment);
      }
    }
  }

  private List<ObjectRow> joined() {
    Collections.sort(rows);
    List<ObjectRow> joined = new ArrayList<>();
    for (ObjectRow row : rows) {
      ObjectRow last = joined.isEmpty() ? null : joined.get(joined.size() - 1);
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

  private ObjectRow overlaid(ObjectRow time, Object[] old, @Nullable Object[] given) {
    Object[] values = old.clone();
    for (int i = 0; i < values.length; i++) {
      Object value = given[table.offset() + i];
      if (value != null) {
        values[i] = value;
      }
    }
    return new ObjectRow(oid, values, time.from, time.to, time.witness);
  }

  private static boolean overlap(ObjectRow a, ObjectRow b) {
    return a.witness == b.witness && a.from <= b.to && b.from <= a.to;
  }

  private static boolean has(List<ObjectRow> sorted, ObjectRow row) {
    int at = Collections.binarySearch(sorted, row);
    return at >= 0 && sorted.get(at).saysTheSameAs(row);
  }
}
