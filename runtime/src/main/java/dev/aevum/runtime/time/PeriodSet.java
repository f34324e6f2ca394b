package dev.aevum.runtime.time;

import dev.aevum.runtime.timeline.Timeline;
import java.util.Arrays;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** A growing set of points, as maximal periods. Most sets are one period, and need no tree. */
public final class PeriodSet {
  private long onlyStart = Timeline.INF;
  private long onlyEnd = -1;

  /** From start to end, once there have been two. */
  private @Nullable NavigableMap<Long, Long> periods;

  public void add(long start, long end) {
    if (periods == null) {
      if (onlyEnd < 0 || (start - 1 <= onlyEnd && onlyStart - 1 <= end)) {
        onlyStart = Math.min(onlyStart, start);
        onlyEnd = Math.max(onlyEnd, end);
        return;
      }
      periods = new TreeMap<>();
      periods.put(onlyStart, onlyEnd);
    }
    add(periods, start, end);
  }

  private static void add(NavigableMap<Long, Long> periods, long start, long end) {
    long from = start;
    long to = end;
    Map.Entry<Long, Long> earlier = periods.floorEntry(start);
    if (earlier != null && earlier.getValue() >= start - 1) {
      if (earlier.getValue() >= end) {
        return;
      }
      from = earlier.getKey();
    }
    for (Map.Entry<Long, Long> later = periods.higherEntry(from);
        later != null && later.getKey() - 1 <= to;
        later = periods.higherEntry(from)) {
      to = Math.max(to, later.getValue());
      periods.remove(later.getKey());
    }
    periods.put(from, to);
  }

  public boolean covers(long start, long end) {
    if (periods == null) {
      return onlyStart <= start && end <= onlyEnd;
    }
    Map.Entry<Long, Long> around = periods.floorEntry(start);
    return around != null && around.getValue() >= end;
  }

  /** The starts and ends of the maximal periods, in order. */
  public long[] runs() {
    return runsNear(Timeline.BEGINNING, Timeline.INF);
  }

  /** All the runs that meet a period, and perhaps one that does not. */
  private long[] runsNear(long from, long to) {
    if (periods == null) {
      return onlyEnd < 0 ? new long[0] : new long[] {onlyStart, onlyEnd};
    }
    Long before = periods.floorKey(from);
    Map<Long, Long> near = periods.subMap(before == null ? from : before, true, to, true);
    long[] runs = new long[2 * near.size()];
    int size = 0;
    for (Map.Entry<Long, Long> period : near.entrySet()) {
      runs[size++] = period.getKey();
      runs[size++] = period.getValue();
    }
    return runs;
  }

  /** As {@link #runs}, for the points of a period that are not in the set. */
  public long[] gaps(long from, long to) {
    long[] runs = runsNear(from, to);
    long[] gaps = new long[runs.length + 2];
    int size = 0;
    long last = from - 1;
    for (int i = 0; i < runs.length && runs[i] <= to; i += 2) {
      if (runs[i] - 1 > last) {
        gaps[size++] = last + 1;
        gaps[size++] = runs[i] - 1;
      }
      last = Math.max(last, runs[i + 1]);
    }
    if (last < to) {
      gaps[size++] = last + 1;
      gaps[size++] = to;
    }
    return Arrays.copyOf(gaps, size);
  }
}
