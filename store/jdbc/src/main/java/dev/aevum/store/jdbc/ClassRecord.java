package dev.aevum.store.jdbc;

import dev.aevum.runtime.term.PrologError;
import dev.aevum.store.model.ClassAttribute;
import dev.aevum.store.model.StoreFault;
import dev.aevum.store.model.StoredClass;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.Map;
import java.util.TreeMap;

/**
 * A class as a database records it.
 *
 * @param superclass empty if there is none
 * @param timeline empty unless the class is temporal
 * @param ready whether its table is known to have all these attributes
 * @param types the type of each own attribute, by name
 */
record ClassRecord(
    String name,
    String table,
    String superclass,
    String timeline,
    boolean ready,
    Map<String, String> types) {

  static ClassRecord of(StoredClass of, String timeline) {
    Map<String, String> types = new TreeMap<>();
    for (ClassAttribute attribute : of.own) {
      types.put(attribute.name(), attribute.typeName());
    }
    String superclass = of.superclass == null ? "" : of.superclass.name;
    return new ClassRecord(of.name, of.table, superclass, of.temporal ? timeline : "", true, types);
  }

  /** The definitions that a database holds, by name. */
  static Map<String, ClassRecord> read(Connection connection) throws SQLException {
    Map<String, ClassRecord> all = new TreeMap<>();
    Sql.query(
            connection,
            "SELECT name, table_name, superclass, timeline, ready FROM aevum_class",
            row ->
                new ClassRecord(
                    row.getString(1),
                    row.getString(2),
                    row.getString(3),
                    row.getString(4),
                    row.getBoolean(5),
                    new TreeMap<>()))
        .forEach(each -> all.put(each.name, each));
    for (ClassRecord each : all.values()) {
      Sql.query(
              connection,
              "SELECT name, type FROM aevum_attribute WHERE class_name = ?",
              row -> Map.entry(row.getString(1), row.getString(2)),
              each.name)
          .forEach(attribute -> each.types.put(attribute.getKey(), attribute.getValue()));
    }
    return all;
  }

  /** Records this definition, as not yet ready. */
  void write(Connection connection) throws SQLException {
    Sql.execute(connection, "DELETE FROM aevum_attribute WHERE class_name = ?", name);
    Sql.execute(connection, "DELETE FROM aevum_class WHERE name = ?", name);
    Sql.execute(
        connection,
        "INSERT INTO aevum_class VALUES (?, ?, ?, ?, FALSE)",
        name,
        table,
        superclass,
        timeline);
    for (Map.Entry<String, String> type : types.entrySet()) {
      Sql.execute(
          connection,
          "INSERT INTO aevum_attribute VALUES (?, ?, ?)",
          name,
          type.getKey(),
          type.getValue());
    }
  }

  /** Raises an error unless this stored definition can become another without loss. */
  void checkBecomes(ClassRecord wanted) {
    same("table", table, wanted.table);
    same("superclass", superclass, wanted.superclass);
    if (timeline.isEmpty() != wanted.timeline.isEmpty()) {
      throw refusal(
          timeline.isEmpty()
              ? "it is stored without valid time"
              : "it is stored as temporal, and its periods would be lost");
    }
    same("timeline", timeline, wanted.timeline);
    types.forEach(
        (attribute, type) -> {
          String now = wanted.types.get(attribute);
          if (now == null) {
            throw refusal("the values of its stored attribute " + attribute + " would be lost");
          }
          same("type for " + attribute, type, now);
        });
  }

  PrologError refusal(String why) {
    return StoreFault.SCHEMA.error("class " + name + " does not fit the store: " + why);
  }

  private void same(String what, String stored, String wanted) {
    if (!stored.equals(wanted)) {
      throw refusal(
          "its "
              + what
              + " is "
              + shown(stored)
              + " there, and "
              + shown(wanted)
              + " in the program");
    }
  }

  private static String shown(String name) {
    return name.isEmpty() ? "none" : name;
  }
}
