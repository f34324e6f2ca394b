package dev.aevum.runtime.index;

import dev.aevum.runtime.time.Time;
import java.util.Arrays;

/**
 * The rows of one group that overlap a time, in source order.
 *
 * <p>If ordering by start has changed that order, a few such rows are gathered and sorted. Where
 * they are many, a walk in source order meets them at once, and a caller that wants only the first
 * does not pay for the rest. The cursor tries each way in turn, with a budget that grows.
 */
final class RowCursor {
  private static final int FIRST_BUDGET = 256;

  private final Index index;
  private final Time time;
  private final int first;
  private final int limit;

  /** The rows to walk: the index's own, in one of its two orders, or those that were gathered. */
  private int[] rows;

  private int position;
  private int end;
  private long budget = FIRST_BUDGET;
  private long misses;

  /** The time must be the same at each step as it is now, but for its horizon. */
  RowCursor(Index index, int group, int first, int limit, Time time) {
    this.index = index;
    this.time = time;
    this.first = first;
    this.limit = limit;
    rows = index.rows;
    position = first;
    end = limit;
    if (index.sourceOrder != index.rows && !gatherFrom(0)) {
      rows = index.sourceOrder;
      position = index.offset(group);
      end = index.offset(group + 1);
      skipMisses();
    }
  }

  /** Over rows that have been gathered. */
  RowCursor(Index index, int[] found, Time time) {
    this.index = index;
    this.time = time;
    first = 0;
    limit = 0;
    rows = found;
    end = found.length;
  }

  /** Takes the rows from one on out of the index by start, unless the budget is too small. */
  private boolean gatherFrom(int lowest) {
    int[] found = new int[4];
    int count = 0;
    int met = 0;
    for (int at = first; at < limit; at = index.after(at, limit, time)) {
      if (++met > budget) {
        budget *= 4;
        return false;
      }
      if (index.row(at) >= lowest) {
        found = count < found.length ? found : Arrays.copyOf(found, 2 * count);
        found[count++] = index.row(at);
      }
    }
    Arrays.sort(found, 0, count);
    rows = found;
    position = 0;
    end = count;
    return true;
  }

  private void skipMisses() {
    for (; position < end && !index.overlaps(rows[position], time); position++) {
      if (++misses > budget && gatherFrom(rows[position])) {
        return;
      }
    }
  }

  boolean hasRow() {
    return position < end;
  }

  int row() {
    return rows[position];
  }

  /** The place of that row in the source. */
  int source() {
    return index.source(row());
  }

  void advance() {
    if (rows == index.rows) {
      position = index.after(position, limit, time);
    } else {
      position++;
      if (rows == index.sourceOrder) {
        skipMisses();
      }
    }
  }
}
