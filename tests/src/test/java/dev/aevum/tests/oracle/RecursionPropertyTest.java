package dev.aevum.tests.oracle;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.aevum.tests.Folder;
import dev.aevum.tests.Form;
import dev.aevum.tests.TestProgram;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/**
 * Generated recursions over lists and integers give the same answers and errors, in the same order,
 * optimised, unoptimised and asserted. Most are close to being functions, and the calls bring what
 * makes a function give up: variables, floats, overflow and overlapping clauses.
 */
class RecursionPropertyTest {
  private static final int PROGRAMS = Integer.getInteger("programs.generated", 60);

  private final Random random = new Random(Long.getLong("seed", 9));
  private final StringBuilder source = new StringBuilder();
  private final List<String> goals = new ArrayList<>();

  @Test
  void everyFormAgrees() {
    source.append("same(X, X).\nfirst([X|_], X).\npair(X, Y, X-Y).\n");
    for (int number = 0; number < PROGRAMS; number++) {
      predicate(number);
    }
    try (Folder folder = new Folder()) {
      List<Path> files = List.of(folder.write("generated.pl", source.toString()));
      TestProgram optimised = TestProgram.of(files, Form.OPTIMISED);
      TestProgram unoptimised = TestProgram.of(files, Form.UNOPTIMISED);
      TestProgram asserted = TestProgram.of(files, Form.ASSERTED);
      int answered = 0;
      for (String goal : goals) {
        List<String> expected = asserted.transcript(goal);
        assertEquals(expected, optimised.transcript(goal), () -> about(goal));
        assertEquals(expected, unoptimised.transcript(goal), () -> about(goal));
        answered += expected.get(0).startsWith("%= R") ? 1 : 0;
      }
      assertTrue(answered > goals.size() / 5, answered + " of " + goals.size());
      assertTrue(optimised.wam().split("\nfunction ", -1).length > PROGRAMS);
    }
  }

  private String about(String goal) {
    String name = goal.replaceAll(".*?([pq]\\d+).*", "$1").substring(1);
    return goal
        + " in\n"
        + source
            .toString()
            .lines()
            .filter(line -> line.matches("[pq]" + name + "\\D.*"))
            .collect(Collectors.joining("\n"));
  }

  /** {@code pN(Input, Accumulator, Output, Output)}, and callers of it in several modes. */
  private void predicate(int number) {
    String name = "p" + number;
    boolean lists = random.nextInt(3) > 0;
    List<String> clauses = new ArrayList<>();
    String ends = pick("A", "A", "[]", "0", "f(A, _)") + ", " + pick("[]", "A", "0", "_");
    clauses.add(name + "(" + (lists ? "[]" : "0") + ", A, " + ends + ")" + pick("", "", " :- !"));
    String[] tests = tests();
    int steps = 1 + random.nextInt(2);
    for (int i = 0; i < steps; i++) {
      String guard = (lists ? "" : "X > 0, T is X - 1, ") + (steps == 1 ? "true" : tests[i]);
      String head = name + "(" + (lists ? "[X|T]" : "X") + ", A, ";
      clauses.add(head + step(name, guard + pick("", "", ", !"), number));
    }
    if (random.nextInt(4) == 0) {
      Collections.rotate(clauses, -1);
    }
    clauses.forEach(clause -> source.append(clause).append(".\n"));
    List<String> calls =
        List.of(
            name + "(I, A, P, Q), R = P-Q",
            name + "(I, A, P, Q), !, R = P-Q",
            "( " + name + "(I, A, P, _) -> R = P ; R = none )",
            name + "(I, A, P, P), R = P",
            name + "(I, A, _, R)");
    for (int mode = 0; mode < calls.size(); mode++) {
      source.append("q" + number + "_" + mode + "(I, A, R) :- " + calls.get(mode) + ".\n");
      for (int i = 0; i < 3; i++) {
        String input = lists ? list() : pick("0", "1", "3", "4", "2.0");
        goals.add("q" + number + "_" + mode + "(" + input + ", " + value() + ", R)");
      }
    }
    goals.add(name + "(" + (lists ? "[1, R, 2]" : "2") + ", " + pick("R", "1") + ", _, R)");
  }

  private String[] tests() {
    return pick(
            "X < A;X >= A",
            "X =< A;X >= A",
            "X == A;X \\== A",
            "X = A;X \\= A",
            "X @< A;true",
            "integer(X);atom(X)",
            "X mod 2 =:= 0;X mod 2 =:= 1",
            "compare(<, X, A);\\+ X @< A",
            "var(X);nonvar(X)",
            "X = f(_);X = 1",
            "T = [X|_];\\+ T = [X|_]",
            "first(T, A);true",
            "f(X, 1) = f(A, X);f(X) \\== f(A)")
        .split(";", -1);
  }

  /** The outputs of a head, and its body. */
  private String step(String name, String guard, int number) {
    String next =
        pick(
            "B = A",
            "B is A + X",
            "B is A * 4294967296 + X",
            "B is max(A, X) // 2",
            "B is A / 2",
            "B = [X|A]",
            "same(X, B)",
            "pair(X, A, B)",
            "( X @> A -> B = X ; B = A )",
            "( B = X ; B = A )",
            "once(( X = f(B) ; B = A ))",
            "( X == 2, !, B = X ; B = A )",
            "( X == 7 -> throw(seven) ; B is -A )",
            "B = f(C, C), C = g(X)",
            "B =.. [f, X]",
            "( X == 1, B = 2 ; X \\== 1, B = A )",
            "( functor(X, B, 0) -> true ; arg(1, X, B) )",
            number == 0 ? "B = X" : "p" + random.nextInt(number) + "([], A, B, _)");
    String call = name + "(T, B, U, V)";
    return pick(
        "U, V) :- " + guard + ", " + next + ", " + call,
        "[X|U], V) :- " + guard + ", " + next + ", " + call,
        "[B, X|U], [A|V]) :- " + guard + ", " + next + ", " + call,
        "V, [X|U]) :- " + guard + ", " + next + ", " + call,
        "S, V) :- " + guard + ", " + next + ", " + call + ", S is U + X",
        "g(U, U), W) :- " + guard + ", " + next + ", " + call + ", !, W = V",
        "S, V) :- " + guard + ", var(S), " + next + ", " + call + ", S = U",
        "[U|V], V) :- " + guard + ", " + next + ", " + call,
        "S, V) :- " + guard + ", " + next + ", ( " + call + " -> S = U ; S = V )",
        "S, V) :- " + guard + ", S = [X|U], " + next + ", " + call,
        "U, W) :- " + guard + ", " + next + ", " + call + ", ( first(V, W) -> true ; W = V )");
  }

  private String list() {
    return Stream.generate(this::value)
        .limit(random.nextInt(5))
        .collect(Collectors.joining(", ", "[", "]"));
  }

  private String value() {
    return random.nextInt(5) > 0
        ? pick("0", "1", "2", "3", "7")
        : pick("_", "a", "1.5", "f(1)", "9223372036854775807", "-9223372036854775807", "1+1");
  }

  private String pick(String... choices) {
    return choices[random.nextInt(choices.length)];
  }
}
