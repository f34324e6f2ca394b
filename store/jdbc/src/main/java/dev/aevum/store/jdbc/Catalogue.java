package dev.aevum.store.jdbc;

import dev.aevum.store.model.ClassAttribute;
import dev.aevum.store.model.StoreFault;
import dev.aevum.store.model.StoredClass;
import java.nio.charset.StandardCharsets;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** Fits a program's classes to a database: creates, migrates or maps their tables, or refuses. */
final class Catalogue {
  /** The version of the stored format. */
  static final int FORMAT = 1;

  /** PostgreSQL cuts longer names short, after which two could be one. */
  private static final int LONGEST_NAME = 63;

  /** The last of these marks a catalogue as whole. */
  private static final List<String> TABLES =
      List.of(
          "aevum_commit (moment BIGINT PRIMARY KEY)",
          "aevum_class (name VARCHAR PRIMARY KEY, table_name VARCHAR NOT NULL UNIQUE,"
              + " superclass VARCHAR NOT NULL, timeline VARCHAR NOT NULL, ready BOOLEAN NOT NULL)",
          "aevum_attribute (class_name VARCHAR, name VARCHAR, type VARCHAR NOT NULL,"
              + " PRIMARY KEY (class_name, name))",
          "aevum_store (format INTEGER PRIMARY KEY, revision BIGINT NOT NULL,"
              + " clock BIGINT NOT NULL, last_oid BIGINT NOT NULL)");

  private final Dialect dialect;
  private final List<StoredClass> classes;
  private final String timeline;

  /** The count of migrations at which the classes were last found to fit. */
  private volatile long checkedRevision = -1;

  Catalogue(Dialect dialect, List<StoredClass> classes, String timeline) {
    this.dialect = dialect;
    this.classes = classes;
    this.timeline = timeline;
  }

  /** Finds or makes the table of each class. Nothing changes unless every class fits. */
  Map<StoredClass, ClassRows> prepare(Connection connection) throws SQLException {
    connection.setAutoCommit(false);
    dialect.lockCatalogue(connection);
    List<String> tables =
        Sql.query(
            connection,
            "SELECT table_name FROM information_schema.tables WHERE table_schema = current_schema",
            row -> row.getString(1));
    boolean exists = MappedTable.find(tables, "aevum_store").isPresent() && hasFormat(connection);
    Map<String, ClassRecord> stored = exists ? ClassRecord.read(connection) : Map.of();
    check(stored);
    Map<StoredClass, ClassRows> found = new HashMap<>();
    Map<StoredClass, OwnTable> changed = new LinkedHashMap<>();
    for (StoredClass each : classes) {
      Optional<String> existing = MappedTable.find(tables, each.table);
      if (existing.isPresent() && !stored.containsKey(each.name)) {
        checkStandsAlone(each);
        found.put(each, new MappedTable(connection, each, existing.get(), timeline));
      } else {
        OwnTable table = new OwnTable(dialect, each);
        found.put(each, table);
        if (!ClassRecord.of(each, timeline).equals(stored.get(each.name))) {
          changed.put(each, table);
        }
      }
    }
    if (!changed.isEmpty()) {
      migrate(connection, exists, changed);
    }
    connection.commit();
    return found;
  }

  /** Stops a writer whose classes another process has outgrown: it would drop the new values. */
  void checkAt(Connection connection, long revision) throws SQLException {
    if (revision != checkedRevision) {
      hasFormat(connection);
      check(ClassRecord.read(connection));
      checkedRevision = revision;
    }
  }

  private void migrate(Connection connection, boolean exists, Map<StoredClass, OwnTable> changed)
      throws SQLException {
    if (!exists) {
      for (String table : TABLES) {
        Sql.execute(connection, "CREATE TABLE IF NOT EXISTS " + table);
      }
      Sql.execute(connection, "INSERT INTO aevum_store VALUES (?, 0, 0, 0)", FORMAT);
    }
    Sql.execute(connection, "UPDATE aevum_store SET revision = revision + 1");
    // Definitions go first, or a table left by a crash would pass for someone else's.
    for (StoredClass each : changed.keySet()) {
      ClassRecord.of(each, timeline).write(connection);
    }
    for (Map.Entry<StoredClass, OwnTable> each : changed.entrySet()) {
      each.getValue().complete(connection);
      Sql.execute(
          connection, "UPDATE aevum_class SET ready = TRUE WHERE name = ?", each.getKey().name);
    }
    dialect.commit(connection);
  }

  private static boolean hasFormat(Connection connection) throws SQLException {
    List<Long> formats =
        Sql.query(connection, "SELECT format FROM aevum_store", row -> row.getLong(1));
    if (!formats.isEmpty() && formats.get(0) != FORMAT) {
      throw StoreFault.SCHEMA.error(
          "the store is in format "
              + formats.get(0)
              + ", and this version of Aevum reads format "
              + FORMAT
              + "; upgrade Aevum");
    }
    return !formats.isEmpty();
  }

  private void check(Map<String, ClassRecord> stored) {
    Map<String, String> owners = new HashMap<>();
    stored.values().forEach(each -> owners.put(each.table(), each.name()));
    Set<String> declared = classes.stream().map(each -> each.name).collect(Collectors.toSet());
    for (StoredClass each : classes) {
      ClassRecord wanted = ClassRecord.of(each, timeline);
      stored.getOrDefault(each.name, wanted).checkBecomes(wanted);
      String owner = owners.putIfAbsent(each.table, each.name);
      if (owner != null && !owner.equals(each.name)) {
        throw wanted.refusal("its table " + each.table + " belongs to class " + owner);
      }
      checkName(wanted, each.table);
      for (ClassAttribute attribute : each.own) {
        checkName(wanted, attribute.name());
      }
    }
    for (ClassRecord each : stored.values()) {
      if (declared.contains(each.superclass()) && !declared.contains(each.name())) {
        throw each.refusal(
            "the program must declare it, because it shares objects with " + each.superclass());
      }
    }
  }

  private static void checkName(ClassRecord of, String name) {
    if (name.toLowerCase(Locale.ROOT).startsWith("aevum_")
        || name.getBytes(StandardCharsets.UTF_8).length > LONGEST_NAME) {
      throw of.refusal("the name " + name + " starts with aevum_ or is longer than 63 bytes");
    }
  }

  private void checkStandsAlone(StoredClass mapped) {
    if (mapped.superclass != null || classes.stream().anyMatch(c -> mapped.equals(c.superclass))) {
      throw StoreFault.SCHEMA.error(
          "class "
              + mapped
              + " maps the existing table "
              + mapped.table
              + ", so it can have no superclass and no subclass");
    }
  }
}
