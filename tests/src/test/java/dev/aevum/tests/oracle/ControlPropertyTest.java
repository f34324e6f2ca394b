package dev.aevum.tests.oracle;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.aevum.engine.goal.Closure;
import dev.aevum.engine.syntax.Syntax;
import dev.aevum.engine.syntax.TermReader;
import dev.aevum.runtime.context.Context;
import dev.aevum.runtime.machine.Driver;
import dev.aevum.runtime.machine.Machine;
import dev.aevum.runtime.term.Term;
import dev.aevum.runtime.term.Variant;
import dev.aevum.runtime.time.Time;
import dev.aevum.tests.TestProgram;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Generated programs give the naive interpreter's answers, both compiled and asserted. */
class ControlPropertyTest {
  private static final int PROGRAMS = Integer.getInteger("programs.generated", 80);
  private static final int PREDICATES = 4;
  private static final String OWN = "NAME";

  private final Random random = new Random(Long.getLong("seed", 20));

  @Test
  void compiledAndAssertedClausesAgreeWithTheOracle() {
    StringBuilder source = new StringBuilder();
    Map<String, List<Variant>> expected = new LinkedHashMap<>();
    Map<String, List<String>> origins = new HashMap<>();
    for (int number = 0; number < PROGRAMS; number++) {
      List<String> template = program();
      for (String name : List.of("static" + number + "_", "dynamic" + number + "_")) {
        List<String> rules = template.stream().map(rule -> rule.replace(OWN, name)).toList();
        for (int p = 0; p < PREDICATES && name.startsWith("dynamic"); p++) {
          source.append(":- dynamic(").append(name).append(p).append("/2).\n");
        }
        rules.forEach(rule -> source.append(rule).append(".\n"));
        for (String goal : goals(name)) {
          try {
            expected.put(goal, new NaiveProlog(rules).answers(goal));
            origins.put(goal, rules);
          } catch (IllegalStateException cyclic) {
            assertEquals("the program makes a cyclic term", cyclic.getMessage());
          }
        }
      }
    }
    TestProgram program = TestProgram.of(source.toString());
    expected.forEach(
        (goal, answers) ->
            assertEquals(
                answers,
                answers(program, goal),
                () -> goal + " in\n" + String.join(".\n", origins.get(goal))));
    assertTrue(expected.values().stream().filter(answers -> answers.size() > 1).count() > PROGRAMS);
  }

  private static List<Variant> answers(TestProgram program, String text) {
    Machine m = new Machine(program.program());
    Term goal = TermReader.parse(text, Syntax.standard(), m).term();
    List<Variant> answers = new ArrayList<>();
    try (Driver query =
        new Driver(m, new Closure(goal, Context.EMPTY, Context.EMPTY, Time.ANY_POINT).frame())) {
      while (query.next()) {
        answers.add(new Variant(goal));
      }
    }
    return answers;
  }

  private List<String> goals(String name) {
    return IntStream.range(0, 3 * PREDICATES)
        .mapToObj(
            i -> name + i / 3 + (i % 3 == 0 ? "(P, Q)" : "(" + term(2) + ", " + term(1) + ")"))
        .toList();
  }

  /** Each predicate calls only earlier ones, so every goal ends. */
  private List<String> program() {
    List<String> rules = new ArrayList<>();
    for (int p = 0; p < PREDICATES; p++) {
      for (int clauses = 1 + random.nextInt(p == 0 ? 8 : 4); clauses > 0; clauses--) {
        rules.add(OWN + p + "(" + term(2) + ", " + term(1) + ") :- " + goal(p, random.nextInt(4)));
      }
    }
    return rules;
  }

  private String goal(int below, int depth) {
    if (depth == 0) {
      return simpleGoal(below);
    }
    String a = goal(below, depth - 1);
    String b = goal(below, random.nextInt(depth));
    return switch (random.nextInt(13)) {
      // A branching that leaves a choice, and after it a construct with a cut level of its own.
      case 10, 11 ->
          "(("
              + pick("X", "Y", "Z")
              + " = "
              + term(1)
              + " ; "
              + a
              + "), "
              + pick(
                  "call((" + b + ", !))",
                  "(" + b + ", ! -> true ; true)",
                  "(" + b + " -> true ; true)")
              + ")";
      case 0, 1 -> "(" + a + " ; " + b + ")";
      case 2, 3 -> "(" + a + " -> " + b + " ; " + goal(below, depth - 1) + ")";
      case 4 -> "(" + a + " *-> " + b + " ; " + goal(below, depth - 1) + ")";
      case 5 -> pick("\\+ ((", "call((true, ") + a + "))";
      default -> "(" + a + ", " + b + ")";
    };
  }

  private String simpleGoal(int below) {
    String variable = pick("X", "Y", "Z");
    return switch (random.nextInt(below == 0 ? 7 : 13)) {
      case 0 -> "!";
      case 1 -> pick("true", "true", "fail");
      case 2, 3 -> variable + " = " + term(2);
      case 4 -> variable + pick(" == ", " \\== ", " \\= ") + term(1);
      case 5 -> pick("var(", "integer(") + variable + ")";
      case 6 -> "(integer(" + variable + "), " + variable + " < 2)";
      default -> OWN + random.nextInt(below) + "(" + term(1) + ", " + term(0) + ")";
    };
  }

  private String term(int depth) {
    return switch (random.nextInt(depth == 0 ? 7 : 10)) {
      case 0, 1 -> pick("a", "1", "2", "[]");
      case 7 -> "f(" + term(depth - 1) + ")";
      case 8, 9 -> "[" + term(depth - 1) + "|" + term(depth - 1) + "]";
      default -> pick("X", "Y", "Z", "W", "_");
    };
  }

  private String pick(String... choices) {
    return choices[random.nextInt(choices.length)];
  }
}
