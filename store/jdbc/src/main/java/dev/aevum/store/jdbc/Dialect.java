package dev.aevum.store.jdbc;

import dev.aevum.store.model.Backend;
import dev.aevum.store.model.ValueType;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.Map;

/** Where the databases differ. */
enum Dialect {
  H2("org.h2.Driver", "SET LOCK_TIMEOUT ", "DECFLOAT"),
  POSTGRES("org.postgresql.Driver", "SET lock_timeout = ", "NUMERIC");

  /** The bytes of "aevum": the advisory lock under which tables are made. */
  private static final long CATALOGUE_LOCK = 0x616576756dL;

  final String driver;
  final String setUp;
  private final String decimal;

  Dialect(String driver, String setLockTimeout, String decimal) {
    this.driver = driver;
    this.setUp = setLockTimeout + Backend.PATIENCE_SECONDS * 1000;
    this.decimal = decimal;
  }

  static Dialect of(String url) {
    return url.startsWith("jdbc:h2:") ? H2 : POSTGRES;
  }

  /** Driver settings that the URL has not chosen. */
  Map<String, String> settings() {
    return this == H2
        ? Map.of("TRACE_LEVEL_FILE", "0", "QUERY_CACHE_SIZE", "64")
        : Map.of(
            "ApplicationName", "aevum", "tcpKeepAlive", "true", "logServerErrorDetail", "false");
  }

  String columnType(ValueType type) {
    return switch (type) {
      case INT, REFERENCE -> "BIGINT";
      case FLOAT -> "DOUBLE PRECISION";
      case BOOL -> "BOOLEAN";
      case TEXT -> "VARCHAR";
      case DATE -> "DATE";
      case DECIMAL -> decimal;
    };
  }

  /** PostgreSQL refuses index entries of a few kilobytes, so it indexes the start of a text. */
  boolean indexesPrefix(ValueType type) {
    return this == POSTGRES && type == ValueType.TEXT;
  }

  static String prefix(String expression) {
    return "left(" + expression + ", 200)";
  }

  /** Keeps other processes from making tables until the transaction ends. */
  void lockCatalogue(Connection connection) throws SQLException {
    if (this == POSTGRES) {
      Sql.execute(connection, "SELECT pg_advisory_xact_lock(?)", CATALOGUE_LOCK);
    }
  }

  /** Commits to the disk. Left alone, H2 writes half a second later, and never syncs. */
  void commit(Connection connection) throws SQLException {
    connection.commit();
    if (this == H2) {
      Sql.execute(connection, "CHECKPOINT SYNC");
    }
  }
}
