package dev.aevum.runtime.index;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Numbers the distinct keys of a relation, by first occurrence: in an open hash table, or, if the
 * keys are integers that lie close together, in an array with a slot for each.
 */
final class Grouping {
  /** Stands for the lowest key where keys are hashed. */
  static final long HASHED = Long.MIN_VALUE;

  /** The key of the first slot, or {@link #HASHED}. */
  long lowest = HASHED;

  /** The group of each row. */
  final int[] groupOf;

  /** One more than a group, or 0. The high bits of a key's hash say where its search starts. */
  int[] slots = new int[8];

  private int groups;
  private int[] firstRows = new int[4];
  private int[] hashes = new int[4];

  Grouping(IndexColumns key, int size) {
    groupOf = new int[size];
    if (key.only != null && key.only.isPlain() && placeDirectly(key.only, size)) {
      return;
    }
    if (key.only != null && !key.only.isPlain()) {
      placeCodes(key.only, size);
      return;
    }
    for (int row = 0; row < size; row++) {
      groupOf[row] = row > 0 && key.isSame(row, row - 1) ? groupOf[row - 1] : place(key, row);
    }
  }

  /** A dictionary has numbered the keys already, so nothing is compared and nothing grows. */
  private void placeCodes(Column column, int size) {
    slots = new int[2 * column.codes()];
    for (int row = 0; row < size; row++) {
      groupOf[row] = (int) column.cell(row);
      if (groupOf[row] == groups) {
        enter(groups++, KeyHash.combine(0, column.hash(row)));
      }
    }
  }

  /** False, having done nothing, if that would take more slots than there are rows, twice over. */
  private boolean placeDirectly(Column column, int size) {
    long least = Long.MAX_VALUE;
    long most = Long.MIN_VALUE;
    for (int row = 0; row < size; row++) {
      long cell = column.cell(row);
      least = Math.min(least, cell);
      most = Math.max(most, cell);
    }
    long span = most - least;
    if (least == HASHED || span < 0 || span >= 2L * size) {
      return false;
    }
    lowest = least;
    slots = new int[(int) span + 1];
    for (int row = 0; row < size; row++) {
      int slot = (int) (column.cell(row) - least);
      if (slots[slot] == 0) {
        slots[slot] = ++groups;
      }
      groupOf[row] = slots[slot] - 1;
    }
    return true;
  }

  static int home(int hash, int[] slots) {
    return (int) ((Integer.toUnsignedLong(hash) * slots.length) >>> Integer.SIZE);
  }

  /** Where a search goes on. */
  static int next(int slot, int[] slots) {
    return slot + 1 == slots.length ? 0 : slot + 1;
  }

  private void enter(int group, int hash) {
    int slot = home(hash, slots);
    while (slots[slot] != 0) {
      slot = next(slot, slots);
    }
    slots[slot] = group + 1;
  }

  private int place(IndexColumns key, int row) {
    if (groups == hashes.length) {
      grow();
    }
    int hash = key.hash(row);
    int slot = home(hash, slots);
    for (; slots[slot] != 0; slot = next(slot, slots)) {
      int group = slots[slot] - 1;
      if (hashes[group] == hash && key.isSame(row, firstRows[group])) {
        return group;
      }
    }
    firstRows[groups] = row;
    hashes[groups] = hash;
    slots[slot] = groups + 1;
    return groups++;
  }

  private void grow() {
    firstRows = Arrays.copyOf(firstRows, 2 * groups);
    hashes = Arrays.copyOf(hashes, 2 * groups);
    slots = new int[4 * groups];
    for (int group = 0; group < groups; group++) {
      enter(group, hashes[group]);
    }
  }

  /** Where each group starts when the rows are laid out by group, and then where the last ends. */
  int[] offsets() {
    int[] offsets = new int[groups + 1];
    for (int group : groupOf) {
      offsets[group + 1]++;
    }
    for (int group = 0; group < groups; group++) {
      offsets[group + 1] += offsets[group];
    }
    return offsets;
  }

  /** Takes the rows to be laid out by group from now on, and gives their numbers. */
  int[] renumber(int[] offsets) {
    int[] rows = new int[groupOf.length];
    for (int row = 0, group = 0; row < rows.length; row++) {
      group += row == offsets[group + 1] ? 1 : 0;
      groupOf[row] = group;
      rows[row] = row;
    }
    return rows;
  }

  /** Lays the rows out by group; within one, in the given order, or else in source order. */
  int[] arrange(int[] offsets, int @Nullable [] order) {
    int[] free = offsets.clone();
    int[] rows = new int[groupOf.length];
    for (int i = 0; i < rows.length; i++) {
      int row = order == null ? i : order[i];
      rows[free[groupOf[row]]++] = row;
    }
    return rows;
  }
}
