package dev.aevum.store.jdbc;

import dev.aevum.runtime.calendar.CivilDate;
import dev.aevum.runtime.calendar.Grain;
import dev.aevum.runtime.term.PrologError;
import dev.aevum.runtime.timeline.Timeline;
import dev.aevum.store.model.ClassAttribute;
import dev.aevum.store.model.ObjectRow;
import dev.aevum.store.model.ObjectSelection;
import dev.aevum.store.model.StoreFault;
import dev.aevum.store.model.StoredClass;
import dev.aevum.store.model.ValueType;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;

/** A table or view that something else keeps, read as a class. Each of its rows is an object. */
final class MappedTable implements ClassRows {
  private final StoredClass of;
  private final String table;
  private final boolean dated;

  /** The type of each column, as {@code information_schema} names it. */
  private final Map<String, String> types = new LinkedHashMap<>();

  private final String source;

  MappedTable(Connection connection, StoredClass of, String table, String timeline)
      throws SQLException {
    this.of = of;
    this.table = table;
    dated = timeline.equals("date");
    Sql.query(
            connection,
            "SELECT column_name, lower(data_type) FROM information_schema.columns"
                + " WHERE table_schema = current_schema AND table_name = ?",
            row -> Map.entry(row.getString(1), row.getString(2)),
            table)
        .forEach(column -> types.put(column.getKey(), column.getValue()));
    List<String> columns = new ArrayList<>();
    for (ClassAttribute attribute : of.own) {
      columns.add(column(attribute.name(), attribute.type()));
    }
    if (of.temporal) {
      if (!dated && !timeline.equals("integer")) {
        throw misfit("its periods can be read only on the date and integer timelines");
      }
      columns.add(column("valid_from", dated ? ValueType.DATE : ValueType.INT));
      columns.add(column("valid_to", dated ? ValueType.DATE : ValueType.INT));
    }
    StringJoiner selected = new StringJoiner(", ").add(key(connection, columns) + " AS aevum_oid");
    for (int i = 0; i < columns.size(); i++) {
      String time = i == of.own.size() ? "aevum_from" : "aevum_to";
      selected.add(
          columns.get(i) + " AS " + (i < of.own.size() ? Sql.quoted(of.own.get(i).name()) : time));
    }
    source = "SELECT * FROM (SELECT " + selected + " FROM " + Sql.quoted(table) + ") t0";
  }

  /** The name itself if it is there, or else one that differs from it only in case. */
  static Optional<String> find(Collection<String> names, String name) {
    return names.contains(name)
        ? Optional.of(name)
        : names.stream().filter(name::equalsIgnoreCase).sorted().findFirst();
  }

  @Override
  public List<ObjectRow> select(
      Connection connection, ObjectSelection selection, long known, long after, int limit)
      throws SQLException {
    Conditions where = new Conditions(true);
    if (selection.oid != ObjectSelection.ANY) {
      where.add(0, "aevum_oid = ?", selection.oid);
    }
    if (after != ObjectSelection.ANY) {
      where.add(0, "aevum_oid > ?", after);
    }
    for (int i = 0; i < of.own.size(); i++) {
      Object value = selection.bound[i];
      if (value != null) {
        where.addEquality(0, of.own.get(i).name(), value, false);
      }
    }
    if (of.temporal) {
      where.add(0, "(aevum_from IS NULL OR aevum_to IS NULL OR aevum_from <= aevum_to)");
      if (selection.to != Timeline.INF) {
        where.add(0, "(aevum_from IS NULL OR aevum_from <= ?)", time(selection.to));
      }
      where.add(0, "(aevum_to IS NULL OR aevum_to >= ?)", time(selection.from));
    }
    String sql = source + where.text() + " ORDER BY aevum_oid LIMIT ?";
    return Sql.query(connection, sql, this::row, where.valuesThen(limit));
  }

  /** The primary key if it is one integer. Otherwise rows are numbered in the order of values. */
  private String key(Connection connection, List<String> columns) throws SQLException {
    List<String> key = new ArrayList<>();
    try (ResultSet found =
        connection.getMetaData().getPrimaryKeys(null, connection.getSchema(), table)) {
      while (found.next()) {
        key.add(found.getString("COLUMN_NAME"));
      }
    }
    if (key.size() == 1 && fits(types.getOrDefault(key.get(0), ""), ValueType.INT)) {
      return Sql.quoted(key.get(0));
    }
    return "row_number() OVER ("
        + (columns.isEmpty() ? "" : "ORDER BY " + String.join(", ", columns))
        + ")";
  }

  private String column(String name, ValueType type) {
    String column =
        find(types.keySet(), name).orElseThrow(() -> misfit("it has no column " + name));
    String found = types.getOrDefault(column, "");
    if (!fits(found, type)) {
      throw misfit(
          "its column "
              + name
              + " is "
              + found
              + ", which is not read as "
              + type.name().toLowerCase(Locale.ROOT));
    }
    return Sql.quoted(column);
  }

  private static boolean fits(String column, ValueType type) {
    return switch (column) {
      case "tinyint", "smallint", "integer", "bigint" ->
          type == ValueType.INT || type == ValueType.REFERENCE || type == ValueType.DECIMAL;
      case "numeric", "decfloat" -> type == ValueType.DECIMAL;
      case "double precision" -> type == ValueType.FLOAT;
      case "boolean" -> type == ValueType.BOOL;
      case "text", "character", "character varying" -> type == ValueType.TEXT;
      case "date" -> type == ValueType.DATE;
      default -> false;
    };
  }

  private Object time(long point) {
    long last = LocalDate.of(CivilDate.MAX_YEAR, 12, 31).toEpochDay();
    return dated
        ? LocalDate.ofEpochDay(Math.min(point - Grain.EPOCH_DAY, last))
        : Long.valueOf(point);
  }

  private ObjectRow row(ResultSet row) throws SQLException {
    Object[] values = Sql.values(row, 2, of.own);
    long from =
        of.temporal ? point(row, values.length + 2, Timeline.BEGINNING) : Timeline.BEGINNING;
    long to = of.temporal ? point(row, values.length + 3, Timeline.INF) : Timeline.INF;
    return new ObjectRow(row.getLong(1), values, from, to, 0);
  }

  private long point(ResultSet row, int column, long open) throws SQLException {
    if (!dated) {
      long point = row.getLong(column);
      return row.wasNull() ? open : Math.max(point, Timeline.BEGINNING);
    }
    LocalDate day = row.getObject(column, LocalDate.class);
    if (day == null) {
      return open;
    }
    // PostgreSQL's infinity arrives as the greatest date.
    return day.getYear() > CivilDate.MAX_YEAR
        ? Timeline.INF
        : Math.max(day.toEpochDay() + Grain.EPOCH_DAY, Timeline.BEGINNING);
  }

  private PrologError misfit(String why) {
    return StoreFault.SCHEMA.error(
        "class " + of + " cannot map the existing table " + table + ": " + why);
  }
}
