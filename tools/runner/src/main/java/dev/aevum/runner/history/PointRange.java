package dev.aevum.runner.history;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;

/** The points of a timeline from one to another, both included. */
public record PointRange(long first, long last) {
  /** The maximal periods that some periods cover, in order. */
  public static List<PointRange> joined(Collection<PointRange> periods) {
    List<PointRange> sorted = new ArrayList<>(periods);
    sorted.sort(Comparator.comparingLong(PointRange::first));
    List<PointRange> joined = new ArrayList<>();
    for (PointRange next : sorted) {
      int top = joined.size() - 1;
      if (top >= 0 && next.first - 1 <= joined.get(top).last) {
        PointRange before = joined.get(top);
        joined.set(top, new PointRange(before.first, Math.max(before.last, next.last)));
      } else {
        joined.add(next);
      }
    }
    return joined;
  }

  /** The points of some maximal periods that are in none of some others. Both are in order. */
  static List<PointRange> minus(List<PointRange> periods, List<PointRange> others) {
    List<PointRange> rest = new ArrayList<>();
    for (PointRange period : periods) {
      int found =
          Collections.binarySearch(
              others,
              new PointRange(period.first, period.first),
              Comparator.comparingLong(PointRange::last));
      // The last point that has been dealt with: the one after it may not exist.
      long done = period.first - 1;
      for (int i = found < 0 ? -found - 1 : found;
          i < others.size() && others.get(i).first <= period.last;
          i++) {
        if (others.get(i).first - 1 > done) {
          rest.add(new PointRange(done + 1, others.get(i).first - 1));
        }
        done = others.get(i).last;
      }
      if (done < period.last) {
        rest.add(new PointRange(done + 1, period.last));
      }
    }
    return rest;
  }

  /** The points that two lists of maximal periods share. */
  static List<PointRange> common(List<PointRange> periods, List<PointRange> others) {
    return minus(periods, minus(periods, others));
  }

  /** The points that lie in exactly one of some periods. */
  static List<PointRange> coveredOnce(Collection<PointRange> periods) {
    List<PointRange> sorted = new ArrayList<>(periods);
    sorted.sort(Comparator.comparingLong(PointRange::first));
    List<PointRange> overlaps = new ArrayList<>();
    long reached = -1;
    for (PointRange next : sorted) {
      if (next.first <= reached) {
        overlaps.add(new PointRange(next.first, Math.min(next.last, reached)));
      }
      reached = Math.max(reached, next.last);
    }
    return minus(joined(sorted), joined(overlaps));
  }

  /** What lies between maximal periods that are in order. */
  public static List<PointRange> gaps(List<PointRange> joined) {
    List<PointRange> gaps = new ArrayList<>();
    for (int i = 1; i < joined.size(); i++) {
      gaps.add(new PointRange(joined.get(i - 1).last + 1, joined.get(i).first - 1));
    }
    return gaps;
  }
}
