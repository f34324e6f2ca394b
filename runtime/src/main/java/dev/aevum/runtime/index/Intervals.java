package dev.aevum.runtime.index;

import dev.aevum.runtime.machine.Machine;
import dev.aevum.runtime.machine.Shared;
import dev.aevum.runtime.time.Time;
import dev.aevum.runtime.timeline.Timeline;

/**
 * Finds, among rows that stand in order of start, those that overlap a time. A binary search cuts
 * off the rows that start too late, and an interval tree skips those that end too early.
 */
final class Intervals implements Shared {
  /** How many rows to step back over before using the tree. */
  private static final int NEAR = 8;

  private final Periods periods;
  private final int[] rows;

  /** Whether each row is at its own position, as in a source that is sorted by key and start. */
  private final boolean inPlace;

  /** For each position, whether an earlier row of its group still holds when it starts. */
  private final boolean[] overlapped;

  private final IntervalTree tree;

  Intervals(Periods periods, int[] rows, boolean inPlace, int[] offsets) {
    this.periods = periods;
    this.rows = rows;
    this.inPlace = inPlace;
    overlapped = new boolean[rows.length];
    tree = new IntervalTree(rows.length);
    for (int group = 0; group + 1 < offsets.length; group++) {
      survey(offsets[group], offsets[group + 1]);
    }
  }

  private void survey(int low, int high) {
    long reach = -1;
    for (int position = low; position < high; position++) {
      long end = periods.end(rows[position]);
      overlapped[position] = reach >= periods.start(rows[position]);
      reach = Math.max(reach, end);
      tree.add(end);
    }
  }

  boolean overlaps(int row, Time time) {
    return periods.end(row) >= time.start()
        && periods.start(row) <= (time.isPeriod() ? time.end() : time.start());
  }

  /**
   * Of at most 64 rows, a bit for each that overlaps a time. A point is told of the next start. The
   * loads do not wait for each other, as those of a search through {@link #rows} would.
   */
  long overlapping(int low, int high, Time time) {
    long last = time.isPeriod() ? time.end() : time.start();
    long next = Timeline.INF;
    long bits = 0;
    for (int row = low; row < high; row++) {
      long start = periods.start(row);
      long misses = (last - start) | (periods.end(row) - time.start());
      bits |= (~misses >>> (Long.SIZE - 1)) << (row - low);
      next = Math.min(next, start > last ? start : Timeline.INF);
    }
    if (next != Timeline.INF) {
      time.changesAt(next);
    }
    return bits;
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
      position = tree.skip(position, from);
    }
    return limit;
  }
}
