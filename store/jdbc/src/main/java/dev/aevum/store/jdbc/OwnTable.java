package dev.aevum.store.jdbc;

import dev.aevum.store.model.ClassAttribute;
import dev.aevum.store.model.ObjectRow;
import dev.aevum.store.model.ObjectSelection;
import dev.aevum.store.model.RowSource;
import dev.aevum.store.model.StoredClass;
import java.nio.charset.StandardCharsets;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.UUID;

/** The table that Aevum keeps for a class: its own attributes, an object id, and both times. */
final class OwnTable implements ClassRows {
  private static final String BOOKKEEPING =
      "aevum_oid, aevum_from, aevum_to, aevum_witness, aevum_recorded, aevum_superseded";
  private static final String IS_CURRENT = "aevum_superseded = " + RowSource.LATEST;

  private final Dialect dialect;
  private final StoredClass of;
  private final String table;
  private final String columns;
  private final Join join;

  OwnTable(Dialect dialect, StoredClass of) {
    this.dialect = dialect;
    this.of = of;
    table = Sql.quoted(of.table);
    StringBuilder all = new StringBuilder(BOOKKEEPING);
    of.own.forEach(attribute -> all.append(", ").append(Sql.quoted(attribute.name())));
    columns = all.toString();
    join = new Join(dialect, of);
  }

  /** Makes whatever is missing of the table. H2 commits each step, so any may have been done. */
  void complete(Connection connection) throws SQLException {
    Sql.execute(
        connection,
        "CREATE TABLE IF NOT EXISTS "
            + table
            + " ("
            + BOOKKEEPING.replace(",", " BIGINT NOT NULL,")
            + " BIGINT NOT NULL, PRIMARY KEY (aevum_oid, aevum_from, aevum_witness, aevum_recorded))");
    for (ClassAttribute attribute : of.own) {
      String column = Sql.quoted(attribute.name());
      String type = dialect.columnType(attribute.type());
      Sql.execute(
          connection, "ALTER TABLE " + table + " ADD COLUMN IF NOT EXISTS " + column + " " + type);
    }
    for (ClassAttribute attribute : of.own) {
      String column = Sql.quoted(attribute.name());
      // A digest keeps the name unique, and within PostgreSQL's limit.
      UUID digest = UUID.nameUUIDFromBytes((table + column).getBytes(StandardCharsets.UTF_8));
      Sql.execute(
          connection,
          "CREATE INDEX IF NOT EXISTS "
              + Sql.quoted("aevum_" + digest)
              + " ON "
              + table
              + " ("
              + (dialect.indexesPrefix(attribute.type()) ? Dialect.prefix(column) : column)
              + ", aevum_oid, aevum_from, aevum_to)");
    }
  }

  @Override
  public List<ObjectRow> select(
      Connection connection, ObjectSelection selection, long known, long after, int limit)
      throws SQLException {
    return join.select(connection, selection, known, after, limit);
  }

  List<ObjectRow> current(Connection connection, long oid) throws SQLException {
    String sql = "SELECT " + columns + " FROM " + table + " WHERE aevum_oid = ? AND " + IS_CURRENT;
    return Sql.query(connection, sql, this::row, oid);
  }

  void record(Connection connection, ObjectRow row, long moment) throws SQLException {
    List<Object> values =
        new ArrayList<>(List.of(row.oid, row.from, row.to, row.witness, moment, RowSource.LATEST));
    Collections.addAll(values, row.values);
    String marks = "?" + ", ?".repeat(values.size() - 1);
    Sql.execute(
        connection,
        "INSERT INTO " + table + " (" + columns + ") VALUES (" + marks + ")",
        values.toArray());
  }

  void supersede(Connection connection, ObjectRow row, long moment) throws SQLException {
    Sql.execute(
        connection,
        "UPDATE "
            + table
            + " SET aevum_superseded = ?"
            + " WHERE aevum_oid = ? AND aevum_from = ? AND aevum_witness = ? AND "
            + IS_CURRENT,
        moment,
        row.oid,
        row.from,
        row.witness);
  }

  private ObjectRow row(ResultSet row) throws SQLException {
    return new ObjectRow(
        row.getLong(1), Sql.values(row, 7, of.own), row.getLong(2), row.getLong(3), row.getLong(4));
  }
}
