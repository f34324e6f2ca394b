package dev.aevum.store.jdbc;

import dev.aevum.runtime.timeline.Timeline;
import dev.aevum.store.model.ClassAttribute;
import dev.aevum.store.model.ObjectRow;
import dev.aevum.store.model.ObjectSelection;
import dev.aevum.store.model.RowSource;
import dev.aevum.store.model.StoredClass;
import dev.aevum.store.model.ValueType;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** Selects from the tables of a class and its superclasses in one statement. */
final class Join {
  private final Dialect dialect;
  private final StoredClass of;

  /** Statements by the {@link #shape} of their selections. */
  private final Map<String, String> statements = new ConcurrentHashMap<>();

  Join(Dialect dialect, StoredClass of) {
    this.dialect = dialect;
    this.of = of;
  }

  List<ObjectRow> select(
      Connection connection, ObjectSelection selection, long known, long after, int limit)
      throws SQLException {
    String shape = shape(selection, known, after);
    String sql = statements.get(shape);
    Conditions where = new Conditions(sql == null);
    restrict(where, selection, known, after);
    if (sql == null) {
      sql = head() + where.text() + " ORDER BY t0.aevum_oid LIMIT ?";
      statements.put(shape, sql);
    }
    return Sql.query(connection, sql, this::row, where.valuesThen(limit));
  }

  /** All that the text of a statement depends on. */
  private static String shape(ObjectSelection selection, long known, long after) {
    StringBuilder shape = new StringBuilder();
    shape.append(selection.oid == ObjectSelection.ANY ? '-' : 'o');
    shape.append(selection.indefinite ? 'i' : '-');
    shape.append(known == RowSource.LATEST ? '-' : 'k');
    shape.append(after == ObjectSelection.ANY ? '-' : 'a');
    for (Object value : selection.bound) {
      shape.append(value == null ? '-' : ValueType.ABSENT.equals(value) ? 'n' : 'v');
    }
    return shape.toString();
  }

  private void restrict(Conditions where, ObjectSelection selection, long known, long after) {
    for (int level = 0; level < of.lineage.size(); level++) {
      StoredClass table = of.lineage.get(level);
      if (selection.oid != ObjectSelection.ANY) {
        where.add(level, "#.aevum_oid = ?", selection.oid);
      }
      if (after != ObjectSelection.ANY) {
        where.add(level, "#.aevum_oid > ?", after);
      }
      if (known == RowSource.LATEST) {
        where.add(level, "#.aevum_superseded = " + RowSource.LATEST);
      } else {
        where.add(level, "#.aevum_recorded <= ? AND #.aevum_superseded > ?", known, known);
      }
      if (table.temporal) {
        where.add(level, "#.aevum_from <= ? AND #.aevum_to >= ?", selection.to, selection.from);
        if (!selection.indefinite) {
          where.add(level, "#.aevum_witness = 0");
        }
      }
      for (int i = 0; i < table.own.size(); i++) {
        Object value = selection.bound[table.offset() + i];
        if (value != null) {
          ClassAttribute attribute = table.own.get(i);
          where.addEquality(
              level, attribute.name(), value, dialect.indexesPrefix(attribute.type()));
        }
      }
    }
  }

  private String head() {
    StringBuilder attributes = new StringBuilder();
    StringBuilder times = new StringBuilder();
    StringBuilder tables = new StringBuilder();
    for (int level = 0; level < of.lineage.size(); level++) {
      StoredClass table = of.lineage.get(level);
      String alias = "t" + level;
      for (ClassAttribute attribute : table.own) {
        attributes.append(", " + alias + "." + Sql.quoted(attribute.name()));
      }
      if (table.temporal) {
        times.append(", #.aevum_from, #.aevum_to, #.aevum_witness".replace("#", alias));
      }
      tables.append(level == 0 ? " FROM " : " JOIN ").append(Sql.quoted(table.table) + " " + alias);
      if (level > 0) {
        tables.append(" ON " + alias + ".aevum_oid = t0.aevum_oid");
      }
      for (int above = 0; above < level; above++) {
        if (of.lineage.get(above).temporal) {
          tables.append(
              " AND #.aevum_witness = @.aevum_witness AND #.aevum_from <= @.aevum_to AND @.aevum_from <= #.aevum_to"
                  .replace("#", alias)
                  .replace("@", "t" + above));
        }
      }
    }
    return "SELECT t0.aevum_oid" + attributes + times + tables;
  }

  private ObjectRow row(ResultSet row) throws SQLException {
    Object[] values = Sql.values(row, 2, of.attributes);
    int column = 2 + values.length;
    long from = Timeline.BEGINNING;
    long to = Timeline.INF;
    long witness = 0;
    for (StoredClass table : of.lineage) {
      if (table.temporal) {
        from = Math.max(from, row.getLong(column++));
        to = Math.min(to, row.getLong(column++));
        witness = row.getLong(column++);
      }
    }
    return new ObjectRow(row.getLong(1), values, from, to, witness);
  }
}
