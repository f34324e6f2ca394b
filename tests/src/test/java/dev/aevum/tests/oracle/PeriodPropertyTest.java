package dev.aevum.tests.oracle;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.aevum.runtime.term.Compound;
import dev.aevum.runtime.term.Cons;
import dev.aevum.runtime.term.Functor;
import dev.aevum.runtime.term.Int;
import dev.aevum.runtime.term.Variant;
import dev.aevum.tests.TestProgram;
import dev.aevum.tests.oracle.DatedPrograms.Generated;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Asking over a period gives what asking at each of its points gives. */
class PeriodPropertyTest {
  private static final int PROGRAMS = Integer.getInteger("periods.generated", 12);
  private static final int LAST = 17;

  private final Random random = new Random(Long.getLong("periods.seed", 3));

  /** One way to ask one goal, and the oracle's answers at each point. */
  private record Case(
      String goal, List<List<Variant>> expected, boolean steps, List<String> source) {}

  @Test
  void everyAnnotationAgreesWithThePoints() {
    StringBuilder text = new StringBuilder(":- time_domain(integer).\n");
    List<Case> cases = new ArrayList<>();
    DatedPrograms programs = new DatedPrograms(random);
    for (int number = 0; number < PROGRAMS; number++) {
      add(programs.next(), number, text, cases);
    }
    Asker asker = new Asker(TestProgram.of(text.toString()));
    List<String> faults = new ArrayList<>();
    for (Case each : cases) {
      try {
        check(asker, each);
      } catch (AssertionError fault) {
        faults.add(fault.getMessage() + "\nin\n" + String.join(".\n", each.source));
      }
    }
    faults.sort(Comparator.comparingInt(String::length));
    assertTrue(faults.isEmpty(), () -> faults.size() + " faults, such as " + faults.get(0));
    long changing = cases.stream().filter(each -> Set.copyOf(each.expected).size() > 2).count();
    assertTrue(changing > cases.size() / 5, "the programs hardly change over time");
  }

  private static void add(Generated program, int number, StringBuilder text, List<Case> cases) {
    PointwiseProlog oracle = new PointwiseProlog(program.source());
    Map<String, List<List<Variant>>> expected = new LinkedHashMap<>();
    for (String goal : program.goals()) {
      try {
        String pair = "(X-Y)-(" + goal + ")";
        expected.put(
            goal, IntStream.rangeClosed(0, LAST).mapToObj(t -> oracle.answers(pair, t)).toList());
      } catch (IllegalStateException cyclic) {
        assertEquals("the program makes a cyclic term", cyclic.getMessage());
      }
    }
    for (String name : List.of("s" + number, "d" + number)) {
      List<String> source =
          program.source().stream()
              .filter(line -> name.startsWith("d") || !line.startsWith(":- dynamic"))
              .map(line -> line.replace(DatedPrograms.OWN, name))
              .toList();
      source.forEach(line -> text.append(line).append(".\n"));
      expected.forEach(
          (template, answers) -> {
            String goal = "(" + template.replace(DatedPrograms.OWN, name) + ")";
            cases.add(new Case(goal, answers, program.steps(), source));
            if (name.startsWith("s") && !template.matches("\\w+\\(.\\)")) {
              String head = "goal" + cases.size() + "(X, Y)";
              text.append(head).append(" :- ").append(goal).append(".\n");
              cases.add(
                  new Case(
                      head,
                      answers,
                      program.steps(),
                      Stream.concat(source.stream(), Stream.of(head + " :- " + goal)).toList()));
            }
          });
    }
  }

  private void check(Asker asker, Case c) {
    for (int t = 0; t <= LAST; t++) {
      assertEquals(
          shown(c.expected.get(t)),
          shown(asker.answers("(X-Y)-" + c.goal, t)),
          c.goal + " at " + t);
    }
    int from = random.nextInt(10);
    int to = from + random.nextInt(7);
    String window = "[" + from + ", " + to + "]";
    history(asker, c, "timeline(" + c.goal + ", [0, " + LAST + "], [S, E])", 0, LAST);
    history(asker, c, "timeline(" + c.goal + ", " + window + ", [S, E])", from, to);
    if (!c.steps) {
      history(
          asker,
          c,
          c.goal + " during [S, E0], S =< " + LAST + ", E is min(E0, " + LAST + ")",
          0,
          LAST);
    }
    Predicate<Variant> always =
        one -> IntStream.rangeClosed(from, to).allMatch(t -> holds(c.expected.get(t), one));
    covers(asker, c, c.goal + " th " + window, always);
    covers(
        asker,
        c,
        c.goal + " in " + window,
        one -> IntStream.rangeClosed(from, to).anyMatch(t -> holds(c.expected.get(t), one)));
    String bounded = c.steps ? "S in 0..20, E in 0..20, " : "";
    covers(asker, c, bounded + c.goal + " at S, S = " + to, one -> holds(c.expected.get(to), one));
    covers(asker, c, bounded + c.goal + " th [S, E], [S, E] = " + window, always);
  }

  /** The answers have, as their instances, exactly the terms with a property. */
  private static void covers(Asker asker, Case c, String query, Predicate<Variant> wanted) {
    List<Variant> answers = asker.answers("(X-Y)-(" + query + ")", 0);
    for (Variant one : candidates(c, answers)) {
      assertEquals(wanted.test(one), holds(answers, one), () -> query + " for " + Asker.show(one));
    }
  }

  /** Each answer is a maximal period, once and in order; and each maximal period is an answer. */
  private static void history(Asker asker, Case c, String query, int from, int to) {
    List<Variant> answers = asker.answers("(X-Y-[S, E])-(" + query + ")", 0);
    assertEquals(answers.size(), Set.copyOf(answers).size(), query + " repeats an answer");
    long previous = 0;
    for (Variant answer : answers) {
      Compound pair = (Compound) answer.term();
      long start = ((Int) ((Compound) pair.arg(1)).arg(0)).value;
      assertTrue(start >= previous, query + " is out of order");
      assertTrue(
          periods(c, new Variant(pair.arg(0)), from, to).contains(answer),
          () -> query + " gave " + Asker.show(answer));
      previous = start;
    }
    for (Variant one : candidates(c, List.of())) {
      for (Variant period : periods(c, one, from, to)) {
        assertTrue(holds(answers, period), () -> query + " missed " + Asker.show(period));
      }
    }
  }

  private static List<Variant> periods(Case c, Variant one, int from, int to) {
    List<Variant> periods = new ArrayList<>();
    for (int start = from, t = from; t <= to + 1; t++) {
      if (t > to || !holds(c.expected.get(t), one)) {
        if (start < t) {
          periods.add(
              new Variant(
                  Functor.MINUS.apply(one.term(), Cons.list(Int.of(start), Int.of(t - 1)))));
        }
        start = t + 1;
      }
    }
    return periods;
  }

  private static Set<Variant> candidates(Case c, List<Variant> answers) {
    Set<Variant> all = new LinkedHashSet<>(answers);
    c.expected.forEach(all::addAll);
    return all;
  }

  private static boolean holds(List<Variant> answers, Variant one) {
    return answers.stream().anyMatch(answer -> Trail.subsumes(answer, one));
  }

  private static List<String> shown(List<Variant> answers) {
    return answers.stream().map(Asker::show).toList();
  }
}
