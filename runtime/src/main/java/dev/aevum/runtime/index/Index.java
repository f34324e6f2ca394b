package dev.aevum.runtime.index;

import dev.aevum.runtime.machine.Machine;
import dev.aevum.runtime.machine.Shared;
import dev.aevum.runtime.term.Compound;
import dev.aevum.runtime.term.Functor;
import dev.aevum.runtime.term.Int;
import dev.aevum.runtime.term.Term;
import dev.aevum.runtime.time.Time;
import org.jspecify.annotations.Nullable;

/**
 * The rows of a relation, grouped by one key and, within a group, ordered by start. A
 * <em>position</em> is a place in that order. Immutable.
 */
final class Index implements Shared {
  final long mode;
  final IndexColumns key;

  /** The row at each position. */
  final int[] rows;

  /** The same groups with their rows in source order: {@link #rows} itself, if that is. */
  final int[] sourceOrder;

  private final int[] slots;
  private final long lowest;
  private final int[] offsets;

  private final @Nullable Intervals intervals;

  Index(Column[] columns, @Nullable Periods periods, int size, long mode) {
    this.mode = mode;
    key = new IndexColumns(columns, mode);
    Grouping grouping = new Grouping(key, size);
    slots = grouping.slots;
    lowest = grouping.lowest;
    offsets = grouping.offsets();
    // Where each row is a group, both arrays just count up.
    sourceOrder = offsets.length == size + 1 ? offsets : grouping.arrange(offsets, null);
    rows =
        periods == null || periods.areSorted(sourceOrder, offsets)
            ? sourceOrder
            : grouping.arrange(offsets, periods.byStart());
    intervals = periods == null ? null : new Intervals(periods, rows, offsets);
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
    return rows[offsets[slots[slot] - 1]];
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
}
