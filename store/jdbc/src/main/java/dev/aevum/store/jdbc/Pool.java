package dev.aevum.store.jdbc;

import com.zaxxer.hikari.HikariConfig;
import com.zaxxer.hikari.HikariDataSource;
import com.zaxxer.hikari.pool.HikariPool;
import dev.aevum.runtime.term.PrologError;
import dev.aevum.store.model.StoreFault;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.SQLNonTransientConnectionException;
import java.sql.SQLTransientConnectionException;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The connections to one database, and the words for its faults. */
final class Pool {
  private static final int CONNECTIONS = 10;
  private static final int WAIT_MILLISECONDS = 5000;
  private static final String H2_FILE_IN_USE = "90020";

  final Dialect dialect;
  private final String link;
  private final String url;
  private volatile @Nullable HikariDataSource source;

  /** Work that may be done twice. */
  interface Work<T> {
    T on(Connection connection) throws SQLException;
  }

  Pool(String link, String url) {
    this.link = link;
    this.url = url;
    dialect = Dialect.of(url);
  }

  /** Does some work on a borrowed connection, and once more if that had died in the pool. */
  <T> T use(Work<T> work) {
    for (boolean retry = true; ; retry = false) {
      try (Connection connection = borrow()) {
        return work.on(connection);
      } catch (SQLException e) {
        PrologError fault = fault(e);
        if (!retry || !isLost(e)) {
          throw fault;
        }
      }
    }
  }

  Connection borrow() {
    HikariDataSource current = source;
    current = current == null ? start() : current;
    try {
      return current.getConnection();
    } catch (SQLException e) {
      if (e instanceof SQLTransientConnectionException && e.getCause() == null) {
        throw StoreFault.BUSY.error("no connection to " + name() + " came free in time");
      }
      // A pool that has failed waits longer and longer to try again. A new one tries at once.
      discard(current);
      throw unavailable(e);
    }
  }

  /** The error for a failed statement. If its connection is lost, the others are suspect too. */
  PrologError fault(SQLException e) {
    if (isLost(e)) {
      HikariDataSource current = source;
      if (current != null) {
        current.getHikariPoolMXBean().softEvictConnections();
      }
      return unavailable(e);
    }
    return state(e).equals("55P03") || state(e).equals("HYT00")
        ? busy()
        : StoreFault.REFUSED.error(name() + " refused a statement: " + reason(e));
  }

  PrologError busy() {
    return StoreFault.BUSY.error("another transaction is still using " + name());
  }

  static boolean isLost(SQLException e) {
    return e instanceof SQLNonTransientConnectionException
        || state(e).startsWith("08")
        || state(e).startsWith("57P");
  }

  void close() {
    HikariDataSource current = source;
    if (current != null) {
      discard(current);
    }
  }

  @SuppressWarnings("ReferenceEquality") // Another thread may have started the next pool.
  private synchronized void discard(HikariDataSource failed) {
    if (source == failed) {
      source = null;
    }
    failed.close();
  }

  private synchronized HikariDataSource start() {
    HikariDataSource current = source;
    if (current == null) {
      try {
        current = new HikariDataSource(configuration());
      } catch (HikariPool.PoolInitializationException e) {
        throw unavailable(e);
      } catch (RuntimeException e) {
        throw StoreFault.LOCATION.error("the driver does not accept the URL of " + name());
      }
      source = current;
    }
    return current;
  }

  private HikariConfig configuration() {
    HikariConfig config = new HikariConfig();
    config.setPoolName("aevum-" + link);
    config.setDriverClassName(dialect.driver);
    config.setJdbcUrl(url);
    config.setConnectionInitSql(dialect.setUp);
    config.setMaximumPoolSize(CONNECTIONS);
    config.setConnectionTimeout(WAIT_MILLISECONDS);
    // An embedded database closes with its last connection, and has no account.
    boolean embedded = dialect == Dialect.H2 && !url.contains("://");
    config.setMinimumIdle(embedded ? 1 : 0);
    if (embedded) {
      config.setMaxLifetime(0);
      // H2's own shutdown hook would close it under the calls that a server is still finishing.
      // Its mixed mode cannot do without that hook.
      String settings = url.toUpperCase(Locale.ROOT);
      if (!settings.contains("DB_CLOSE_ON_EXIT") && !settings.contains("AUTO_SERVER")) {
        config.addDataSourceProperty("DB_CLOSE_ON_EXIT", "FALSE");
      }
    } else {
      config.setUsername(credential("USER"));
      config.setPassword(credential("PASSWORD"));
    }
    dialect
        .settings()
        .forEach(
            (setting, value) -> {
              if (!url.toLowerCase(Locale.ROOT).contains(setting.toLowerCase(Locale.ROOT))) {
                config.addDataSourceProperty(setting, value);
              }
            });
    return config;
  }

  private @Nullable String credential(String part) {
    String own = System.getenv(variable(part));
    return own != null ? own : System.getenv("AEVUM_STORE_" + part);
  }

  private String variable(String part) {
    return "AEVUM_" + link.toUpperCase(Locale.ROOT).replaceAll("[^A-Z0-9]", "_") + "_" + part;
  }

  private PrologError unavailable(Exception failure) {
    Throwable cause = failure;
    while (cause.getCause() instanceof SQLException deeper) {
      cause = deeper;
    }
    String state = cause instanceof SQLException e ? state(e) : "";
    String why;
    if (state.startsWith("28") || state.equals("08004")) {
      // The server's own words would name the user.
      why = "it refused the login; check " + variable("USER") + " and " + variable("PASSWORD");
    } else if (state.equals(H2_FILE_IN_USE)) {
      why = "another process has its file open";
    } else {
      why = reason(cause);
    }
    return StoreFault.UNAVAILABLE.error("cannot reach " + name() + ": " + why);
  }

  private String name() {
    return link.equals("store") ? "the store" : "the database of link " + link;
  }

  private static String state(SQLException e) {
    return Objects.requireNonNullElse(e.getSQLState(), "");
  }

  private static String reason(Throwable e) {
    String line = String.valueOf(e.getMessage()).lines().findFirst().orElse("");
    return line.replace("; SQL statement:", "");
  }
}
