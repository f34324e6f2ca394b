package dev.aevum.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/** Input facts on the command line. */
class GivenTest {
  private static final String RULES =
      """
      :- input(student/1).
      fare(Who, 5) th ['2020-01-01', inf] :- student(Who).
      """;
  private static final String ANN = "student(ann) th ['2021-01-01', '2021-12-31']";

  private final Folder folder = new Folder();
  private final Path rules = folder.write("fares.pl", RULES);

  @AfterEach
  void close() {
    folder.close();
  }

  private Outcome ask(String command, String goal, Object... more) {
    return Outcome.aevum(
        Stream.concat(Stream.of(command, rules, "-g", goal), Stream.of(more)).toArray());
  }

  private String students(String at) {
    String bob = "--given=student(bob) at '2021-06-01'";
    return ask("query", "student(W)", "--given", ANN, bob, "--given", "student(cy).", "--at", at)
        .out();
  }

  @Test
  void factsHoldInTheirOrderAndTheirPeriods() {
    assertEquals("W = ann\nW = bob\nW = cy\n", students("2021-06-01"));
    assertEquals("W = ann\nW = cy\n", students("2021-06-02"));
    assertEquals("W = cy\n", students("2022"));
  }

  @Test
  void everyCommandThatAsksAGoalTakesThem() {
    assertEquals(0, ask("run", "fare(ann, 5)", "--given", ANN, "--at", 2021).status());
    assertTrue(
        ask("explain", "fare(W, F)", "--given", ANN, "--at", 2021).out().contains("% input"));
    assertTrue(ask("timeline", "fare(W, F)", "--given", ANN).out().contains("2021-12-31"));
    Outcome bench =
        ask("bench", "fare(ann, 5)", "--given", ANN, "--at=2021", "--warmup=1ms", "--time=1ms");
    assertEquals(0, bench.status(), bench.toString());
  }

  @Test
  void bothVersionsGetThem() {
    Path dearer = folder.write("dearer.pl", RULES.replace("5", "6"));
    Outcome diff = Outcome.aevum("diff", rules, dearer, "-g", "fare(W, F)", "--given", ANN);
    assertEquals(1, diff.status());
    assertTrue(diff.out().matches("changed .*ann.*2021-01-01.*2021-12-31.*\n"), diff.toString());
  }

  @Test
  void aVersionFromBeforeAnInputGoesWithout() {
    Path old = folder.write("old.pl", "fare(bob, 5) th ['2020-01-01', inf].");
    Outcome diff = Outcome.aevum("diff", old, rules, "-g", "fare(ann, F)", "--given", ANN);
    assertEquals(1, diff.status());
    assertEquals("warning: " + old + " has no input for --given " + ANN + "\n", diff.err());
    assertEquals(2, Outcome.aevum("diff", old, rules, "-g", "true", "--given", "x").status());
  }

  @Test
  void aWrongFactIsRefusedWithItsCause() {
    Map.of(
            "fare(a, 1)", "fare/2 is not declared as input; the inputs are student/1",
            "student(Ann)", "cannot have variables",
            "student(a) th [2020, _]", "cannot have variables",
            "student(a), student(b)", "repeat --given",
            "7", "not a fact",
            "student(a) :- true", "is a rule",
            "student(a", "not closed",
            "student(a) at '2021-02-30'", "28 days",
            "student(a) th [2021, 2020]", "ends before it starts")
        .forEach(
            (fact, cause) -> {
              Outcome outcome = ask("query", "true", "--given", fact);
              assertEquals(2, outcome.status(), outcome.toString());
              assertTrue(outcome.err().startsWith("error: --given " + fact + ": "), outcome.err());
              assertTrue(outcome.err().contains(cause), outcome.err());
            });
  }
}
