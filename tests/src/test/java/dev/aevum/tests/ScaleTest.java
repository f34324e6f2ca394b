package dev.aevum.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Programs and terms at and beyond the JVM's own limits. */
class ScaleTest {
  private static String joined(int count, String separator, IntFunction<String> part) {
    return IntStream.range(0, count).mapToObj(part).collect(Collectors.joining(separator));
  }

  private static void assertAnswers(TestProgram program, String goal, String... expected) {
    assertEquals(List.of(expected), program.answers(goal), goal);
  }

  @Test
  void recursionAndListsAMillionDeep() {
    TestProgram program =
        TestProgram.of(
            """
        count([], 0).
        count([_|T], N) :- count(T, M), N is M + 1.
        nest(0, leaf) :- !.
        nest(N, node(T, N)) :- M is N - 1, nest(M, T).
        climb(0).
        climb(N) :- N > 0, M is N - 1, catch(call((climb(M), true)), none, true).
        """);
    assertAnswers(
        program,
        "numlist(1, 1000000, _L), copy_term(_L, _C), _L = _C, count(_C, N)",
        "N = 1000000");
    assertAnswers(program, "nest(1000000, _A), findall(_A, true, [_B]), _A == _B, _A = _B", "true");
    assertAnswers(program, "climb(200000)", "true");
  }

  @Test
  void aHundredThousandClauses() {
    TestProgram program =
        TestProgram.of(
            joined(
                    100_000,
                    "\n",
                    i -> "step(" + i + ", X) :- " + (i == 7 ? "!, " : "") + "X = f(" + i + ").")
                + "\nstep(_, last).");
    assertAnswers(program, "step(99999, X)", "X = f(99999)", "X = last");
    assertAnswers(program, "step(7, X)", "X = f(7)");
    assertAnswers(program, "aggregate_all(count, step(_, _), N)", "N = 8");
  }

  @Test
  void everyWidthAroundTheLimits() {
    List<Integer> widths = List.of(23, 24, 30, 31, 256, 257);
    StringBuilder source = new StringBuilder();
    for (int width : widths) {
      source.append(
          joined(
              width,
              "",
              i -> "rule" + width + "(" + i + ", X) th [" + i + ", inf] :- X > " + i + ".\n"));
      source.append(joined(width, "", i -> "fact" + width + "(" + i + ") th [" + i + ", inf].\n"));
    }
    TestProgram program = TestProgram.of(source.toString());
    for (int width : widths) {
      assertAnswers(program, "aggregate_all(count, rule" + width + "(_, 999), N)", "N = " + width);
      assertAnswers(
          program,
          "aggregate_all(count, (fact" + width + "(_K), rule" + width + "(_K, 999)), N) at 9",
          "N = 10");
    }
  }

  @Test
  void clausesOfTwoThousandGoals() {
    TestProgram program =
        TestProgram.of(
            "next(X, Y) :- Y is X + 1.\n"
                + "calls(X0, X2000) :- "
                + joined(2000, ", ", i -> "next(X" + i + ", X" + (i + 1) + ")")
                + ".\n"
                + "sums(X0, X2000) :- "
                + joined(2000, ", ", i -> "X" + (i + 1) + " is X" + i + " + 1")
                + ".\n"
                + "tests(X) :- "
                + joined(2000, ", ", i -> "X > " + i)
                + ".\n"
                + "live(L) :- "
                + joined(2000, ", ", i -> "next(" + i + ", X" + i + ")")
                + ", L = ["
                + joined(2000, ", ", i -> "X" + i)
                + "].\n"
                + "branches(X) :- "
                + joined(2000, " ; ", i -> "X = " + i)
                + ".\n"
                + "wide(f("
                + joined(2000, ", ", i -> "g(X)")
                + "), X).\n");
    assertAnswers(
        program, "calls(0, A), sums(1, B), tests(2000), \\+ tests(1999)", "A = 2000, B = 2001");
    assertAnswers(program, "live(_L), sum_list(_L, S)", "S = 2001000");
    assertAnswers(program, "aggregate_all(count, branches(_), N)", "N = 2000");
    assertAnswers(program, "wide(_T, a), arg(2000, _T, G)", "G = g(a)");
  }

  @Test
  void nestingOnBothSidesOfItsLimit() {
    TestProgram deepest =
        TestProgram.of("deep(" + "s(".repeat(9_999) + "_" + ")".repeat(9_999) + ").");
    assertAnswers(deepest, "deep(s(_))", "true");
    try (Folder folder = new Folder()) {
      String source =
          "deep("
              + "s(".repeat(10_000)
              + "0"
              + ")".repeat(10_000)
              + ").\nlong :- "
              + joined(10_001, ", ", i -> "nl")
              + ".\n";
      Outcome outcome = Outcome.aevum("check", folder.write("large.pl", source));
      assertEquals(
          List.of(
              "1:1: error: this term is nested more than 10000 deep",
              "2:1: error: this clause has more than 10000 goals or branches in a row"),
          outcome
              .err()
              .lines()
              .filter(line -> line.contains("large.pl:"))
              .map(line -> line.substring(line.indexOf("large.pl:") + "large.pl:".length()))
              .toList());
    }
  }

  @Test
  void everyNumberOfLiveVariables() {
    List<Integer> counts = List.of(1, 2, 3, 4, 5, 6, 9, 10, 140, 235);
    StringBuilder source = new StringBuilder("pick(1).\npick(2).\n");
    for (int count : counts) {
      source.append(
          "keep"
              + count
              + "(S0, S"
              + count
              + ") :- "
              + joined(count, ", ", i -> "X" + i + " is " + i)
              + ", pick(P), ( pick(Q), Q >= P -> true ; fail ), "
              + joined(count, ", ", i -> "S" + (i + 1) + " is S" + i + " + X" + i + " + Q")
              + ".\n");
    }
    TestProgram program = TestProgram.of(source.toString());
    for (int count : counts) {
      int sum = count * (count - 1) / 2;
      assertAnswers(
          program, "keep" + count + "(0, S)", "S = " + (sum + count), "S = " + (sum + 2 * count));
    }
  }
}
