package dev.aevum.runtime.index;

import dev.aevum.runtime.machine.Machine;
import dev.aevum.runtime.machine.Shared;
import dev.aevum.runtime.term.Compound;
import dev.aevum.runtime.term.Functor;
import dev.aevum.runtime.term.Int;
import dev.aevum.runtime.term.Term;
import dev.aevum.runtime.time.Time;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The rows of a relation, grouped by one key. If the source has the rows of a key apart, the index
 * has its own copy in which they lie together, so a look-up reads few lines of memory. A
 * <em>row</em> is a place in that copy, where a group is in source order. A <em>position</em> is a
 * place in the order by group and start. Immutable.
 */
final class Index implements Shared {
  private static final int FEW = 32;

  final long mode;
  final IndexColumns key;

  /** The row at each position. */
  final int[] rows;

  /** Each row in turn: {@link #rows} itself, if source order is the order by start. */
  final int[] sourceOrder;

  private final int[] sources;
  private final Column[] columns;

  private final int[] slots;
  private final long lowest;
  private final int[] offsets;

  private final @Nullable Intervals intervals;

  Index(Column[] written, @Nullable Periods writtenPeriods, int size, long mode) {
    this.mode = mode;
    Grouping grouping = new Grouping(new IndexColumns(written, mode), size);
    slots = grouping.slots;
    lowest = grouping.lowest;
    offsets = grouping.offsets();
    // Where each row is a group, both arrays just count up.
    sources = offsets.length == size + 1 ? offsets : grouping.arrange(offsets, null);
    columns = written.clone();
    Periods periods = writtenPeriods;
    if (countsUp(sources)) {
      sourceOrder = sources;
    } else {
      sourceOrder = grouping.renumber(offsets);
      for (int i = 0; i < columns.length; i++) {
        columns[i] = new Column(written[i], sources);
      }
      periods = periods == null ? null : new Periods(periods, sources);
    }
    key = new IndexColumns(columns, mode);
    rows =
        periods == null || periods.areSorted(offsets)
            ? sourceOrder
            : grouping.arrange(offsets, periods.byStart());
    intervals = periods == null ? null : new Intervals(periods, rows, rows == sourceOrder, offsets);
  }

  private static boolean countsUp(int[] numbers) {
    for (int i = 0; i < numbers.length; i++) {
      if (numbers[i] != i) {
        return false;
      }
    }
    return true;
  }

  /** The group of the rows with the key of a call, or -1. */
  int find(Term[] arguments) {
    if (key.only != null) {
      return findByValue(key.only, arguments[key.only.argument].deref());
    }
    if (key.onlyFunctor != null) {
      Compound compound = (Compound) arguments[key.onlyFunctor.argument].deref();
      return findByFunctor(key.onlyFunctor, compound.functor);
    }
    return findByAll(arguments);
  }

  int findByValue(Column column, Term value) {
    if (lowest != Grouping.HASHED) {
      long slot = value instanceof Int integer ? integer.value - lowest : -1;
      return slot >= 0 && slot < slots.length ? slots[(int) slot] - 1 : -1;
    }
    int slot = Grouping.home(KeyHash.combine(0, KeyHash.of(value)), slots);
    while (slots[slot] != 0 && !column.holds(rowOfSlot(slot), value)) {
      slot = Grouping.next(slot, slots);
    }
    return slots[slot] - 1;
  }

  private int findByFunctor(Column column, Functor functor) {
    int slot = Grouping.home(KeyHash.combine(0, functor.hash), slots);
    while (slots[slot] != 0 && column.functor(rowOfSlot(slot)) != functor) {
      slot = Grouping.next(slot, slots);
    }
    return slots[slot] - 1;
  }

  private int rowOfSlot(int slot) {
    return offsets[slots[slot] - 1];
  }

  private int findByAll(Term[] arguments) {
    int slot = Grouping.home(key.hash(arguments), slots);
    while (slots[slot] != 0 && !key.matches(rowOfSlot(slot), arguments)) {
      slot = Grouping.next(slot, slots);
    }
    return slots[slot] - 1;
  }

  /** The position after the rows of a group that start in time. It lowers a point's horizon. */
  int limit(int group, Time time) {
    int high = offsets[group + 1];
    return intervals == null ? high : intervals.limit(offsets[group], high, time);
  }

  /** The first position of a group whose row has not ended before a time; else the limit. */
  int first(int group, int limit, Time time) {
    int low = offsets[group];
    return intervals == null ? low : intervals.first(low, limit, time.start());
  }

  /** The position of the next such row after the one at a position; else the limit. */
  int after(int position, int limit, Time time) {
    return intervals == null ? position + 1 : intervals.next(position + 1, limit, time.start());
  }

  /** Whether a group is out of order by start, and is quicker to go through than to search. */
  boolean isShuffled(int group) {
    return rows != sourceOrder && offsets[group + 1] - offsets[group] <= FEW;
  }

  /** The rows of such a group that overlap a time. It lowers a point's horizon. */
  int[] overlapping(int group, Time time) {
    long bits =
        Objects.requireNonNull(intervals).overlapping(offsets[group], offsets[group + 1], time);
    int[] found = new int[Long.bitCount(bits)];
    for (int i = 0; bits != 0; bits &= bits - 1) {
      found[i++] = offsets[group] + Long.numberOfTrailingZeros(bits);
    }
    return found;
  }

  boolean overlaps(int row, Time time) {
    return intervals == null || intervals.overlaps(row, time);
  }

  /** Applies the period of a row to a time. */
  boolean restrict(Machine m, int row, Time time) {
    return intervals == null || intervals.restrict(m, row, time);
  }

  /** The first position of a group. */
  int offset(int group) {
    return offsets[group];
  }

  int row(int position) {
    return rows[position];
  }

  /** The place of a row in the source. */
  int source(int row) {
    return sources[row];
  }

  Term term(int row, int column) {
    return columns[column].term(row);
  }
}
