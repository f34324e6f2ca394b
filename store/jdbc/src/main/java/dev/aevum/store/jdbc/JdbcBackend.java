package dev.aevum.store.jdbc;

import dev.aevum.store.model.Backend;
import dev.aevum.store.model.ObjectRow;
import dev.aevum.store.model.ObjectSelection;
import dev.aevum.store.model.StoreWriter;
import dev.aevum.store.model.StoredClass;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;

/** A database over JDBC. A read borrows a connection for one statement. */
final class JdbcBackend implements Backend {
  final Pool pool;
  final Catalogue catalogue;

  /** Writers queue here, where they hold no connection that a reader could use. */
  final Semaphore turn = new Semaphore(1, true);

  private final Map<StoredClass, ClassRows> tables;

  JdbcBackend(Pool pool, Catalogue catalogue, Map<StoredClass, ClassRows> tables) {
    this.pool = pool;
    this.catalogue = catalogue;
    this.tables = tables;
  }

  ClassRows rows(StoredClass of) {
    return Objects.requireNonNull(tables.get(of));
  }

  @Override
  public List<ObjectRow> select(ObjectSelection selection, long known, long after, int limit) {
    return pool.use(
        connection -> rows(selection.of).select(connection, selection, known, after, limit));
  }

  @Override
  public long lastCommit(long moment) {
    boolean hasHistory = tables.values().stream().anyMatch(OwnTable.class::isInstance);
    return hasHistory ? pool.use(connection -> lastCommit(connection, moment)) : 0;
  }

  static long lastCommit(Connection connection, long moment) throws SQLException {
    List<Long> found =
        Sql.query(
            connection,
            "SELECT moment FROM aevum_commit WHERE moment <= ? ORDER BY moment DESC LIMIT 1",
            row -> row.getLong(1),
            moment);
    return found.isEmpty() ? 0 : found.get(0);
  }

  @Override
  public StoreWriter write() {
    try {
      if (!turn.tryAcquire(PATIENCE_SECONDS, TimeUnit.SECONDS)) {
        throw pool.busy();
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw pool.busy();
    }
    try {
      return JdbcWriter.start(this);
    } catch (RuntimeException e) {
      turn.release();
      throw e;
    }
  }

  @Override
  public boolean isMapped(StoredClass of) {
    return rows(of) instanceof MappedTable;
  }

  @Override
  public void close() {
    pool.close();
  }
}
