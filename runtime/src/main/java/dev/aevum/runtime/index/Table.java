package dev.aevum.runtime.index;

import dev.aevum.runtime.machine.Frame;
import dev.aevum.runtime.machine.Machine;
import dev.aevum.runtime.machine.Shared;
import dev.aevum.runtime.machine.Solutions;
import dev.aevum.runtime.term.Opaque;
import dev.aevum.runtime.term.Term;
import dev.aevum.runtime.time.Time;
import dev.aevum.runtime.timeline.Timeline;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A predicate of ground facts, read from a resource on its first call. Threads may share it. */
public final class Table extends Opaque implements Shared {
  private final Class<?> owner;
  private final String resource;
  private volatile @Nullable Relation loaded;

  /** A table in a resource of the owner's class loader. */
  public Table(Class<?> owner, String resource) {
    this.owner = owner;
    this.resource = resource;
  }

  /**
   * Unifies the arguments with each fact that holds at a time, in source order. It keeps the array.
   */
  public @Nullable Frame call(Machine m, Term[] arguments, Time time) {
    Index index = relation().indexFor(arguments, false);
    int group = index.find(arguments);
    if (group < 0) {
      return null;
    }
    if (index.isShuffled(group)) {
      int[] found = index.overlapping(group, time);
      return found.length <= 1
          ? Frame.of(found.length == 1 && apply(m, index, found[0], arguments, time))
          : Solutions.start(
              new Answers(
                  m,
                  index,
                  new RowCursor(index, found, time),
                  index.key.leavesFree(arguments),
                  arguments,
                  time),
              m);
    }
    int limit = index.limit(group, time);
    int first = index.first(group, limit, time);
    if (first == limit) {
      return null;
    }
    if (index.after(first, limit, time) == limit) {
      return Frame.of(apply(m, index, index.row(first), arguments, time));
    }
    boolean everyRowMatches = index.key.leavesFree(arguments);
    if (everyRowMatches && index.rows == index.sourceOrder) {
      return Solutions.start(new Scan(index, first, limit, arguments, time), m);
    }
    RowCursor rows = new RowCursor(index, group, first, limit, time);
    return Solutions.start(new Answers(m, index, rows, everyRowMatches, arguments, time), m);
  }

  /**
   * The facts that hold at a point and have the key of a call. Null unless just so many of its
   * arguments are left open, as when the others are ground.
   */
  public @Nullable FactCursor cursor(Term[] arguments, int open, Time point) {
    Index index = relation().indexFor(arguments, false);
    return index.key.openCount() == open ? new Matches(index, index.find(arguments), point) : null;
  }

  /**
   * The commonest look-up, which makes no object: in the one row with an atomic key at a point, the
   * term in a column. Null if there is no such row, and {@code several} if there are more.
   */
  public @Nullable Term only(int keyColumn, Term key, int column, Time point, Term several) {
    Index index = relation().indexFor(IndexColumns.modeOf(keyColumn));
    int group = index.findByValue(Objects.requireNonNull(index.key.only), key);
    int limit = group < 0 ? 0 : index.limit(group, point);
    int first = group < 0 ? 0 : index.first(group, limit, point);
    if (first == limit) {
      return null;
    }
    return index.after(first, limit, point) == limit
        ? index.term(index.row(first), column)
        : several;
  }

  private static final class Matches extends FactCursor {
    private final Index index;
    private @Nullable RowCursor several;
    private int row;
    private int following = -1;

    Matches(Index index, int group, Time point) {
      this.index = index;
      if (group >= 0 && index.isShuffled(group)) {
        several = new RowCursor(index, index.overlapping(group, point), point);
        following = several.hasRow() ? several.row() : -1;
        return;
      }
      int limit = group < 0 ? 0 : index.limit(group, point);
      int first = group < 0 ? 0 : index.first(group, limit, point);
      if (first < limit && index.after(first, limit, point) == limit) {
        following = index.row(first);
      } else if (first < limit) {
        several = new RowCursor(index, group, first, limit, point);
        following = several.row();
      }
    }

    @Override
    public boolean hasNext() {
      return following >= 0;
    }

    @Override
    public void next() {
      row = following;
      if (several != null) {
        several.advance();
      }
      following = several != null && several.hasRow() ? several.row() : -1;
    }

    @Override
    public Term cell(int column) {
      return index.term(row, column);
    }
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
      RowCursor rows = new RowCursor(index, group, index.first(group, limit, time), limit, time);
      for (; rows.hasRow() && found.size() < most; rows.advance()) {
        found.add(rows.source());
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
    return periods == null ? Timeline.BEGINNING : periods.start(row);
  }

  public long end(int row) {
    Periods periods = load().periods;
    return periods == null ? Timeline.INF : periods.end(row);
  }

  private Relation relation() {
    Relation known = loaded;
    return known != null ? known : load();
  }

  private synchronized Relation load() {
    Relation relation = loaded;
    if (relation == null) {
      relation = Relation.of(owner, resource);
      loaded = relation;
    }
    return relation;
  }

  private static boolean apply(Machine m, Index index, int row, Term[] arguments, Time time) {
    return index.key.unify(m, row, arguments) && index.restrict(m, row, time);
  }

  /** The common case: the index has the rows in source order, and all of them match. */
  private static final class Scan extends Solutions {
    private final Index index;
    private final int limit;
    private final Term[] arguments;
    private final Time time;
    private int position;

    Scan(Index index, int first, int limit, Term[] arguments, Time time) {
      this.index = index;
      this.limit = limit;
      this.arguments = arguments;
      this.time = time;
      position = first;
    }

    @Override
    protected boolean hasNext() {
      return position < limit;
    }

    @Override
    protected boolean tryNext(Machine m) {
      return apply(m, index, take(), arguments, time);
    }

    private int take() {
      int row = index.row(position);
      position = index.after(position, limit, time);
      return row;
    }

    @Override
    protected boolean findNext(Machine m) {
      while (true) {
        int level = m.level();
        int row = take();
        boolean more = hasNext();
        if (more) {
          m.reserve();
        }
        m.tick();
        if (apply(m, index, row, arguments, time)) {
          return true;
        }
        if (!more) {
          return false;
        }
        m.backtrack(level);
      }
    }
  }

  /** Looks one matching row ahead, so that the last answer leaves no choice point. */
  private static final class Answers extends Solutions {
    private final Index index;
    private final RowCursor rows;
    private final boolean everyRowMatches;
    private final Term[] arguments;
    private final Time time;

    Answers(
        Machine m,
        Index index,
        RowCursor rows,
        boolean everyRowMatches,
        Term[] arguments,
        Time time) {
      this.index = index;
      this.rows = rows;
      this.everyRowMatches = everyRowMatches;
      this.arguments = arguments;
      this.time = time;
      skipMismatches(m);
    }

    private void skipMismatches(Machine m) {
      while (!everyRowMatches && rows.hasRow() && !matches(m, rows.row())) {
        m.tick();
        rows.advance();
      }
    }

    private boolean matches(Machine m, int row) {
      int choice = m.reserve();
      boolean unified = index.key.unify(m, row, arguments);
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
      return apply(m, index, row, arguments, time);
    }
  }
}
