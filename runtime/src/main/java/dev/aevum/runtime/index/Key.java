package dev.aevum.runtime.index;

import dev.aevum.runtime.term.Compound;
import dev.aevum.runtime.term.Functor;
import dev.aevum.runtime.term.Term;
import dev.aevum.runtime.term.Var;
import java.util.ArrayList;
import java.util.List;

/** The columns that one way of calling binds: to a whole value, or only to a functor. */
final class Key {
  /** A mode has two bits for each column, so later columns are never part of a key. */
  private static final int INDEXED_COLUMNS = Long.SIZE / 2;

  private static final long VALUE = 1;
  private static final long FUNCTOR = 2;

  /** The columns that are left to unify once a row is found by this key. */
  final Column[] open;

  private final Column[] byValue;
  private final Column[] byFunctor;

  Key(Column[] columns, long mode) {
    List<Column> values = new ArrayList<>();
    List<Column> functors = new ArrayList<>();
    List<Column> rest = new ArrayList<>();
    for (int i = 0; i < columns.length; i++) {
      long use = i < INDEXED_COLUMNS ? (mode >>> (2 * i)) & (VALUE | FUNCTOR) : 0;
      (use == VALUE ? values : rest).add(columns[i]);
      if (use == FUNCTOR) {
        functors.add(columns[i]);
      }
    }
    byValue = values.toArray(new Column[0]);
    byFunctor = functors.toArray(new Column[0]);
    open = rest.toArray(new Column[0]);
  }

  /**
   * A number that names the key for a call.
   *
   * @param outermost whether even a ground compound counts only by its functor
   */
  static long mode(Column[] columns, Term[] arguments, boolean outermost) {
    long mode = 0;
    for (int i = Math.min(columns.length, INDEXED_COLUMNS) - 1; i >= 0; i--) {
      Term argument = arguments[columns[i].argument].deref();
      mode <<= 2;
      if (argument instanceof Compound compound) {
        mode |= !outermost && columns[i].canLookUp(compound) ? VALUE : FUNCTOR;
      } else if (!(argument instanceof Var)) {
        mode |= VALUE;
      }
    }
    return mode;
  }

  int hash(Term[] arguments) {
    int hash = 0;
    for (Column column : byValue) {
      hash = KeyHash.combine(hash, KeyHash.of(arguments[column.argument].deref()));
    }
    for (Column column : byFunctor) {
      hash = KeyHash.combine(hash, ((Compound) arguments[column.argument].deref()).functor.hash);
    }
    return hash;
  }

  int hash(int row) {
    int hash = 0;
    for (Column column : byValue) {
      hash = KeyHash.combine(hash, column.hash(row));
    }
    for (Column column : byFunctor) {
      Functor functor = column.functor(row);
      hash = KeyHash.combine(hash, functor == null ? 0 : functor.hash);
    }
    return hash;
  }

  boolean matches(int row, Term[] arguments) {
    for (Column column : byValue) {
      if (!column.holds(row, arguments[column.argument].deref())) {
        return false;
      }
    }
    for (Column column : byFunctor) {
      if (column.functor(row) != ((Compound) arguments[column.argument].deref()).functor) {
        return false;
      }
    }
    return true;
  }

  boolean isSame(int row, int other) {
    for (Column column : byValue) {
      if (column.cell(row) != column.cell(other)) {
        return false;
      }
    }
    for (Column column : byFunctor) {
      if (column.functor(row) != column.functor(other)) {
        return false;
      }
    }
    return true;
  }
}
