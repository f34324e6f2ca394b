package dev.aevum.runtime.index;

import dev.aevum.runtime.machine.Machine;
import dev.aevum.runtime.machine.Shared;
import dev.aevum.runtime.program.Program;
import dev.aevum.runtime.term.Compound;
import dev.aevum.runtime.term.Functor;
import dev.aevum.runtime.term.Term;
import dev.aevum.runtime.term.Var;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The columns that one way of calling binds: to a whole value, or only to a functor. */
final class IndexColumns implements Shared {
  /** A mode has two bits for each column, so later columns are never part of a key. */
  private static final int INDEXED_COLUMNS = Long.SIZE / 2;

  private static final long VALUE = 1;
  private static final long FUNCTOR = 2;

  /** The columns that are left to unify once a row is found by this key. */
  private final Column[] open;

  /** The whole key, if that is the value of one column. */
  final @Nullable Column only;

  /** The whole key, if that is the functor of one column. */
  final @Nullable Column onlyFunctor;

  private final Column[] byValue;
  private final Column[] byFunctor;

  IndexColumns(Column[] columns, long mode) {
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
    only = byValue.length == 1 && byFunctor.length == 0 ? byValue[0] : null;
    onlyFunctor = byValue.length == 0 && byFunctor.length == 1 ? byFunctor[0] : null;
  }

  /**
   * A number that names the key for a call.
   *
   * @param outermost whether even a ground compound counts only by its functor
   */
  static long mode(Column[] columns, Term[] arguments, boolean outermost) {
    // Setting up a loop costs more than looking at a few columns.
    int count = Math.min(columns.length, INDEXED_COLUMNS);
    long mode = count > 0 ? use(columns[0], arguments, outermost) : 0;
    mode |= count > 1 ? use(columns[1], arguments, outermost) << 2 : 0;
    mode |= count > 2 ? use(columns[2], arguments, outermost) << 4 : 0;
    for (int i = 3; i < count; i++) {
      mode |= use(columns[i], arguments, outermost) << (2 * i);
    }
    return mode;
  }

  /** The number for a key that is the value of one column. */
  static long modeOf(int column) {
    return VALUE << (2 * column);
  }

  private static long use(Column column, Term[] arguments, boolean outermost) {
    Term argument = arguments[column.argument].deref();
    if (argument instanceof Compound compound) {
      return !outermost && column.canLookUp(compound) ? VALUE : FUNCTOR;
    }
    return argument instanceof Var ? 0 : VALUE;
  }

  int openCount() {
    return open.length;
  }

  /** Unifies the open columns of a row with the arguments of a call. */
  boolean unify(Machine m, int row, Term[] arguments) {
    int count = open.length;
    if ((count > 0 && !unify(m, open[0], row, arguments))
        || (count > 1 && !unify(m, open[1], row, arguments))) {
      return false;
    }
    for (int i = 2; i < count; i++) {
      if (!unify(m, open[i], row, arguments)) {
        return false;
      }
    }
    return true;
  }

  private static boolean unify(Machine m, Column column, int row, Term[] arguments) {
    Term argument = arguments[column.argument].deref();
    Term value = Program.of(m).isolate(column.term(row));
    return argument instanceof Var free ? m.bind(free, value) : m.unifyValues(argument, value);
  }

  /** Whether the open arguments of a call are distinct variables, which any row will match. */
  boolean leavesFree(Term[] arguments) {
    if (open.length == 1) {
      return arguments[open[0].argument].deref() instanceof Var;
    }
    if (open.length == 2) {
      return arguments[open[0].argument].deref() instanceof Var first
          && arguments[open[1].argument].deref() instanceof Var second
          && first != second;
    }
    for (int i = 0; i < open.length; i++) {
      Term argument = arguments[open[i].argument].deref();
      if (!(argument instanceof Var)) {
        return false;
      }
      for (int j = 0; j < i; j++) {
        if (arguments[open[j].argument].deref() == argument) {
          return false;
        }
      }
    }
    return true;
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
