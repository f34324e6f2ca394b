package dev.aevum.store.jdbc;

import dev.aevum.runtime.term.PrologError;
import dev.aevum.store.model.ObjectRow;
import dev.aevum.store.model.ObjectSelection;
import dev.aevum.store.model.StoreFault;
import dev.aevum.store.model.StoreWriter;
import dev.aevum.store.model.StoredClass;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Savepoint;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A transaction. It holds the lock on the one row of {@code aevum_store}, as every writer must. */
final class JdbcWriter implements StoreWriter {
  private final JdbcBackend backend;
  private final Connection connection;
  private final State start;
  private final Deque<Savepoint> savepoints = new ArrayDeque<>();

  /** Why nothing more can be done: a statement failed, and no savepoint has undone it. */
  private @Nullable PrologError broken;

  private record State(long revision, long clock, long lastOid) {}

  private interface Step {
    void run() throws SQLException;
  }

  private JdbcWriter(JdbcBackend backend, Connection connection) throws SQLException {
    this.backend = backend;
    this.connection = connection;
    connection.setAutoCommit(false);
    start =
        Sql.query(
                connection,
                "SELECT revision, clock, last_oid FROM aevum_store FOR UPDATE",
                row -> new State(row.getLong(1), row.getLong(2), row.getLong(3)))
            .get(0);
    backend.catalogue.checkAt(connection, start.revision);
  }

  /** Waits for the lock. A connection that had died in the pool is replaced, once. */
  static JdbcWriter start(JdbcBackend backend) {
    for (boolean retry = true; ; retry = false) {
      Connection connection = backend.pool.borrow();
      try {
        return new JdbcWriter(backend, connection);
      } catch (SQLException e) {
        giveBack(connection);
        PrologError fault = backend.pool.fault(e);
        if (!retry || !Pool.isLost(e)) {
          throw fault;
        }
      } catch (RuntimeException e) {
        giveBack(connection);
        throw e;
      }
    }
  }

  @Override
  public long clock() {
    return start.clock;
  }

  @Override
  public long lastOid() {
    return start.lastOid;
  }

  @Override
  public List<ObjectRow> select(ObjectSelection selection, long known, long after, int limit) {
    return ask(on -> backend.rows(selection.of).select(on, selection, known, after, limit));
  }

  @Override
  public long lastCommit(long moment) {
    return ask(on -> JdbcBackend.lastCommit(on, moment));
  }

  @Override
  public List<ObjectRow> current(StoredClass table, long oid) {
    return ask(on -> own(table).current(on, oid));
  }

  @Override
  public void record(StoredClass table, ObjectRow row, long moment) {
    run(() -> own(table).record(connection, row, moment));
  }

  @Override
  public void supersede(StoredClass table, ObjectRow row, long moment) {
    run(() -> own(table).supersede(connection, row, moment));
  }

  @Override
  public void savepoint() {
    run(() -> savepoints.push(connection.setSavepoint()));
  }

  @Override
  public void endSavepoint(boolean keep) {
    Savepoint savepoint = savepoints.pop();
    if (keep) {
      run(() -> connection.releaseSavepoint(savepoint));
      return;
    }
    try {
      connection.rollback(savepoint);
      connection.releaseSavepoint(savepoint);
      broken = null;
    } catch (SQLException e) {
      broken = broken == null ? backend.pool.fault(e) : broken;
    }
  }

  @Override
  public void commit(long moment, long lastOid) {
    try {
      run(() -> Sql.execute(connection, "INSERT INTO aevum_commit VALUES (?)", moment));
      run(
          () ->
              Sql.execute(
                  connection, "UPDATE aevum_store SET clock = ?, last_oid = ?", moment, lastOid));
      backend.pool.dialect.commit(connection);
    } catch (SQLException e) {
      PrologError fault = backend.pool.fault(e);
      throw Pool.isLost(e)
          ? StoreFault.UNAVAILABLE.error(
              "the database went away during a commit, which either happened whole or not at all")
          : fault;
    } finally {
      rollback();
    }
  }

  @Override
  public void rollback() {
    giveBack(connection);
    backend.turn.release();
  }

  private static void giveBack(Connection connection) {
    try (connection) {
      connection.rollback();
    } catch (SQLException lost) {
      // The database rolls back the transaction of a connection that has gone.
    }
  }

  private OwnTable own(StoredClass table) {
    return (OwnTable) backend.rows(table);
  }

  private void run(Step step) {
    ask(
        on -> {
          step.run();
          return step;
        });
  }

  private <T> T ask(Pool.Work<T> work) {
    if (broken != null) {
      throw new PrologError(broken.ball());
    }
    try {
      return work.on(connection);
    } catch (SQLException e) {
      PrologError fault = backend.pool.fault(e);
      broken = fault;
      throw fault;
    }
  }
}
