package dev.aevum.runner.chart;

import dev.aevum.runner.history.History;
import dev.aevum.runner.history.HistoryAnswer;
import dev.aevum.runner.history.Spans;
import dev.aevum.runtime.time.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/**
 * What a picture of a history shows, whatever draws it.
 *
 * @param omitted how many answers have no row
 * @param nothing what to say if there are no rows
 */
public record Chart(Axis axis, List<Row> rows, long omitted, String nothing) {
  /** An answer, or else the gaps in which the goal has none. */
  record Row(String label, boolean isGaps, List<Bar> bars) {}

  /** A period, between two fractions of the axis; it may go on beyond either end of the axis. */
  record Bar(String dates, double start, double end, boolean comesIn, boolean goesOn) {}

  /** The chart of a history. The axis stops at the ends of the window that were given. */
  public static Chart of(History history, boolean fromGiven, boolean toGiven, long limit) {
    List<Map.Entry<HistoryAnswer, List<Span>>> shown =
        history.answers().entrySet().stream().limit(limit).toList();
    List<Span> periods = shown.stream().flatMap(row -> row.getValue().stream()).toList();
    Axis axis = Axis.around(history, periods, fromGiven, toGiven);
    List<Row> rows = new ArrayList<>();
    for (Map.Entry<HistoryAnswer, List<Span>> row : shown) {
      rows.add(new Row(row.getKey().line(), false, bars(history, axis, row.getValue())));
    }
    long omitted = history.answers().size() - (long) shown.size();
    // A day between two different answers would show in neither's row.
    List<Span> gaps = Spans.gaps(Spans.joined(periods));
    if (rows.size() > 1 && omitted == 0 && !gaps.isEmpty()) {
      rows.add(new Row("no answer", true, bars(history, axis, gaps)));
    }
    String when = fromGiven || toGiven ? "in " + history.text(history.window()) : "at any time";
    return new Chart(axis, rows, omitted, "no answer " + when);
  }

  private static List<Bar> bars(History history, Axis axis, List<Span> periods) {
    List<Bar> bars = new ArrayList<>();
    for (Span period : periods) {
      double start = axis.start(period);
      double end = axis.end(period);
      bars.add(new Bar(history.text(period), clamp(start), clamp(end), start < 0, end > 1));
    }
    return bars;
  }

  private static double clamp(double fraction) {
    return Math.max(0, Math.min(1, fraction));
  }

  /** The last line of a chart that leaves answers out. */
  String more() {
    return "and " + omitted + " more " + (omitted == 1 ? "answer" : "answers") + " (--limit)";
  }
}
