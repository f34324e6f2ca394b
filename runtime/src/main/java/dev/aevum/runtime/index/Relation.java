package dev.aevum.runtime.index;

import dev.aevum.runtime.machine.Shared;
import dev.aevum.runtime.program.MemoryLoader;
import dev.aevum.runtime.term.Term;
import java.util.Arrays;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Rows of ground terms, perhaps with periods, and the indexes that calls have asked for. */
final class Relation implements Shared {
  final int size;

  /** Null if every row always holds. */
  final @Nullable Periods periods;

  private final Column[] columns;
  private volatile Index[] indexes = {};

  /** Most relations are called in one way. An index is immutable, so threads may race for this. */
  private @Nullable Index earliest;

  /**
   * Reads the numbers of rows and of columns, the columns, a flag, and if it is set the periods.
   */
  Relation(TableInput in) {
    size = in.getInt();
    columns = new Column[in.getInt()];
    for (int i = 0; i < columns.length; i++) {
      columns[i] = new Column(in, size);
    }
    periods = in.get() == 0 ? null : new Periods(in, size);
  }

  /** The relation in a resource of a class's loader. */
  static Relation of(Class<?> owner, String resource) {
    if (!(owner.getClassLoader() instanceof MemoryLoader loader)) {
      return read(owner, resource);
    }
    Map<String, Object> decoded = loader.decoded(resource);
    synchronized (decoded) {
      if (decoded.get(resource) instanceof Relation known) {
        return known;
      }
      Relation relation = read(owner, resource);
      decoded.put(resource, relation);
      loader.release(resource);
      return relation;
    }
  }

  private static Relation read(Class<?> owner, String resource) {
    try (TableInput in = new TableInput(owner, resource)) {
      return new Relation(in);
    }
  }

  Term[] terms(int row) {
    Term[] terms = new Term[columns.length];
    for (int i = 0; i < terms.length; i++) {
      terms[i] = columns[i].term(row);
    }
    return terms;
  }

  /** The index on what a call binds; see {@link IndexColumns#mode}. */
  Index indexFor(Term[] arguments, boolean outermost) {
    return indexFor(IndexColumns.mode(columns, arguments, outermost));
  }

  Index indexFor(long mode) {
    Index index = earliest;
    if (index != null && index.mode == mode) {
      return index;
    }
    index = built(mode);
    return index != null ? index : build(mode);
  }

  private @Nullable Index built(long mode) {
    for (Index index : indexes) {
      if (index.mode == mode) {
        return index;
      }
    }
    return null;
  }

  private synchronized Index build(long mode) {
    Index index = built(mode);
    if (index == null) {
      index = new Index(columns, periods, size, mode);
      Index[] grown = Arrays.copyOf(indexes, indexes.length + 1);
      grown[grown.length - 1] = index;
      indexes = grown;
      earliest = grown[0];
    }
    return index;
  }
}
