package dev.aevum.engine.explain;

import dev.aevum.engine.syntax.Escaping;
import dev.aevum.engine.syntax.Syntax;
import dev.aevum.engine.syntax.TermWriter;
import dev.aevum.engine.syntax.WriteOptions;
import dev.aevum.runtime.term.Atom;
import dev.aevum.runtime.term.Cons;
import dev.aevum.runtime.term.Functor;
import dev.aevum.runtime.term.Term;
import java.util.ArrayList;
import java.util.List;

/** Steps as an indented tree: on each line a goal, and after a percent sign what is known of it. */
public final class StepText {
  private static final int WIDEST_COLUMN = 64;

  private final List<String> goals = new ArrayList<>();
  private final List<String> remarks = new ArrayList<>();

  private StepText() {}

  /** The lines of some steps, indented by so many levels. */
  public static String of(List<ExplanationStep> steps, int level) {
    StepText tree = new StepText();
    tree.add(steps, level);
    return tree.lines();
  }

  private void add(List<ExplanationStep> steps, int level) {
    for (ExplanationStep step : steps) {
      goals.add("  ".repeat(level) + (step.holds() ? "" : "no: ") + printable(step.goal()));
      remarks.add(printable(remark(step)));
      add(step.steps(), level + 1);
    }
  }

  private String lines() {
    int column = 0;
    for (int i = 0; i < goals.size(); i++) {
      int width = goals.get(i).length();
      column = remarks.get(i).isEmpty() || width > WIDEST_COLUMN ? column : Math.max(column, width);
    }
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < goals.size(); i++) {
      text.append(goals.get(i));
      if (!remarks.get(i).isEmpty()) {
        text.append(" ".repeat(Math.max(0, column - goals.get(i).length())));
        text.append("  % ").append(remarks.get(i));
      }
      text.append('\n');
    }
    return text.toString();
  }

  private static String remark(ExplanationStep step) {
    List<String> parts = new ArrayList<>();
    if (step.source() != null) {
      parts.add(step.source().toString());
    } else if (step.kind() == ExplanationStep.Kind.INPUT && step.note() == null) {
      parts.add("input");
    }
    if (step.unit() != null) {
      parts.add("unit " + step.unit());
    }
    if (step.period() != null) {
      parts.add(period(Cons.elements(step.period())));
    }
    String known = String.join(", ", parts);
    return step.note() == null ? known : known.isEmpty() ? step.note() : known + ": " + step.note();
  }

  private static String period(List<Term> ends) {
    String start = point(ends.get(0));
    String end = point(ends.get(1));
    if (start.equals(end)) {
      return "at " + start;
    }
    return ends.get(1) == Atom.INF
        ? "from " + start
        : start.equals("0") ? "until " + end : start + " to " + end;
  }

  /** A point without quotes. */
  static String point(Term point) {
    String text = TermWriter.write(point, Syntax.standard(), WriteOptions.WRITE);
    return point.has(Functor.COMMA) ? "(" + text + ")" : text;
  }

  /** Nothing that rules or data say may steer a terminal. */
  private static String printable(String text) {
    return Escaping.escape(
        text, c -> Character.isISOControl(c) || Character.getType(c) == Character.FORMAT);
  }
}
