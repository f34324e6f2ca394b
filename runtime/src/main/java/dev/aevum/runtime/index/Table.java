package dev.aevum.runtime.index;

import dev.aevum.runtime.machine.Frame;
import dev.aevum.runtime.machine.Machine;
import dev.aevum.runtime.machine.Solutions;
import dev.aevum.runtime.term.Opaque;
import dev.aevum.runtime.term.Term;
import dev.aevum.runtime.term.Var;
import dev.aevum.runtime.time.Time;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A predicate of ground facts, read from a resource on its first call. Threads may share it. */
public final class Table extends Opaque {
  private final Class<?> owner;
  private final String resource;
  private volatile @Nullable Relation loaded;

  /** A table in a resource of the owner's class loader. */
  public Table(Class<?> owner, String resource) {
    this.owner = owner;
    this.resource = resource;
  }

  /** Unifies the arguments with each fact that holds at a time, in source order. */
  public @Nullable Frame call(Machine m, Term[] arguments, Time time) {
    Relation relation = loaded;
    if (relation == null) {
      relation = load();
    }
    Index index = relation.indexFor(arguments, false);
    int group = index.find(arguments);
    if (group < 0) {
      return null;
    }
    int limit = index.limit(group, time);
    int first = index.first(group, limit, time);
    if (first == limit) {
      return null;
    }
    Column[] open = index.key.open;
    if (index.after(first, limit, time) == limit) {
      int row = index.row(first);
      return Frame.of(unify(m, open, row, arguments) && restrict(m, relation.periods, row, time));
    }
    Cursor rows = new Cursor(index, group, first, limit, time);
    return Solutions.start(new Answers(m, relation.periods, open, rows, arguments, time), m);
  }

  public int size() {
    return load().size;
  }

  /** The first rows that have the key of a goal and that overlap a time, in source order. */
  public List<Integer> rows(Term[] arguments, Time time, int most) {
    Index index = load().indexFor(arguments, false);
    int group = index.find(arguments);
    List<Integer> found = new ArrayList<>();
    if (group >= 0) {
      int limit = index.limit(group, time);
      Cursor rows = new Cursor(index, group, index.first(group, limit, time), limit, time);
      for (; rows.hasRow() && found.size() < most; rows.advance()) {
        found.add(rows.row());
      }
    }
    return found;
  }

  /** The arguments of a row. */
  public Term[] arguments(int row) {
    return load().terms(row);
  }

  public long start(int row) {
    Periods periods = load().periods;
    return periods == null ? Time.BEGINNING : periods.start(row);
  }

  public long end(int row) {
    Periods periods = load().periods;
    return periods == null ? Time.INF : periods.end(row);
  }

  private synchronized Relation load() {
    Relation relation = loaded;
    if (relation == null) {
      relation = Relation.of(owner, resource);
      loaded = relation;
    }
    return relation;
  }

  private static boolean unify(Machine m, Column[] columns, int row, Term[] arguments) {
    for (Column column : columns) {
      Term argument = arguments[column.argument].deref();
      Term value = m.program().isolate(column.term(row));
      if (!(argument instanceof Var free ? m.bind(free, value) : m.unify(argument, value))) {
        return false;
      }
    }
    return true;
  }

  private static boolean restrict(Machine m, @Nullable Periods periods, int row, Time time) {
    return periods == null || time.restrict(m, periods.start(row), periods.end(row));
  }

  /** Looks one matching row ahead, so that the last answer leaves no choice point. */
  private static final class Answers extends Solutions {
    private final @Nullable Periods periods;
    private final Column[] open;
    private final Cursor rows;
    private final Term[] arguments;
    private final Time time;
    private final boolean everyRowMatches;

    Answers(
        Machine m,
        @Nullable Periods periods,
        Column[] open,
        Cursor rows,
        Term[] arguments,
        Time time) {
      this.periods = periods;
      this.open = open;
      this.rows = rows;
      // A copy, so that the caller's array need not reach the heap on the one-answer path.
      this.arguments = arguments.clone();
      this.time = time;
      everyRowMatches = areDistinctVariables();
      skipMismatches(m);
    }

    private boolean areDistinctVariables() {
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

    private void skipMismatches(Machine m) {
      while (!everyRowMatches && rows.hasRow() && !matches(m, rows.row())) {
        m.tick();
        rows.advance();
      }
    }

    private boolean matches(Machine m, int row) {
      int choice = m.reserve();
      boolean unified = unify(m, open, row, arguments);
      m.backtrack(choice);
      return unified;
    }

    @Override
    protected boolean hasNext() {
      return rows.hasRow();
    }

    @Override
    protected boolean tryNext(Machine m) {
      int row = rows.row();
      rows.advance();
      skipMismatches(m);
      return unify(m, open, row, arguments) && restrict(m, periods, row, time);
    }
  }
}
