package dev.aevum.store.model;

import java.util.List;

/** The one open transaction of a database. It reads its own writes. */
public interface StoreWriter extends RowSource {
  /** The moment of the last commit before this transaction. */
  long clock();

  /** The greatest object id given out before this transaction. */
  long lastOid();

  /** The rows of an object in one class's own table that are not superseded, in any order. */
  List<ObjectRow> current(StoredClass table, long oid);

  void record(StoredClass table, ObjectRow row, long moment);

  void supersede(StoredClass table, ObjectRow row, long moment);

  void savepoint();

  /** Ends the newest savepoint, and keeps or undoes what was written since. */
  void endSavepoint(boolean keep);

  /** Makes the writes durable. Whether it returns or raises, the transaction is over. */
  void commit(long moment, long lastOid);

  /** Ends the transaction without its writes. It never raises. */
  void rollback();
}
