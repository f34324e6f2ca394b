package dev.aevum.tests.oracle;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.aevum.tests.TestProgram;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The three questions agree with the minimal models that trying every interpretation finds. */
class ChronologPropertyTest {
  private static final int PROGRAMS = 20;
  private static final List<String> ATOMS = List.of("p", "q", "r(a)", "r(b)");

  /** An interpretation has a bit for each atom at each of the moments -1, 0 and 1. */
  private static final int BITS = 3 * ATOMS.size();

  /** Every clause rests on one of these, and so keeps to the three moments. */
  private static final String CLOCK =
      "first prev early. first early. first late. first next late. p :- p. q :- q. r(X) :- r(X).\n";

  private final Random random = new Random(5);

  private record Literal(String atom, boolean anchored, int offset) {
    int bit(int moment, String constant) {
      int when = anchored ? offset : moment + offset;
      return 1 << (3 * ATOMS.indexOf(atom.replace("_X", constant)) + when + 1);
    }

    @Override
    public String toString() {
      return (anchored ? "first " : "") + List.of("prev ", "", "next ").get(offset + 1) + atom;
    }
  }

  private record Rule(List<Literal> heads, List<Literal> body, boolean early) {
    boolean holdsIn(int model) {
      for (int moment : early ? List.of(-1, 0) : List.of(0, 1)) {
        for (String constant : List.of("a", "b")) {
          if (body.stream().allMatch(goal -> (model & goal.bit(moment, constant)) != 0)
              && heads.stream().noneMatch(head -> (model & head.bit(moment, constant)) != 0)) {
            return false;
          }
        }
      }
      return true;
    }

    @Override
    public String toString() {
      return heads.stream().map(Literal::toString).collect(Collectors.joining(" ; "))
          + (early ? " :- early" : " :- late")
          + body.stream().map(goal -> ", " + goal).collect(Collectors.joining())
          + ".\n";
    }
  }

  private record Goal(String text, IntPredicate holdsIn) {}

  @Test
  void answersAreThoseOfTheMinimalModels() {
    List<List<Rule>> sections =
        Stream.generate(() -> Stream.generate(this::rule).limit(4 + random.nextInt(5)).toList())
            .limit(PROGRAMS)
            .toList();
    StringBuilder source = new StringBuilder();
    for (int i = 0; i < PROGRAMS; i++) {
      source.append(":- chronolog(s").append(i).append(").\n").append(CLOCK);
      sections.get(i).forEach(source::append);
    }
    TestProgram program = TestProgram.of(source.toString());
    int onlyPossible = 0;
    for (int i = 0; i < PROGRAMS; i++) {
      List<Integer> models = minimalModels(sections.get(i));
      String context = sections.get(i).toString();
      for (int trial = 0; trial < 20; trial++) {
        Goal goal = trial < BITS ? atom(trial) : goal(2);
        boolean certain = models.stream().allMatch(goal.holdsIn::test);
        boolean possible = models.stream().anyMatch(goal.holdsIn::test);
        String arguments = "(s" + i + ", " + goal.text + ")";
        assertEquals(
            List.of("" + certain), program.answers("certain" + arguments), goal.text + context);
        assertEquals(
            List.of("" + possible), program.answers("possible" + arguments), goal.text + context);
        onlyPossible += possible && !certain ? 1 : 0;
      }
      List<String> sets = program.answers("certain_answers(s" + i + ", _X/_N, r(_X) at _N, S)");
      assertEquals(minimalSets(models), sets.stream().sorted().toList(), context);
    }
    assertTrue(onlyPossible > PROGRAMS, "too few of the programs leave anything open");
  }

  private Rule rule() {
    boolean early = random.nextBoolean();
    List<Literal> body =
        Stream.generate(() -> literal(early, true)).limit(random.nextInt(3)).toList();
    boolean bound = body.stream().anyMatch(goal -> goal.atom.contains("_X"));
    return new Rule(
        Stream.generate(() -> literal(early, bound))
            .limit(1 + random.nextInt(body.isEmpty() ? 3 : 2))
            .toList(),
        body,
        early);
  }

  private Literal literal(boolean early, boolean variable) {
    String atom =
        variable && random.nextInt(4) == 0 ? "r(_X)" : ATOMS.get(random.nextInt(ATOMS.size()));
    return random.nextInt(4) == 0
        ? new Literal(atom, true, random.nextInt(3) - 1)
        : new Literal(atom, false, random.nextInt(2) - (early ? 0 : 1));
  }

  private static Goal atom(int bit) {
    return new Goal(ATOMS.get(bit / 3) + " at " + (bit % 3 - 1), model -> (model >> bit & 1) != 0);
  }

  private Goal goal(int depth) {
    if (depth == 0) {
      return atom(random.nextInt(BITS));
    }
    Goal a = goal(depth - 1);
    Goal b = goal(random.nextInt(depth));
    return random.nextBoolean()
        ? new Goal("(" + a.text + ", " + b.text + ")", a.holdsIn.and(b.holdsIn))
        : new Goal("(" + a.text + " ; " + b.text + ")", a.holdsIn.or(b.holdsIn));
  }

  private static List<Integer> minimalModels(List<Rule> rules) {
    return minimal(BITS, model -> rules.stream().allMatch(rule -> rule.holdsIn(model)));
  }

  /** The instances of {@code r} are the upper six bits. */
  private static List<String> minimalSets(List<Integer> models) {
    List<String> answers = new ArrayList<>();
    for (int set :
        minimal(6, bits -> models.stream().allMatch(model -> (model >> 6 & bits) != 0))) {
      answers.add(
          IntStream.range(0, 6)
              .filter(bit -> (set >> bit & 1) != 0)
              .mapToObj(bit -> (bit < 3 ? "a/" : "b/") + List.of(" -1", "0", "1").get(bit % 3))
              .collect(Collectors.joining(",", "S = [", "]")));
    }
    return answers.isEmpty() ? List.of("false") : answers.stream().sorted().toList();
  }

  /** Counting upwards meets every subset of a set before the set. */
  private static List<Integer> minimal(int bits, IntPredicate wanted) {
    List<Integer> found = new ArrayList<>();
    for (int i = 0; i < 1 << bits; i++) {
      int set = i;
      if (found.stream().noneMatch(smaller -> (smaller & ~set) == 0) && wanted.test(set)) {
        found.add(set);
      }
    }
    return found;
  }
}
