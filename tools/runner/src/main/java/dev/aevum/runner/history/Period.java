package dev.aevum.runner.history;

import java.util.ArrayList;
import java.util.Collection;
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

  /** What lies between maximal periods that are in order. */
  public static List<Period> gaps(List<Period> joined) {
    List<Period> gaps = new ArrayList<>();
    for (int i = 1; i < joined.size(); i++) {
      gaps.add(new Period(joined.get(i - 1).last + 1, joined.get(i).first - 1));
    }
    return gaps;
  }
}
