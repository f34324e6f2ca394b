package dev.aevum.runner.history;

import dev.aevum.runtime.term.Atom;
import dev.aevum.runtime.term.Cons;
import dev.aevum.runtime.term.Ratio;
import dev.aevum.runtime.term.Struct1;
import dev.aevum.runtime.term.Struct2;
import dev.aevum.runtime.term.Term;
import dev.aevum.runtime.time.Span;
import dev.aevum.runtime.timeline.Timeline;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;

/** The answers of a goal within a window, each with its maximal periods. */
public final class History {
  private final Timeline timeline;
  private final Span window;
  private final Map<HistoryAnswer, List<Span>> answers;

  /** While they are reachable, a dense timeline remembers the points. */
  private final List<Object> pins;

  private History(Builder built, Span window) {
    this.window = window;
    timeline = built.timeline;
    pins = built.pins;
    answers = new LinkedHashMap<>(built.answers);
    answers.replaceAll((answer, periods) -> Spans.common(Spans.joined(periods), List.of(window)));
    answers.values().removeIf(List::isEmpty);
  }

  public Timeline timeline() {
    return timeline;
  }

  public Span window() {
    return window;
  }

  /** The answers in the order in which they first hold. */
  public Map<HistoryAnswer, List<Span>> answers() {
    return Collections.unmodifiableMap(answers);
  }

  /** These answers on the timeline of another history, and within its window. */
  public History movedTo(History other) {
    Builder moved = new Builder(other);
    answers.forEach((answer, periods) -> periods.forEach(p -> moved.add(answer, term(p))));
    return moved.build(other.window);
  }

  /** A period as {@code during} gives it. */
  public Term term(Span period) {
    return Cons.list(timeline.term(period.start()), timeline.term(period.end()));
  }

  /** A period for people: {@code 2020-07-01..inf}, or a point alone. */
  public String text(Span period) {
    String first = text(period.start());
    return period.start() == period.end() ? first : first + ".." + text(period.end());
  }

  /** A point as answers show it, without quotes. */
  public String text(long point) {
    return spelling(timeline.term(point));
  }

  static String spelling(Term point) {
    if (point instanceof Struct1 open) {
      return "open(" + spelling(open.arg(0)) + ")";
    }
    if (point instanceof Struct2) {
      StringJoiner tuple = new StringJoiner(",", "(", ")");
      Term rest = point;
      for (; rest instanceof Struct2 pair; rest = pair.arg(1)) {
        tuple.add(spelling(pair.arg(0)));
      }
      return tuple.add(spelling(rest)).toString();
    }
    if (point instanceof Ratio ratio) {
      BigDecimal decimal = ratio.toDecimal();
      return decimal != null
          ? decimal.toPlainString()
          : ratio.numerator() + "/" + ratio.denominator();
    }
    return point instanceof Atom atom ? atom.name : point.toString();
  }

  /** Gathers answers. Those that look the same become one, as do their periods where they meet. */
  public static final class Builder {
    private final Timeline timeline;
    private final Map<HistoryAnswer, List<Span>> answers = new LinkedHashMap<>();
    private final List<Object> pins = new ArrayList<>();

    public Builder(Timeline timeline) {
      this.timeline = timeline;
    }

    /** Starts on the timeline of another history, whose points stay valid. */
    public Builder(History other) {
      this(other.timeline);
      pins.addAll(other.pins);
    }

    /** Gives back a point, which then stays valid for as long as the history is. */
    public long keep(long point) {
      Object pin = point == Timeline.INF ? null : timeline.pin(point);
      if (pin != null) {
        pins.add(pin);
      }
      return point;
    }

    /** Adds an answer that holds in a period written as {@code [First, Last]}. */
    public void add(HistoryAnswer answer, Term period) {
      List<Term> ends = Cons.elements(period);
      long first = keep(timeline.first(ends.get(0)));
      long last = keep(timeline.last(ends.get(1)));
      answers.computeIfAbsent(answer, unseen -> new ArrayList<>()).add(new Span(first, last));
    }

    public History build(Span window) {
      return new History(this, window);
    }
  }
}
