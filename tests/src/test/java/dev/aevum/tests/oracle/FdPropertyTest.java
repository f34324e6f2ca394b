package dev.aevum.tests.oracle;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.aevum.tests.TestProgram;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Compares the finite-domain solver with trying every value. */
class FdPropertyTest {
  private static final int PROBLEMS = Integer.getInteger("fd.problems", 200);

  /** Compiling costs more than solving, so only some of the problems are compiled too. */
  private static final int COMPILED_ONE_IN = 4;

  private static final List<String> STRATEGIES =
      List.of(
          "label(Vs)",
          "labeling([ff, down], Vs)",
          "labeling([ffc, bisect], Vs)",
          "labeling([max, enum], Vs)",
          "labeling([min, bisect, down], Vs)",
          "labeling([max(X - Y)], Vs)",
          "fd_labeling(Vs, [variable_method(max_regret), value_method(middle)])",
          "fd_labeling(Vs, [variable_method(random), value_method(random)])",
          "fd_labeling(Vs, [variable_method(largest), value_method(bounds)])");

  private record Case(String domains, FdProblem problem, String labeling, List<long[]> solutions) {
    static Case random(Random random) {
      List<List<Long>> values = Stream.generate(() -> FdProblem.values(random)).limit(3).toList();
      FdProblem problem = FdProblem.random(random);
      for (int more = random.nextInt(3); more > 0; more--) {
        problem = problem.and(FdProblem.random(random));
      }
      List<long[]> all = new ArrayList<>();
      for (long x : values.get(0)) {
        for (long y : values.get(1)) {
          values.get(2).forEach(z -> all.add(new long[] {x, y, z}));
        }
      }
      return new Case(
          "fd_domain(X, %s), fd_domain(Y, %s), fd_domain(Z, %s)".formatted(values.toArray()),
          problem,
          STRATEGIES.get(random.nextInt(STRATEGIES.size())),
          all.stream().filter(problem.holds()).toList());
    }

    /** Posting before, among and after the values reaches different code. */
    String goal(int order) {
      String constraints = problem.text();
      return "Vs = [X, Y, Z], "
          + switch (order % 4) {
            case 0 -> domains + ", " + constraints + ", " + labeling;
            case 1 -> domains + ", " + labeling + ", " + constraints;
            case 2 -> domains + ", indomain(Y), " + constraints + ", " + labeling;
            default -> "Vs ins -10..1000000, " + constraints + ", " + domains + ", " + labeling;
          };
    }

    void check(TestProgram program, String goal, String shown) {
      String expected = solutions.stream().map(Arrays::toString).toList().toString();
      String query = "findall(Vs, (" + goal + "), All), msort(All, Sorted), write(Sorted), fail";
      assertEquals(
          List.of("%> " + expected.replace(" ", ""), "%= false"), program.transcript(query), shown);
    }
  }

  @Test
  void solutionsAreExactlyThoseOfBruteForce() {
    Random random = new Random(1);
    List<Case> cases = Stream.generate(() -> Case.random(random)).limit(PROBLEMS).toList();
    StringBuilder source = new StringBuilder();
    for (int i = 0; i < cases.size(); i += COMPILED_ONE_IN) {
      source.append("p" + i + "(Vs) :- " + cases.get(i).goal(i / COMPILED_ONE_IN) + ".\n");
    }
    TestProgram program = TestProgram.of(source.toString());
    for (int i = 0; i < cases.size(); i++) {
      Case each = cases.get(i);
      String goal = each.goal(random.nextInt(4));
      each.check(program, goal, goal);
      if (i % COMPILED_ONE_IN == 0) {
        each.check(program, "p" + i + "(Vs)", "compiled: " + each.goal(i / COMPILED_ONE_IN));
      }
    }
  }

  @Test
  void residualGoalsHaveTheSameSolutions() {
    Random random = new Random(2);
    TestProgram program = TestProgram.of("");
    for (int i = 0; i < PROBLEMS / 2; i++) {
      Case each = Case.random(random);
      String goal =
          "%s, %s, copy_term([X, Y, Z], Vs, Goals), maplist(call, Goals), label(Vs)"
              .formatted(each.domains, each.problem.text());
      each.check(program, goal, goal);
    }
  }

  /** The period of a rule is the projection of its constraints onto its point. */
  @Test
  void projectionIsExact() {
    Random random = new Random(3);
    TestProgram program = TestProgram.of(":- time_domain(integer).\n:- dynamic(p/0).\n");
    for (int i = 0; i < PROBLEMS / 2; i++) {
      Case each = Case.random(random);
      String goal =
          "assertz((p at T :- T #= X + 3, %s, %s)), (p during [A, B]), between(A, B, N), Vs is N - 3"
              .formatted(each.domains, each.problem.text());
      if (each.solutions.isEmpty()) {
        continue; // What does not reach the point is only propagated, as it is at a single point.
      }
      List<Long> expected = each.solutions.stream().map(v -> v[0]).distinct().toList();
      assertEquals(
          List.of("%> " + expected.toString().replace(" ", ""), "%= false"),
          program.transcript("findall(Vs, (" + goal + "), All), write(All), fail"),
          goal);
    }
  }

  @Test
  void equationsWithLargeCoefficientsKeepTheirSolutions() {
    Random random = new Random(4);
    TestProgram program = TestProgram.of("");
    for (int i = 0; i < PROBLEMS / 8; i++) {
      long a = 500L + random.nextInt(500);
      long b = a + 1 + random.nextInt(9);
      long c = random.nextInt(2000);
      long count = 0;
      for (long x = -3000; x <= 3000; x++) {
        for (long z = 0; z <= 2; z++) {
          count += (a * x + z - c) % b == 0 && Math.abs((a * x + z - c) / b) <= 3000 ? 1 : 0;
        }
      }
      String goal =
          "[X, Y] ins -3000..3000, Z in 0..2, "
              + a
              + "*X - "
              + b
              + "*Y + Z #= "
              + c
              + ", label([X, Y, Z])";
      assertEquals(
          List.of("%> " + count, "%= false"),
          program.transcript("aggregate_all(count, (" + goal + "), N), write(N), fail"),
          goal);
    }
  }

  @Test
  void allDistinctLeavesOnlyValuesOfSolutions() {
    Random random = new Random(5);
    TestProgram program = TestProgram.of("");
    for (int i = 0; i < PROBLEMS / 4; i++) {
      List<List<Integer>> domains =
          Stream.generate(() -> random.ints(3, 1, 7).boxed().toList()).limit(5).toList();
      String goal =
          """
          length(Vs, 5), maplist(fd_domain, Vs, %s),
          findall(Vs, (label(Vs), sort(Vs, [_, _, _, _, _])), All),
          (   all_distinct(Vs)
          ->  forall(nth1(I, Vs, V),
                     ( setof(W, S^(member(S, All), nth1(I, S, W)), Ws), length(Ws, N), fd_size(V, N) )),
              findall(Vs, label(Vs), All)
          ;   All == []
          )"""
              .formatted(domains);
      assertEquals(List.of("%= false"), program.transcript("\\+ (" + goal + ")"), goal);
    }
  }
}
