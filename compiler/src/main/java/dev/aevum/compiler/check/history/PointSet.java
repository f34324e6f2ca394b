package dev.aevum.compiler.check.history;

import dev.aevum.runtime.time.PeriodSet;
import dev.aevum.runtime.timeline.Timeline;
import java.util.Arrays;
import java.util.stream.LongStream;

/** An immutable set of points of a timeline, as maximal periods. */
public final class PointSet {
  public static final PointSet NONE = new PointSet(new long[0]);
  static final PointSet ALL = between(Timeline.BEGINNING, Timeline.INF);

  /** Starts and ends, in order. */
  private final long[] runs;

  private PointSet(long[] runs) {
    this.runs = runs;
  }

  public static PointSet between(long start, long end) {
    return start > end ? NONE : new PointSet(new long[] {start, end});
  }

  static PointSet of(PeriodSet periods) {
    return new PointSet(periods.runs());
  }

  int periods() {
    return runs.length / 2;
  }

  long start(int period) {
    return runs[2 * period];
  }

  long end(int period) {
    return runs[2 * period + 1];
  }

  boolean isEmpty() {
    return runs.length == 0;
  }

  boolean isAll() {
    return Arrays.equals(runs, ALL.runs);
  }

  void addTo(PeriodSet set) {
    for (int i = 0; i < periods(); i++) {
      set.add(start(i), end(i));
    }
  }

  PointSet or(PointSet other) {
    PeriodSet both = new PeriodSet();
    addTo(both);
    other.addTo(both);
    return of(both);
  }

  PointSet and(PointSet other) {
    if (isAll() || other.isAll()) {
      return isAll() ? other : this;
    }
    LongStream.Builder common = LongStream.builder();
    for (int i = 0, j = 0; i < periods() && j < other.periods(); ) {
      long start = Math.max(start(i), other.start(j));
      long end = Math.min(end(i), other.end(j));
      if (start <= end) {
        common.add(start).add(end);
      }
      if (end(i) < other.end(j)) {
        i++;
      } else {
        j++;
      }
    }
    return new PointSet(common.build().toArray());
  }

  PointSet without(PointSet other) {
    PeriodSet taken = new PeriodSet();
    other.addTo(taken);
    return and(new PointSet(taken.gaps(Timeline.BEGINNING, Timeline.INF)));
  }
}
