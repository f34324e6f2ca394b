package dev.aevum.runner.history;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;

/** The points of a timeline from one to another, both included. */
public record Period(long first, long last) {
  /** The maximal periods that some periods cover, in order. */
  public static List<Period> joined(Collection<Period> periods) {
    List<Period> sorted = new ArrayList<>(periods);
    sorted.sort(Comparator.comparingLong(Period::first));
    List<Period> joined = new ArrayList<>();
    for (Period next : sorted) {
      int top = joined.size() - 1;
      if (top >= 0 && next.first - 1 <= joined.get(top).last) {
        Period before = joined.get(top);
        joined.set(top, new Period(before.first, Math.max(before.last, next.last)));
      } else {
        joined.add(next);
      }
    }
    return joined;
  }

  /** The points of some maximal periods that are in none of some others. Both are in order. */
  static List<Period> minus(List<Period> periods, List<Period> others) {
    List<Period> rest = new ArrayList<>();
    for (Period period : periods) {
      int found =
          Collections.binarySearch(
              others,
              new Period(period.first, period.first),
              Comparator.comparingLong(Period::last));
      // The last point that has been dealt with: the one after it may not exist.
      long done = period.first - 1;
      for (int i = found < 0 ? -found - 1 : found;
          i < others.size() && others.get(i).first <= period.last;
          i++) {
        if (others.get(i).first - 1 > done) {
          rest.add(new Period(done + 1, others.get(i).first - 1));
        }
        done = others.get(i).last;
      }
      if (done < period.last) {
        rest.add(new Period(done + 1, period.last));
      }
    }
    return rest;
  }

  /** The points that two lists of maximal periods share. */
  static List<Period> common(List<Period> periods, List<Period> others) {
    return minus(periods, minus(periods, others));
  }

  /** The points that lie in exactly one of some periods. */
  static List<Period> coveredOnce(Collection<Period> periods) {
    List<Period> sorted = new ArrayList<>(periods);
    sorted.sort(Comparator.comparingLong(Period::first));
    List<Period> overlaps = new ArrayList<>();
    long reached = -1;
    for (Period next : sorted) {
      if (next.first <= reached) {
        overlaps.add(new Period(next.first, Math.min(next.last, reached)));
      }
      reached = Math.max(reached, next.last);
    }
    return minus(joined(sorted), joined(overlaps));
  }

  /** What lies between maximal periods that are in order. */
  public static List<Period> gaps(List<Period> joined) {
    List<Period> gaps = new ArrayList<>();
    for (int i = 1; i < joined.size(); i++) {
      gaps.add(new Period(joined.get(i - 1).last + 1, joined.get(i).first - 1));
    }
    return gaps;
  }
}
