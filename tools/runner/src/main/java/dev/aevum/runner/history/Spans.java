package dev.aevum.runner.history;

import dev.aevum.runtime.time.Span;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;

/** Set operations on lists of periods. */
public final class Spans {
  private Spans() {}

  /** The maximal periods that some periods cover, in order. */
  public static List<Span> joined(Collection<Span> periods) {
    List<Span> sorted = new ArrayList<>(periods);
    sorted.sort(Comparator.comparingLong(Span::start));
    List<Span> joined = new ArrayList<>();
    for (Span next : sorted) {
      int top = joined.size() - 1;
      if (top >= 0 && next.start() - 1 <= joined.get(top).end()) {
        Span before = joined.get(top);
        joined.set(top, new Span(before.start(), Math.max(before.end(), next.end())));
      } else {
        joined.add(next);
      }
    }
    return joined;
  }

  /** The points of some maximal periods that are in none of some others. Both are in order. */
  static List<Span> minus(List<Span> periods, List<Span> others) {
    List<Span> rest = new ArrayList<>();
    for (Span period : periods) {
      int found =
          Collections.binarySearch(
              others,
              new Span(period.start(), period.start()),
              Comparator.comparingLong(Span::end));
      // The last point that has been dealt with: the one after it may not exist.
      long done = period.start() - 1;
      for (int i = found < 0 ? -found - 1 : found;
          i < others.size() && others.get(i).start() <= period.end();
          i++) {
        if (others.get(i).start() - 1 > done) {
          rest.add(new Span(done + 1, others.get(i).start() - 1));
        }
        done = others.get(i).end();
      }
      if (done < period.end()) {
        rest.add(new Span(done + 1, period.end()));
      }
    }
    return rest;
  }

  /** The points that two lists of maximal periods share. */
  static List<Span> common(List<Span> periods, List<Span> others) {
    return minus(periods, minus(periods, others));
  }

  /** The points that lie in exactly one of some periods. */
  static List<Span> coveredOnce(Collection<Span> periods) {
    List<Span> sorted = new ArrayList<>(periods);
    sorted.sort(Comparator.comparingLong(Span::start));
    List<Span> overlaps = new ArrayList<>();
    long reached = -1;
    for (Span next : sorted) {
      if (next.start() <= reached) {
        overlaps.add(new Span(next.start(), Math.min(next.end(), reached)));
      }
      reached = Math.max(reached, next.end());
    }
    return minus(joined(sorted), joined(overlaps));
  }

  /** What lies between maximal periods that are in order. */
  public static List<Span> gaps(List<Span> joined) {
    List<Span> gaps = new ArrayList<>();
    for (int i = 1; i < joined.size(); i++) {
      gaps.add(new Span(joined.get(i - 1).end() + 1, joined.get(i).start() - 1));
    }
    return gaps;
  }
}
