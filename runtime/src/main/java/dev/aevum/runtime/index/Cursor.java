package dev.aevum.runtime.index;

import dev.aevum.runtime.time.Time;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The rows of one group that overlap a time, in source order. */
final class Cursor {
  private final Index index;
  private final Time time;

  /** The rows, gathered and sorted, if the index cannot give them in order as they are needed. */
  private final int @Nullable [] gathered;

  private int position;
  private int limit;

  /** The time must be the same at each step as it is now, but for its horizon. */
  Cursor(Index index, int first, int limit, Time time) {
    this.index = index;
    this.time = time;
    this.position = first;
    this.limit = limit;
    gathered = index.inSourceOrder ? null : gather();
  }

  private int[] gather() {
    int[] rows = new int[4];
    int count = 0;
    for (; position < limit; position = index.after(position, limit, time)) {
      if (count == rows.length) {
        rows = Arrays.copyOf(rows, 2 * count);
      }
      rows[count++] = index.row(position);
    }
    Arrays.sort(rows, 0, count);
    position = 0;
    limit = count;
    return rows;
  }

  boolean hasRow() {
    return position < limit;
  }

  int row() {
    return gathered == null ? index.row(position) : gathered[position];
  }

  void advance() {
    position = gathered == null ? index.after(position, limit, time) : position + 1;
  }
}
