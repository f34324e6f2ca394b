package dev.aevum.store.model;

import dev.aevum.runtime.timeline.Timeline;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.NavigableSet;
import java.util.TreeSet;

/** Answers one selection from tables in memory. */
final class MemoryJoin {
  private final ObjectSelection selection;
  private final List<MemoryTable> tables;
  private final long known;
  private final List<ObjectRow> found = new ArrayList<>();

  /** The tables are those of the selected class's lineage. */
  MemoryJoin(ObjectSelection selection, List<MemoryTable> tables, long known) {
    this.selection = selection;
    this.tables = tables;
    this.known = known;
  }

  List<ObjectRow> rows(long after, int limit) {
    for (long oid : candidates().tailSet(after, false)) {
      join(0, new ObjectRow(oid, new Object[0], Timeline.BEGINNING, Timeline.INF, 0));
      if (found.size() >= limit) {
        return found.subList(0, limit);
      }
    }
    return found;
  }

  private NavigableSet<Long> candidates() {
    if (selection.oid != ObjectSelection.ANY) {
      return new TreeSet<>(List.of(selection.oid));
    }
    NavigableSet<Long> fewest = tables.get(tables.size() - 1).oids();
    for (int level = 0; level < tables.size(); level++) {
      StoredClass table = selection.of.lineage.get(level);
      for (int i = 0; i < table.own.size(); i++) {
        Object value = selection.bound[table.offset() + i];
        if (value != null) {
          NavigableSet<Long> oids = tables.get(level).oids(i, value);
          fewest = oids.size() < fewest.size() ? oids : fewest;
        }
      }
    }
    return fewest;
  }

  private void join(int level, ObjectRow above) {
    if (level == tables.size()) {
      found.add(above);
      return;
    }
    StoredClass table = selection.of.lineage.get(level);
    boolean sharesWitness = table.superclass != null && table.superclass.temporal;
    for (MemoryTable.Entry entry : tables.get(level).entries(above.oid)) {
      ObjectRow row = entry.row;
      long from = Math.max(row.from, above.from);
      long to = Math.min(row.to, above.to);
      if (entry.isKnownAt(known)
          && Math.max(from, selection.from) <= Math.min(to, selection.to)
          && (sharesWitness
              ? row.witness == above.witness
              : row.isDefinite() || selection.indefinite)
          && matches(table, row)) {
        Object[] values = Arrays.copyOf(above.values, table.attributes.size());
        System.arraycopy(row.values, 0, values, table.offset(), row.values.length);
        join(level + 1, new ObjectRow(row.oid, values, from, to, row.witness));
      }
    }
  }

  private boolean matches(StoredClass table, ObjectRow row) {
    for (int i = 0; i < row.values.length; i++) {
      Object value = selection.bound[table.offset() + i];
      if (value != null && !value.equals(row.values[i])) {
        return false;
      }
    }
    return true;
  }
}
