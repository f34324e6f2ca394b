package dev.aevum.store.model;

import dev.aevum.runtime.time.Span;
import dev.aevum.runtime.timeline.Timeline;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What one insertion, change or deletion does to the tables of a class and its relatives. */
final class Update {
  private static final List<ObjectRow> ALWAYS = times(Span.ALWAYS, 0);

  private final Schema schema;
  private final Transaction transaction;
  private final StoredClass of;

  Update(Schema schema, Transaction transaction, StoredClass of) {
    this.schema = schema;
    this.transaction = transaction;
    this.of = of;
  }

  long insert(@Nullable Object[] values, ValidTime valid) {
    long oid = continued(values);
    boolean isNew = oid == ObjectSelection.ANY;
    if (isNew) {
      oid = transaction.newOid();
    } else if (!valid.definite() && isRecorded(oid, values, valid.span())) {
      return oid;
    }
    assign(oid, isNew, times(valid.span(), valid.definite() ? 0 : transaction.moment), values);
    return oid;
  }

  boolean change(long oid, @Nullable Object[] changes, ValidTime valid) {
    List<ObjectRow> parts = versions(of, oid).within(of.temporal ? valid : ValidTime.ALWAYS);
    if (!parts.isEmpty()) {
      assign(oid, false, parts, changes);
    }
    return !parts.isEmpty();
  }

  /**
   * The object leaves the subclasses too, and the superclasses where no other subclass holds it. It
   * outlives a temporal class in a superclass that is not temporal, so it can be continued.
   */
  boolean delete(long oid, ValidTime valid) {
    List<ObjectRow> parts = versions(of, oid).within(of.temporal ? valid : ValidTime.ALWAYS);
    if (parts.isEmpty()) {
      return false;
    }
    eraseDownwards(of, oid, parts);
    for (StoredClass above = of.superclass;
        above != null && above.temporal == of.temporal;
        above = above.superclass) {
      for (StoredClass subclass : schema.subclasses(above)) {
        List<ObjectRow> held = versions(subclass, oid).rows();
        parts = Versions.without(parts, of.temporal || held.isEmpty() ? held : ALWAYS);
      }
      Versions versions = versions(above, oid);
      versions.erase(parts);
      versions.save();
    }
    return true;
  }

  private void eraseDownwards(StoredClass table, long oid, List<ObjectRow> parts) {
    Versions versions = versions(table, oid);
    versions.erase(of.temporal ? parts : versions.rows());
    versions.save();
    for (StoredClass subclass : schema.subclasses(table)) {
      eraseDownwards(subclass, oid, parts);
    }
  }

  private void assign(long oid, boolean isNew, List<ObjectRow> parts, @Nullable Object[] values) {
    for (StoredClass table : of.lineage) {
      Versions versions = new Versions(transaction, table, oid, isNew);
      versions.assign(table.temporal ? parts : ALWAYS, values);
      versions.save();
    }
  }

  /**
   * The object that an insertion continues, if any. The nearest superclass that is not temporal is
   * asked first; an object of a higher one will do if it is not yet in the class below.
   */
  private long continued(@Nullable Object[] values) {
    boolean nearest = true;
    for (int level = of.lineage.size() - 2; level >= 0; level--) {
      StoredClass above = of.lineage.get(level);
      @Nullable Object[] key = Arrays.copyOf(values, above.attributes.size());
      if (above.temporal || Arrays.equals(key, new Object[key.length])) {
        continue;
      }
      long found = ObjectSelection.ANY;
      for (ObjectRow match :
          all(new ObjectSelection(above, ObjectSelection.ANY, key, 0, Timeline.INF, false))) {
        if (nearest || versions(of.lineage.get(level + 1), match.oid).rows().isEmpty()) {
          if (found != ObjectSelection.ANY) {
            throw StoreFault.AMBIGUOUS.error(
                "several objects of class "
                    + above
                    + " match this "
                    + of
                    + "; give more of their attributes");
          }
          found = match.oid;
        }
      }
      if (found != ObjectSelection.ANY) {
        return found;
      }
      nearest = false;
    }
    return ObjectSelection.ANY;
  }

  private boolean isRecorded(long oid, @Nullable Object[] values, Span span) {
    for (ObjectRow row :
        all(new ObjectSelection(of, oid, values, span.start(), span.end(), true))) {
      if (!row.isDefinite() && row.from == span.start() && row.to == span.end()) {
        return true;
      }
    }
    return false;
  }

  private List<ObjectRow> all(ObjectSelection selection) {
    return transaction.rows.select(
        selection, RowSource.LATEST, ObjectSelection.ANY, Integer.MAX_VALUE);
  }

  private Versions versions(StoredClass table, long oid) {
    return new Versions(transaction, table, oid, false);
  }

  private static List<ObjectRow> times(Span span, long witness) {
    return List.of(
        new ObjectRow(ObjectSelection.ANY, new Object[0], span.start(), span.end(), witness));
  }
}
