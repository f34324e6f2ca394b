package dev.aevum.store.model;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;

/** Keeps rows on the heap. Readers miss uncommitted rows, which are later than the last commit. */
final class MemoryBackend implements Backend {
  /** Not a lock, because a query may move between threads. */
  private final Semaphore turn = new Semaphore(1, true);

  private final Map<StoredClass, MemoryTable> tables = new HashMap<>();
  private final TreeSet<Long> commits = new TreeSet<>();
  private long lastOid;

  @Override
  public synchronized List<ObjectRow> select(
      ObjectSelection selection, long known, long after, int limit) {
    return join(selection, Math.min(known, lastCommit(LATEST))).rows(after, limit);
  }

  @Override
  public synchronized long lastCommit(long moment) {
    Long last = commits.floor(moment);
    return last == null ? 0 : last;
  }

  @Override
  public StoreWriter write() {
    try {
      if (turn.tryAcquire(PATIENCE_SECONDS, TimeUnit.SECONDS)) {
        return new Writer();
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    throw StoreFault.BUSY.error("another transaction is still using the store");
  }

  @Override
  public boolean isMapped(StoredClass of) {
    return false;
  }

  @Override
  public synchronized void close() {
    tables.clear();
  }

  private MemoryJoin join(ObjectSelection selection, long known) {
    List<MemoryTable> lineage = new ArrayList<>();
    for (StoredClass each : selection.of.lineage) {
      lineage.add(table(each));
    }
    return new MemoryJoin(selection, lineage, known);
  }

  private MemoryTable table(StoredClass of) {
    MemoryTable table = tables.get(of);
    if (table == null) {
      table = new MemoryTable();
      tables.put(of, table);
    }
    return table;
  }

  private record Write(MemoryTable table, MemoryTable.Entry entry, boolean added) {}

  private final class Writer implements StoreWriter {
    private final Deque<Write> log = new ArrayDeque<>();
    private final Deque<Integer> savepoints = new ArrayDeque<>();

    @Override
    public List<ObjectRow> select(ObjectSelection selection, long known, long after, int limit) {
      synchronized (MemoryBackend.this) {
        return join(selection, known).rows(after, limit);
      }
    }

    @Override
    public long lastCommit(long moment) {
      return MemoryBackend.this.lastCommit(moment);
    }

    @Override
    public long clock() {
      return lastCommit(LATEST);
    }

    @Override
    public long lastOid() {
      return lastOid;
    }

    @Override
    public List<ObjectRow> current(StoredClass table, long oid) {
      List<ObjectRow> rows = new ArrayList<>();
      synchronized (MemoryBackend.this) {
        for (MemoryTable.Entry entry : table(table).entries(oid)) {
          if (entry.superseded == LATEST) {
            rows.add(entry.row);
          }
        }
      }
      return rows;
    }

    @Override
    public void record(StoredClass table, ObjectRow row, long moment) {
      MemoryTable.Entry entry = new MemoryTable.Entry(row, moment);
      synchronized (MemoryBackend.this) {
        table(table).add(entry);
        log.push(new Write(table(table), entry, true));
      }
    }

    @Override
    public void supersede(StoredClass table, ObjectRow row, long moment) {
      synchronized (MemoryBackend.this) {
        for (MemoryTable.Entry entry : table(table).entries(row.oid)) {
          if (entry.superseded == LATEST && entry.row.compareTo(row) == 0) {
            log.push(new Write(table(table), entry, false));
            entry.superseded = moment;
          }
        }
      }
    }

    @Override
    public void savepoint() {
      savepoints.push(log.size());
    }

    @Override
    public void endSavepoint(boolean keep) {
      int size = savepoints.pop();
      if (!keep) {
        undoTo(size);
      }
    }

    @Override
    public void commit(long moment, long oid) {
      synchronized (MemoryBackend.this) {
        commits.add(moment);
        lastOid = oid;
      }
      turn.release();
    }

    @Override
    public void rollback() {
      undoTo(0);
      turn.release();
    }

    private void undoTo(int size) {
      synchronized (MemoryBackend.this) {
        while (log.size() > size) {
          Write write = log.pop();
          if (write.added) {
            write.table.removeNewest(write.entry.row.oid);
          } else {
            write.entry.superseded = LATEST;
          }
        }
      }
    }
  }
}
