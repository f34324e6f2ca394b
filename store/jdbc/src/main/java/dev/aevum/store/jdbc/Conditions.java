package dev.aevum.store.jdbc;

import dev.aevum.store.model.ValueType;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.StringJoiner;

/** A WHERE clause with its parameters. The tables are t0, t1 and so on. */
final class Conditions {
  private final StringJoiner text = new StringJoiner(" AND ", " WHERE ", "").setEmptyValue("");
  private final List<Object> values = new ArrayList<>();
  private final boolean wantsText;

  /** Whoever has the text from an earlier time collects only the parameters. */
  Conditions(boolean wantsText) {
    this.wantsText = wantsText;
  }

  /** Adds a condition in which {@code #} stands for a table. It holds no name from source. */
  void add(int table, String condition, Object... parameters) {
    if (wantsText) {
      text.add(condition.replace("#", "t" + table));
    }
    Collections.addAll(values, parameters);
  }

  void addEquality(int table, String name, Object value, boolean alsoByPrefix) {
    boolean absent = ValueType.ABSENT.equals(value);
    if (wantsText) {
      String column = "t" + table + "." + Sql.quoted(name);
      text.add(column + (absent ? " IS NULL" : " = ?"));
      if (alsoByPrefix) {
        text.add(Dialect.prefix(column) + (absent ? " IS NULL" : " = " + Dialect.prefix("?")));
      }
    }
    if (!absent) {
      values.add(value);
      if (alsoByPrefix) {
        values.add(value);
      }
    }
  }

  String text() {
    return text.toString();
  }

  Object[] valuesThen(long limit) {
    Object[] all = values.toArray(new Object[values.size() + 1]);
    all[values.size()] = limit;
    return all;
  }
}
