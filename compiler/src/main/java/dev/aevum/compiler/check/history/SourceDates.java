package dev.aevum.compiler.check.history;

import dev.aevum.compiler.diagnostic.Wording;
import dev.aevum.compiler.source.Clause;
import dev.aevum.compiler.source.Dating;
import dev.aevum.runtime.term.Atom;
import dev.aevum.runtime.term.Cons;
import dev.aevum.runtime.term.Subterms;
import dev.aevum.runtime.term.Term;
import dev.aevum.runtime.time.Annotation;
import dev.aevum.runtime.timeline.Timeline;
import java.util.HashMap;
import java.util.Map;
import java.util.function.ToLongFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Reads the times that a source spells out, and words them for messages. */
public final class SourceDates {
  private static final int MOST_PERIODS_NAMED = 3;

  private final Timeline timeline;

  /** Many facts share few dates, so each is read once. */
  private final Map<Term, Long> firsts = new HashMap<>();

  private final Map<Term, Long> lasts = new HashMap<>();

  public SourceDates(Timeline timeline) {
    this.timeline = timeline;
  }

  public Timeline timeline() {
    return timeline;
  }

  /** Whether the timeline is the one that {@code time_domain/1} calls so. */
  public boolean are(String domain) {
    return timeline.declaration() instanceof Atom name && name.name.equals(domain);
  }

  /** The points at which a clause may apply, by its head alone. */
  PointSet of(Clause clause) {
    Dating dating = clause.dating();
    return dating == null ? PointSet.ALL : within(dating.when(), dating.kind() == Annotation.AT);
  }

  /** The points that a point or a period may stand for. An end that is not known is open. */
  PointSet within(Term time, boolean point) {
    if (point) {
      return PointSet.between(first(time), last(time));
    }
    return time.deref() instanceof Cons period && period.arg(1) instanceof Cons rest
        ? PointSet.between(first(period.arg(0)), last(rest.arg(0)))
        : PointSet.ALL;
  }

  private long first(Term time) {
    return Math.max(Timeline.BEGINNING, read(time, firsts, timeline::first, Timeline.BEGINNING));
  }

  private long last(Term time) {
    return read(time, lasts, timeline::last, Timeline.INF);
  }

  private static long read(
      Term time, Map<Term, Long> known, ToLongFunction<Term> reading, long unknown) {
    if (time instanceof Atom) {
      return known.computeIfAbsent(time, reading::applyAsLong);
    }
    return Subterms.isGround(time) ? reading.applyAsLong(time) : unknown;
  }

  /** A point as a comment would name it. */
  String quoted(long point) {
    return Wording.value(timeline.term(point));
  }

  String point(long point) {
    return timeline.term(point) instanceof Atom date ? date.name : quoted(point);
  }

  /** A period as a phrase: "on 2020-07-01", "from 2020 to 2022", "from 2020 on". */
  String period(long start, long end) {
    if (start == end) {
      return (are("date") ? "on " : "at ") + point(start);
    }
    if (start == Timeline.BEGINNING) {
      return end == Timeline.INF ? "at all times" : "until " + point(end);
    }
    return "from " + point(start) + (end == Timeline.INF ? " on" : " to " + point(end));
  }

  String periods(PointSet points) {
    int count = points.periods();
    if (count > MOST_PERIODS_NAMED) {
      return "in " + count + " periods " + period(points.start(0), points.end(count - 1));
    }
    return IntStream.range(0, count)
        .mapToObj(i -> period(points.start(i), points.end(i)))
        .collect(Collectors.joining(" and "));
  }
}
