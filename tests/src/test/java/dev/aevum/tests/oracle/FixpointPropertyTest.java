package dev.aevum.tests.oracle;

import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.aevum.tests.TestProgram;
import dev.aevum.tests.oracle.Fixpoint.End;
import dev.aevum.tests.oracle.Fixpoint.Literal;
import dev.aevum.tests.oracle.Fixpoint.Rule;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Programs of annotated atoms prove exactly what their least fixpoint holds. */
class FixpointPropertyTest {
  private static final int PROGRAMS = Integer.getInteger("periods.generated", 20);
  private static final int PREDICATES = 4;

  /** Far enough from 0: the oracle's variables stop there, and the product's may be negative. */
  private static final int FIRST = 10;

  private final Random random = new Random(Long.getLong("periods.seed", 3));

  @Test
  void topDownAgreesWithBottomUp() {
    List<List<Rule>> programs = Stream.generate(this::program).limit(PROGRAMS).toList();
    StringBuilder source = new StringBuilder(":- time_domain(integer).\n");
    for (int number = 0; number < PROGRAMS; number++) {
      for (int p = 0; p < PREDICATES; p++) {
        source.append(":- dynamic(d").append(number).append('_').append(p).append("/0).\n");
      }
      source.append(text(programs.get(number), "s" + number + "_"));
      source.append(text(programs.get(number), "d" + number + "_"));
    }
    Asker asker = new Asker(TestProgram.of(source.toString()));
    List<String> faults = new ArrayList<>();
    int proved = 0;
    for (int number = 0; number < PROGRAMS; number++) {
      Fixpoint model = new Fixpoint(programs.get(number));
      for (int i = 0; i < 60; i++) {
        Literal goal = ground(random.nextInt(PREDICATES));
        String prefix = (i % 2 == 0 ? "s" : "d") + number + "_";
        boolean expected = model.holds(goal);
        proved += expected ? 1 : 0;
        String query =
            pick("once(%s)", "timeline(%s, [0, 3], _)", "\\+ \\+ %s").formatted(goal.text(prefix));
        if (expected == asker.answers("x-(" + query + ")", 0).isEmpty()) {
          faults.add(
              query + " should be " + expected + " in\n" + text(programs.get(number), prefix));
        }
      }
    }
    faults.sort(Comparator.comparingInt(String::length));
    assertTrue(faults.isEmpty(), () -> faults.size() + " faults, such as " + faults.get(0));
    assertTrue(proved > 10 * PROGRAMS && proved < 50 * PROGRAMS, "the goals are too one-sided");
  }

  private static String text(List<Rule> rules, String prefix) {
    return rules.stream().map(rule -> rule.text(prefix) + ".\n").collect(Collectors.joining());
  }

  /** Each predicate calls only earlier ones. */
  private List<Rule> program() {
    List<Rule> rules = new ArrayList<>();
    for (int p = 0; p < PREDICATES; p++) {
      for (int n = 1 + random.nextInt(p == 0 ? 4 : 2); n > 0; n--) {
        List<Literal> body = new ArrayList<>();
        boolean fact = p == 0 || random.nextInt(5) == 0;
        for (int goals = fact ? 0 : 1 + random.nextInt(2); goals > 0; goals--) {
          body.add(random.nextInt(8) == 0 ? ground(random.nextInt(p)) : open(random.nextInt(p)));
        }
        rules.add(new Rule(fact ? ground(p) : open(p), body));
      }
    }
    return rules;
  }

  private Literal ground(int predicate) {
    String kind = pick("at", "th", "th", "in");
    int start = FIRST + random.nextInt(9);
    int end = kind.equals("at") ? start : start + random.nextInt(4);
    return new Literal(predicate, kind, new End(-1, start), new End(-1, end));
  }

  private Literal open(int predicate) {
    String kind = pick("at", "th", "th", "in");
    End start = new End(0, random.nextInt(4) / 3);
    End end = new End(random.nextInt(4) == 0 ? 0 : 1, random.nextInt(3) / 2 * 2);
    return new Literal(predicate, kind, start, kind.equals("at") ? start : end);
  }

  private String pick(String... choices) {
    return choices[random.nextInt(choices.length)];
  }
}
