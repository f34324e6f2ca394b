package dev.aevum.runtime.time;

import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;

/** A growing set of points, as maximal periods. */
public final class PeriodSet {
  /** From start to end. */
  private final TreeMap<Long, Long> periods = new TreeMap<>();

  public void add(long start, long end) {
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
    Map.Entry<Long, Long> around = periods.floorEntry(start);
    return around != null && around.getValue() >= end;
  }

  /** The starts and ends of the maximal periods, in order. */
  public long[] runs() {
    long[] runs = new long[2 * periods.size()];
    int size = 0;
    for (Map.Entry<Long, Long> period : periods.entrySet()) {
      runs[size++] = period.getKey();
      runs[size++] = period.getValue();
    }
    return runs;
  }

  /** As {@link #runs}, for the points that are not in the set. */
  public long[] gaps() {
    long[] gaps = new long[2 * periods.size() + 2];
    int size = 0;
    long last = Time.BEGINNING - 1;
    for (Map.Entry<Long, Long> period : periods.entrySet()) {
      if (period.getKey() > last + 1) {
        gaps[size++] = last + 1;
        gaps[size++] = period.getKey() - 1;
      }
      last = period.getValue();
    }
    if (last != Time.INF) {
      gaps[size++] = last + 1;
      gaps[size++] = Time.INF;
    }
    return Arrays.copyOf(gaps, size);
  }
}
