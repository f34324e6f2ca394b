package dev.aevum.tests;

import dev.aevum.engine.toplevel.TypedGoal;
import dev.aevum.runtime.machine.Machine;
import dev.aevum.runtime.term.Compound;
import dev.aevum.runtime.term.Cons;
import dev.aevum.runtime.term.Term;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/**
 * A {@code %?} query of a test program, with the lines that follow it. One about static predicates,
 * or the places of clauses, comes after {@code % Only when compiled:}.
 */
record Expectation(int line, String goal, List<String> expected, boolean onlyCompiled) {
  private static final Pattern VARIABLE = Pattern.compile("(?U)\\b(\\p{Lu}\\w*|_\\w+)");

  /** The queries of a program. One may run over several {@code %?} lines. */
  static List<Expectation> parse(String source) {
    List<Expectation> all = new ArrayList<>();
    List<String> lines = source.lines().map(String::strip).toList();
    for (int i = 0; i < lines.size(); i++) {
      String line = lines.get(i);
      if (line.startsWith("%?")) {
        int first = i + 1;
        StringBuilder goal = new StringBuilder(line.substring(2).strip());
        while (i + 1 < lines.size() && lines.get(i + 1).startsWith("%?")) {
          goal.append('\n').append(lines.get(++i).substring(2));
        }
        all.add(
            new Expectation(
                first,
                goal.toString(),
                new ArrayList<>(),
                first > 1 && lines.get(first - 2).equals("% Only when compiled:")));
      } else if (line.matches("%[=!>]( .*)?")) {
        if (all.isEmpty()) {
          throw new AssertionError("line " + (i + 1) + " follows no query");
        }
        all.get(all.size() - 1).expected.add(line);
      }
    }
    return all;
  }

  /** A clause with the goal as its body, and the goal's variables in a list in its head. */
  String clause() {
    String end = goal.endsWith(".") ? "\n" : " .\n";
    return "'" + name() + "'([" + String.join(", ", names()) + "]) :- " + goal + end;
  }

  /** A call of {@link #clause} that binds the variables of the goal as read. */
  Term call(TypedGoal read, Machine m) {
    List<Term> arguments = new ArrayList<>();
    for (String name : names()) {
      arguments.add(read.variables().getOrDefault(name, m.newVar()));
    }
    return Compound.of(name(), Cons.list(arguments));
  }

  private String name() {
    return "query on line " + line;
  }

  /** The program's operators are not known yet, so this also finds harmless words in quotes. */
  private List<String> names() {
    return VARIABLE.matcher(goal).results().map(MatchResult::group).distinct().toList();
  }
}
