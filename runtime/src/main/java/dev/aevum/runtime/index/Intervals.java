package dev.aevum.runtime.index;

import dev.aevum.runtime.machine.Machine;
import dev.aevum.runtime.machine.Shared;
import dev.aevum.runtime.time.Time;

/**
 * Finds, among rows that stand in order of start, those that overlap a time. A binary search cuts
 * off the rows that start too late, and a tree of latest ends skips those that end too early.
 */
final class Intervals implements Shared {
  private static final int FAN_OUT_BITS = 3;

  /** How many rows to step back over before using the tree. */
  private static final int NEAR = 8;

  private final Periods periods;
  private final int[] rows;

  /** Whether each row is at its own position, as in a source that is sorted by key and start. */
  private final boolean inPlace;

  /** For each position, whether an earlier row of its group still holds when it starts. */
  private final boolean[] overlapped;

  /** For each height from 1, the latest end in each aligned block of positions. */
  private final long[][] latest;

  Intervals(Periods periods, int[] rows, int[] offsets) {
    this.periods = periods;
    this.rows = rows;
    int placed = 0;
    while (placed < rows.length && rows[placed] == placed) {
      placed++;
    }
    inPlace = placed == rows.length;
    overlapped = new boolean[rows.length];
    int bits = Integer.SIZE - Integer.numberOfLeadingZeros(rows.length);
    latest = new long[Math.max(1, bits / FAN_OUT_BITS)][];
    for (int level = 0; level < latest.length; level++) {
      latest[level] = new long[(rows.length >> (FAN_OUT_BITS * (level + 1))) + 1];
    }
    for (int group = 0; group + 1 < offsets.length; group++) {
      survey(offsets[group], offsets[group + 1]);
    }
    for (int level = 1; level < latest.length; level++) {
      for (int block = 0; block < latest[level - 1].length; block++) {
        raise(latest[level], block, latest[level - 1][block]);
      }
    }
  }

  private void survey(int low, int high) {
    long reach = -1;
    for (int position = low; position < high; position++) {
      long end = periods.end(rows[position]);
      overlapped[position] = reach >= periods.start(rows[position]);
      reach = Math.max(reach, end);
      raise(latest[0], position, end);
    }
  }

  private static void raise(long[] blocks, int child, long end) {
    blocks[child >> FAN_OUT_BITS] = Math.max(blocks[child >> FAN_OUT_BITS], end);
  }

  boolean overlaps(int row, Time time) {
    return periods.end(row) >= time.start()
        && periods.start(row) <= (time.isPeriod() ? time.end() : time.start());
  }

  boolean restrict(Machine m, int row, Time time) {
    return time.restrict(m, periods.start(row), periods.end(row));
  }

  /** The first position of a group whose row starts after a time. A point is told of that start. */
  int limit(int low, int high, Time time) {
    long last = time.isPeriod() ? time.end() : time.start();
    int limit = inPlace ? periods.firstAfter(low, high, last) : firstAfter(low, high, last);
    if (limit < high) {
      time.changesAt(periods.start(rows[limit]));
    }
    return limit;
  }

  private int firstAfter(int low, int high, long point) {
    int limit = low;
    for (int above = high; limit < above; ) {
      int middle = (limit + above) >>> 1;
      if (periods.start(rows[middle]) <= point) {
        limit = middle + 1;
      } else {
        above = middle;
      }
    }
    return limit;
  }

  /** As {@link #next} from the start of a group, but at once where periods follow each other. */
  int first(int low, int limit, long from) {
    for (int last = limit - 1; last >= Math.max(low, limit - NEAR) && !overlapped[last]; last--) {
      if (last == low || periods.start(rows[last]) <= from) {
        return periods.end(rows[last]) >= from ? last : last + 1;
      }
    }
    return next(low, limit, from);
  }

  /** The first position from the given one whose row ends at or after a point; else the limit. */
  int next(int start, int limit, long from) {
    int position = start;
    while (position < limit) {
      if (periods.end(rows[position]) >= from) {
        return position;
      }
      int height = 0;
      while (height < latest.length && endsBefore(height + 1, position, from)) {
        height++;
      }
      position += 1 << (FAN_OUT_BITS * height);
    }
    return limit;
  }

  /** Whether a block of this height starts at a position, and all of it ends before a point. */
  private boolean endsBefore(int height, int position, long point) {
    int shift = FAN_OUT_BITS * height;
    return (position & ((1 << shift) - 1)) == 0 && latest[height - 1][position >> shift] < point;
  }
}
