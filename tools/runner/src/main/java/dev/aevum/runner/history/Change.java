package dev.aevum.runner.history;

import dev.aevum.runtime.term.Atom;
import dev.aevum.runtime.term.Int;
import dev.aevum.runtime.term.Ratio;
import dev.aevum.runtime.term.Struct1;
import dev.aevum.runtime.term.Term;
import dev.aevum.runtime.time.Span;
import dev.aevum.runtime.timeline.Timeline;
import java.util.List;
import java.util.Objects;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/**
 * An answer that was lost, gained, or replaced by another, and the maximal periods in which it was.
 */
public record Change(
    @Nullable HistoryAnswer before, @Nullable HistoryAnswer after, List<Span> periods) {
  public String kind() {
    return before == null ? "gained" : after == null ? "lost" : "changed";
  }

  /** The answer for people, with {@code old -> new} for each value that differs. */
  public String line() {
    if (before == null || after == null) {
      return Objects.requireNonNull(before == null ? after : before).line();
    }
    if (!before.constraints().isEmpty() || !after.constraints().isEmpty()) {
      return before.line() + " -> " + after.line();
    }
    StringJoiner line = new StringJoiner(", ");
    for (int i = 0; i < before.bindings().size(); i++) {
      HistoryAnswer.Binding was = before.bindings().get(i);
      HistoryAnswer.Binding is = after.bindings().get(i);
      line.add(
          was.name()
              + " = "
              + was.text()
              + (was.json().equals(is.json()) ? "" : " -> " + is.text()));
    }
    return line.toString();
  }

  /** One JSON object. Its periods are as the HTTP service writes them. */
  public String json(Timeline timeline) {
    StringJoiner object = new StringJoiner(",", "{", "}").add("\"change\":\"" + kind() + "\"");
    if (before != null) {
      object.add("\"old\":" + before.json());
    }
    if (after != null) {
      object.add("\"new\":" + after.json());
    }
    StringJoiner list = new StringJoiner(",", "\"periods\":[", "]");
    for (Span period : periods) {
      Term first = timeline.term(period.start());
      Term last = timeline.term(period.end());
      list.add("[" + end(first, Int.of(0)) + "," + end(last, Atom.INF) + "]");
    }
    return object.add(list.toString()).toString();
  }

  private static String end(Term point, Term open) {
    return point.equals(open) ? "null" : json(point);
  }

  private static String json(Term point) {
    if (point instanceof Struct1 open) {
      return "{\"functor\":\"open\",\"args\":[" + json(open.arg(0)) + "]}";
    }
    if (point instanceof Ratio ratio && ratio.toDecimal() == null) {
      return "{\"numerator\":"
          + ratio.numerator()
          + ",\"denominator\":"
          + ratio.denominator()
          + "}";
    }
    return point instanceof Atom atom
        ? HistoryAnswer.quoted(atom.name)
        : History.spelling(point).replace('(', '[').replace(')', ']');
  }
}
