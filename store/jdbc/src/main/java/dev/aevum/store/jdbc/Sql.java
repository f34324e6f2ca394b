package dev.aevum.store.jdbc;

import dev.aevum.store.model.ClassAttribute;
import dev.aevum.store.model.ValueType;
import java.math.BigDecimal;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;

/** Runs statements. A value is always a parameter, and a name from source is always quoted. */
final class Sql {
  private Sql() {}

  /** Makes something of the current row of a result. */
  interface Reader<T> {
    T read(ResultSet row) throws SQLException;
  }

  static String quoted(String name) {
    return '"' + name.replace("\"", "\"\"") + '"';
  }

  static void execute(Connection connection, String sql, Object... values) throws SQLException {
    try (PreparedStatement statement = connection.prepareStatement(sql)) {
      bind(statement, values);
      statement.execute();
    }
  }

  static <T> List<T> query(Connection connection, String sql, Reader<T> reader, Object... values)
      throws SQLException {
    try (PreparedStatement statement = connection.prepareStatement(sql)) {
      bind(statement, values);
      try (ResultSet result = statement.executeQuery()) {
        List<T> rows = new ArrayList<>();
        while (result.next()) {
          rows.add(reader.read(result));
        }
        return rows;
      }
    }
  }

  /** The values of some attributes, from consecutive columns. */
  static Object[] values(ResultSet row, int firstColumn, List<ClassAttribute> attributes)
      throws SQLException {
    Object[] values = new Object[attributes.size()];
    for (int i = 0; i < values.length; i++) {
      values[i] = value(row, firstColumn + i, attributes.get(i).type());
    }
    return values;
  }

  private static Object value(ResultSet row, int column, ValueType type) throws SQLException {
    Object value =
        switch (type) {
          case INT, REFERENCE -> Long.valueOf(row.getLong(column));
          case FLOAT -> Double.valueOf(row.getDouble(column) + 0.0);
          case BOOL -> Boolean.valueOf(row.getBoolean(column));
          case TEXT -> row.getString(column);
          case DATE -> row.getObject(column, LocalDate.class);
          case DECIMAL -> row.getBigDecimal(column);
        };
    if (value == null || row.wasNull()) {
      return ValueType.ABSENT;
    }
    return value instanceof BigDecimal decimal ? decimal.stripTrailingZeros() : value;
  }

  private static void bind(PreparedStatement statement, Object[] values) throws SQLException {
    for (int i = 0; i < values.length; i++) {
      if (values[i] instanceof Long number) {
        statement.setLong(i + 1, number);
      } else {
        statement.setObject(i + 1, ValueType.ABSENT.equals(values[i]) ? null : values[i]);
      }
    }
  }
}
