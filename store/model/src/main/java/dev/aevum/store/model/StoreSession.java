package dev.aevum.store.model;

import dev.aevum.runtime.machine.Machine;
import dev.aevum.runtime.machine.MachineLocal;
import dev.aevum.runtime.program.Program;
import dev.aevum.runtime.term.PrologError;
import java.time.Instant;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * One machine's use of the stores. Values are those of {@link ValueType}, in the order of {@link
 * StoredClass#attributes}, and null where none is given. Faults are {@link StoreFault}s.
 *
 * <p>Each update is atomic. A transaction has a database to itself from its first query or update
 * there, so whoever calls {@link #begin} must see to a {@link #commit} or a {@link #rollback}.
 */
public final class StoreSession {
  private static final MachineLocal<StoreSession> LOCAL =
      new MachineLocal<>(StoreSession.class) {
        @Override
        protected StoreSession create(Machine m) {
          return new StoreSession(Stores.of(Program.of(m)));
        }
      };

  private final Stores stores;
  private final Map<Backend, Transaction> open = new LinkedHashMap<>();
  private int depth;

  public StoreSession(Stores stores) {
    this.stores = stores;
  }

  public static StoreSession of(Machine m) {
    return m.local(LOCAL);
  }

  public Schema schema() {
    return stores.schema;
  }

  /** The moment of an instant: microseconds since 1970 in UTC. */
  public static long moment(Instant instant) {
    return Transaction.microseconds(instant);
  }

  /** A moment that every commit so far is at or before, and every later one is after. */
  public long now() {
    long now = moment(Instant.now());
    while (moment(Instant.now()) == now) {
      Thread.onSpinWait();
    }
    for (Backend backend : stores.opened()) {
      now = Math.max(now, backend.lastCommit(RowSource.LATEST));
    }
    return now;
  }

  /** Opens a cursor on what had been committed by a moment, or on {@link RowSource#LATEST}. */
  public ObjectCursor select(ObjectSelection selection, long known) {
    Backend backend = stores.backend(selection.of);
    if (known != RowSource.LATEST && backend.isMapped(selection.of)) {
      throw mapped(selection.of, "has no history to ask as of a moment");
    }
    if (depth > 0 && known == RowSource.LATEST && !backend.isMapped(selection.of)) {
      transaction(backend);
    }
    return new ObjectCursor(this, backend, selection, known);
  }

  /**
   * Stores an object, and gives its id. If the given inherited attributes that are not temporal
   * match a stored object, this continues it: given values replace what it had over the span.
   */
  public long insert(StoredClass of, @Nullable Object[] values, ValidTime valid) {
    int outer = depth;
    try {
      long oid = startUpdate(of).insert(values, valid);
      commit();
      return oid;
    } finally {
      rollbackTo(outer);
    }
  }

  /** Changes the given attributes wherever the object exists in a span. False if nowhere. */
  public boolean update(StoredClass of, long oid, @Nullable Object[] changes, ValidTime valid) {
    int outer = depth;
    try {
      boolean found = startUpdate(of).change(oid, changes, valid);
      commit();
      return found;
    } finally {
      rollbackTo(outer);
    }
  }

  /** Removes an object from a class over a span. False if it was nowhere in it. */
  public boolean delete(StoredClass of, long oid, ValidTime valid) {
    int outer = depth;
    try {
      boolean found = startUpdate(of).delete(oid, valid);
      commit();
      return found;
    } finally {
      rollbackTo(outer);
    }
  }

  /** Starts a transaction, inside any that is open. */
  public void begin() {
    depth++;
  }

  /** Ends the innermost transaction, even if it raises. The outermost is then durable. */
  public void commit() {
    leave(true);
  }

  /** Ends the innermost transaction, and undoes its updates. */
  public void rollback() {
    leave(false);
  }

  /** How many transactions are open. */
  public int depth() {
    return depth;
  }

  /** Rolls back until no more than some transactions are open. */
  public void rollbackTo(int outer) {
    while (depth > outer) {
      rollback();
    }
  }

  RowSource source(Backend backend) {
    Transaction transaction = open.get(backend);
    return transaction == null ? backend : transaction.rows;
  }

  /** The moment of the last update that this session can see. */
  long latest(Backend backend) {
    Transaction transaction = open.get(backend);
    return transaction == null ? backend.lastCommit(RowSource.LATEST) : transaction.moment;
  }

  private Update startUpdate(StoredClass of) {
    Backend backend = stores.backend(of);
    if (backend.isMapped(of)) {
      throw mapped(of, "can only be read");
    }
    begin();
    Transaction transaction = transaction(backend);
    for (Transaction other : open.values()) {
      if (other.written && !other.equals(transaction)) {
        throw StoreFault.UNSUPPORTED.error(
            "a transaction can update one database only, and class " + of + " is in another");
      }
    }
    transaction.startUpdate(depth);
    return new Update(stores.schema, transaction, of);
  }

  private Transaction transaction(Backend backend) {
    Transaction transaction = open.get(backend);
    if (transaction == null) {
      transaction = new Transaction(backend.write());
      open.put(backend, transaction);
    }
    return transaction;
  }

  private void leave(boolean keep) {
    if (depth == 0) {
      throw new IllegalStateException("no transaction is open");
    }
    int level = depth--;
    List<Transaction> leaving = new ArrayList<>(open.values());
    if (depth == 0) {
      open.clear();
    }
    // Only the one that has written can raise, so it goes last.
    for (Transaction transaction : leaving) {
      if (!transaction.written) {
        transaction.leave(level, keep);
      }
    }
    for (Transaction transaction : leaving) {
      if (transaction.written) {
        transaction.leave(level, keep);
      }
    }
  }

  private static PrologError mapped(StoredClass of, String limit) {
    return StoreFault.UNSUPPORTED.error(
        "class " + of + " maps the existing table " + of.table + ", which " + limit);
  }
}
