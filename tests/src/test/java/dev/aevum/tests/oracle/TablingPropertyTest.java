package dev.aevum.tests.oracle;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.aevum.tests.TestProgram;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/**
 * Tabled programs give their least fixpoint at points and over periods, whatever was asked before.
 */
class TablingPropertyTest {
  private static final int PROGRAMS = Integer.getInteger("tabling.generated", 12);
  private static final int QUERIES = 30;
  private static final List<String> OPTIMA = List.of("min", "max", "lattice");

  private final Random random = new Random(Long.getLong("tabling.seed", 1));

  /** A goal over X, Y and C, and the instances of {@code X-Y-C} that it has at each point. */
  private record Question(String goal, IntFunction<Set<String>> answersAt) {}

  @Test
  void tablesHoldTheLeastFixpoint() {
    List<TabledProgram> programs =
        IntStream.range(0, PROGRAMS)
            .mapToObj(number -> new TabledProgram(random, "p" + number + "_"))
            .toList();
    TestProgram compiled =
        TestProgram.of(
            programs.stream()
                .map(TabledProgram::text)
                .collect(Collectors.joining("", ":- time_domain(integer).\n", "")));
    int answered = 0;
    for (int number = 0; number < PROGRAMS; number++) {
      Asker asker = new Asker(compiled);
      TabledProgram program = programs.get(number);
      StringBuilder asked = new StringBuilder(program.text());
      for (int i = 0; i < QUERIES; i++) {
        if (random.nextInt(4) == 0) {
          asker.answers("x-abolish_all_tables", 0);
          asked.append("?- abolish_all_tables.\n");
        }
        answered += check(asker, question(program, "p" + number + "_"), asked) ? 1 : 0;
      }
    }
    assertTrue(answered > PROGRAMS * QUERIES / 4, "too few goals have answers");
  }

  private Question question(TabledProgram program, String prefix) {
    int from = random.nextInt(2 * TabledProgram.NODES) - TabledProgram.NODES;
    int to = random.nextInt(4 * TabledProgram.NODES) - 3 * TabledProgram.NODES;
    int relation = 2 + random.nextInt(TabledProgram.RELATIONS - 2 + OPTIMA.size());
    boolean plain = relation < TabledProgram.RELATIONS;
    String goal =
        (from < 0 ? "" : "X = " + from + ", ")
            + (to < 0 ? "" : "Y = " + to + ", ")
            + prefix
            + (plain
                ? relation + "(X, Y), C = 1"
                : OPTIMA.get(relation - TabledProgram.RELATIONS) + "(X, Y, C)");
    return new Question(
        "(" + goal + ")",
        point -> {
          Set<String> answers = new TreeSet<>();
          for (int pair = 0; pair < TabledProgram.NODES * TabledProgram.NODES; pair++) {
            int x = pair / TabledProgram.NODES;
            int y = pair % TabledProgram.NODES;
            int c =
                !plain ? program.length(x, y, point) : program.holds(relation, x, y, point) ? 1 : 0;
            if (c > 0 && (from < 0 || x == from) && (to < 0 || y == to)) {
              answers.add(x + "-" + y + "-" + c);
            }
          }
          return answers;
        });
  }

  /** Asks in one of the ways, and tells whether there was an answer. */
  private boolean check(Asker asker, Question question, StringBuilder asked) {
    int start = random.nextInt(TabledProgram.LAST + 1);
    int way = random.nextInt(6);
    int end = way == 0 ? start : start + random.nextInt(TabledProgram.LAST + 1 - start);
    String each = ", [%d, %d], [A, Z]), between(A, Z, T))".formatted(start, end);
    String window = " [%d, %d], between(%d, %d, T)".formatted(start, end, start, end);
    String goal = question.goal;
    String query =
        switch (way) {
          case 0 -> "(T = " + start + ", " + goal + ")";
          case 1 -> "(timeline(findall(X-Y-C, " + goal + ", L)" + each + ", member(X-Y-C, L)";
          case 2 -> goal + " th" + window;
          case 3 ->
              "setof(X-Y-C, "
                  + goal
                  + " in [%d, %d], L), member(X-Y-C, L), between(%d, %d, T)"
                      .formatted(start, end, start, end);
          default -> "(timeline(" + goal + each;
        };
    List<String> expected = new ArrayList<>();
    for (int point = start; point <= end; point++) {
      Set<String> answers = question.answersAt.apply(point);
      for (int other = start; other <= end; other++) {
        if (way == 2) {
          answers.retainAll(question.answersAt.apply(other));
        } else if (way == 3) {
          answers.addAll(question.answersAt.apply(other));
        }
      }
      for (String answer : answers) {
        expected.add(answer + "-" + point);
      }
    }
    asked.append("?- ").append(query).append(".\n");
    List<String> found;
    try {
      found = asker.answers("X-Y-C-T-(" + query + ")", start).stream().map(Asker::show).toList();
    } catch (AssertionError error) {
      throw new AssertionError(error.getMessage() + " in\n" + asked, error);
    }
    assertEquals(
        expected.stream().sorted().toList(), found.stream().sorted().toList(), asked::toString);
    return !found.isEmpty();
  }
}
