package dev.aevum.store.model;

import java.time.Instant;

/** A session's turn at writing to one database. It keeps the clock and the object ids. */
final class Transaction {
  final StoreWriter rows;

  /** The moment of the last update, which is later than every commit before. */
  long moment;

  /** The depth of the session's innermost transaction that this one can roll back. */
  int depth = 1;

  boolean written;
  private long lastOid;

  Transaction(StoreWriter rows) {
    this.rows = rows;
    moment = rows.clock();
    lastOid = rows.lastOid();
  }

  static long microseconds(Instant instant) {
    return instant.getEpochSecond() * 1_000_000 + instant.getNano() / 1000;
  }

  /** Starts an update at some depth. Savepoints wait until there is something to undo. */
  void startUpdate(int at) {
    for (; depth < at; depth++) {
      rows.savepoint();
    }
    moment = Math.max(moment + 1, microseconds(Instant.now()));
    written = true;
  }

  long newOid() {
    return ++lastOid;
  }

  void leave(int level, boolean keep) {
    if (level > 1) {
      if (depth == level) {
        depth--;
        rows.endSavepoint(keep);
      }
    } else if (keep && written) {
      rows.commit(Math.max(moment, microseconds(Instant.now())), lastOid);
    } else {
      rows.rollback();
    }
  }
}
