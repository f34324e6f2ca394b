package dev.aevum.compiler.check;

import dev.aevum.runtime.time.PeriodSet;
import dev.aevum.runtime.time.Time;
import java.util.Arrays;
import java.util.stream.LongStream;

/** An immutable set of points of a timeline, as maximal periods. */
final class Points {
  static final Points NONE = new Points(new long[0]);
  static final Points ALL = between(Time.BEGINNING, Time.INF);

  /** Starts and ends, in order. */
  private final long[] runs;

  private Points(long[] runs) {
    this.runs = runs;
  }

  static Points between(long start, long end) {
    return start > end ? NONE : new Points(new long[] {start, end});
  }

  static Points of(PeriodSet periods) {
    return new Points(periods.runs());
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

  Points or(Points other) {
    PeriodSet both = new PeriodSet();
    addTo(both);
    other.addTo(both);
    return of(both);
  }

  Points and(Points other) {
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
    return new Points(common.build().toArray());
  }

  Points without(Points other) {
    PeriodSet taken = new PeriodSet();
    other.addTo(taken);
    return and(new Points(taken.gaps(Time.BEGINNING, Time.INF)));
  }
}
