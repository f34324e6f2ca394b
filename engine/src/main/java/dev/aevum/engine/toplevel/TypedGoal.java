package dev.aevum.engine.toplevel;

import dev.aevum.engine.slip.GoalSlips;
import dev.aevum.engine.slip.Slip;
import dev.aevum.engine.syntax.ReadTerm;
import dev.aevum.engine.syntax.SyntaxError;
import dev.aevum.engine.syntax.TermReader;
import dev.aevum.runtime.term.Term;
import dev.aevum.runtime.term.Var;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A goal as a user typed it, and its variables by name, in order of appearance. */
public record TypedGoal(Term term, Map<String, Var> variables) {
  /**
   * Reads a goal with a session's operators and flags. The full stop is optional.
   *
   * @throws IllegalArgumentException with a message that points at the fault
   */
  public static TypedGoal read(EngineSession session, String text) {
    if (text.isBlank()) {
      throw new IllegalArgumentException("the goal is empty");
    }
    try {
      ReadTerm read = TermReader.parse(text, session.syntax(), session.machine());
      return new TypedGoal(read.term(), read.variables());
    } catch (SyntaxError error) {
      String place = pointAt(text, error.offset(), error.hint());
      throw new IllegalArgumentException(
          "cannot read the goal: " + error.description() + place, error);
    }
  }

  /** The warnings about the slips in a goal or a fact that has been read. */
  public static List<String> slips(EngineSession session, String text) {
    List<String> warnings = new ArrayList<>();
    for (Slip slip : GoalSlips.in(session.machine(), text)) {
      warnings.add(slip.message() + pointAt(text, slip.offset(), slip.hint()));
    }
    return warnings;
  }

  /** The lines that follow a message about a goal: its text, a caret under a place, and a hint. */
  public static String pointAt(String text, int place, @Nullable String hint) {
    int offset = Math.min(place, text.length());
    int start = text.lastIndexOf('\n', offset - 1) + 1;
    int end = text.indexOf('\n', offset);
    String line = text.substring(start, end < 0 ? text.length() : end).replace('\t', ' ');
    String caret = " ".repeat(text.codePointCount(start, offset)) + "^";
    return "\n  " + line + "\n  " + caret + (hint == null ? "" : "\n  hint: " + hint);
  }

  /** The names that answers show: those that do not start with an underscore. */
  public List<String> shownNames() {
    List<String> names = new ArrayList<>();
    for (String name : variables.keySet()) {
      if (!name.startsWith("_")) {
        names.add(name);
      }
    }
    return names;
  }
}
