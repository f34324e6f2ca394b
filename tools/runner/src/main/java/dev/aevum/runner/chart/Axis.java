package dev.aevum.runner.chart;

import dev.aevum.runner.history.History;
import dev.aevum.runtime.time.Span;
import dev.aevum.runtime.timeline.Timeline;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.LongStream;

/**
 * The stretch of a timeline that a chart shows. A place on it is a distance from an origin, in
 * steps, so that neighbouring points stay apart however large their numbers are.
 */
public final class Axis {
  /** The share of the changes' span that is added for a period without an end. */
  private static final double MARGIN = 0.125;

  private final Scale scale;
  private final double left;
  private final double right;

  /** A labelled place, as a fraction of the axis. */
  record Tick(double at, String label) {}

  private Axis(Scale scale, double left, double right) {
    this.scale = scale;
    this.left = left;
    this.right = right;
  }

  /** An axis that shows every change, and some room for the periods that go on. */
  static Axis around(History history, List<Span> periods, boolean fromGiven, boolean toGiven) {
    Span window = history.window();
    Scale scale = new Scale(history, origin(window, periods));
    DoubleSummaryStatistics changes = new DoubleSummaryStatistics();
    boolean comesIn = false;
    boolean goesOn = false;
    for (Span period : periods) {
      if (period.start() == Timeline.BEGINNING) {
        comesIn = true;
      } else {
        changes.accept(scale.start(period.start()));
      }
      if (scale.isForever(period.end())) {
        goesOn = true;
      } else {
        changes.accept(scale.end(period.end()));
      }
    }
    boolean rightIsSet = toGiven && window.end() != Timeline.INF;
    if (fromGiven) {
      changes.accept(scale.start(window.start()));
    }
    if (rightIsSet) {
      changes.accept(scale.end(window.end()));
    }
    if (changes.getCount() == 0) {
      return new Axis(scale, Double.NaN, Double.NaN);
    }
    double span = changes.getMax() - changes.getMin();
    double margin = span > 0 ? Math.max(span * MARGIN, scale.step()) : scale.usualSpan();
    double left = changes.getMin();
    if (!fromGiven && (comesIn || (span == 0 && !goesOn))) {
      // Where times are small numbers, 0 is a time like the others.
      double beginning = scale.start(Timeline.BEGINNING);
      left = left - beginning <= Math.max(span, 4 * margin) ? beginning : left - margin;
    }
    double right = changes.getMax();
    if ((!rightIsSet && goesOn) || right == left) {
      right += margin;
    }
    return new Axis(scale, left, right);
  }

  private static long origin(Span window, List<Span> periods) {
    return periods.stream()
        .flatMapToLong(period -> LongStream.of(period.start(), period.end()))
        .filter(point -> point != Timeline.BEGINNING && point != Timeline.INF)
        .min()
        .orElse(window.start());
  }

  /** Whether nothing ever changes, so that there is no place to label. */
  private boolean isTimeless() {
    return Double.isNaN(left);
  }

  double start(Span period) {
    return isTimeless() ? -1 : fraction(scale.start(period.start()));
  }

  double end(Span period) {
    return isTimeless() ? 2 : fraction(scale.end(period.end()));
  }

  private double fraction(double place) {
    return (place - left) / (right - left);
  }

  /** The finest round places whose labels fit side by side, in room for so many characters. */
  List<Tick> ticks(int room) {
    if (isTimeless()) {
      return List.of();
    }
    for (Ruling ruling : scale.rulings(left, right)) {
      List<Tick> ticks = new ArrayList<>();
      for (Ruling.Mark mark : ruling.marks(left, right, room)) {
        ticks.add(new Tick(fraction(mark.place()), mark.label()));
      }
      if (!ticks.isEmpty() && fit(ticks, room)) {
        return ticks;
      }
    }
    return List.of();
  }

  private static boolean fit(List<Tick> ticks, int room) {
    for (int i = 1; i < ticks.size(); i++) {
      Tick before = ticks.get(i - 1);
      if ((ticks.get(i).at - before.at) * room < before.label.length() + 3) {
        return false;
      }
    }
    return true;
  }
}
