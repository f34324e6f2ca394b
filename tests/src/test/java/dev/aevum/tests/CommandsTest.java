package dev.aevum.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What {@code query}, {@code run} and {@code check} print, where, and with which status. */
class CommandsTest {
  private final Folder folder = new Folder();
  private final Path rules =
      folder.write(
          "rules.pl",
          """
          rate(16) th ['2020-07-01', '2020-12-31'].
          rate(19) th ['2021-01-01', inf].
          spin :- spin.
          nest(0, z) :- !.
          nest(N, s(T)) :- M is N - 1, nest(M, T).
          """);

  @AfterEach
  void deleteFiles() {
    folder.close();
  }

  private Outcome query(String goal, String... options) {
    return Outcome.aevum(
        Stream.concat(Stream.of("query", rules, "-g", goal), Stream.of(options)).toArray());
  }

  private static void assertFails(int status, String message, Outcome outcome) {
    assertEquals(status, outcome.status(), outcome.toString());
    assertTrue(outcome.err().contains(message), outcome.toString());
    assertFalse(outcome.err().contains("Exception"), outcome.toString());
  }

  @Test
  void nowCanBeSet() {
    assertEquals(new Outcome(0, "R = 16\n", ""), query("rate(R)", "--at", "2020-12-31"));
    assertEquals(new Outcome(0, "R = 19\n", ""), query("rate(R)", "--at=1 Jan 2021"));
    assertEquals(new Outcome(1, "false\n", ""), query("rate(R)", "--at", "2020"));
  }

  @Test
  void picocliReadsTheSpellingsThatThePlainReaderLeaves() {
    assertEquals(
        new Outcome(0, "R = 16\n", ""),
        Outcome.aevum("query", "--at", "2020-08-01", "-g", "-1 < 0, rate(R)", "--", rules));
  }

  @Test
  void aLimitDoesNotLookForAFurtherAnswer() {
    assertEquals(new Outcome(0, "X = 1\n", ""), query("X = 1 ; spin", "--limit", "1"));
  }

  @Test
  void anAnswerStartsOnAFreshLine() {
    assertEquals("hello\ntrue\n", query("write(hello)").out());
  }

  @Test
  void answersBeforeAnErrorAreKept() {
    Outcome outcome = query("X = 1 ; throw(oops)");
    assertFails(3, "oops", outcome);
    assertEquals("X = 1\n", outcome.out());
  }

  @Test
  void limitsCannotBeCaught() {
    String stubborn = "repeat, catch(spin, _, fail)";
    assertFails(3, "0.02 s (--timeout)", query(stubborn, "--timeout", "20ms"));
    assertFails(3, "1000 inferences", query(stubborn, "--max-inferences", "1000"));
    assertFails(3, "--max-memory", query("length(_, 1000000)", "--max-memory", "1.5MB"));
    assertFails(2, "needs a size", query("true", "--max-memory", "lots"));
    assertEquals(0, query("nest(900, _)", "--max-inferences", "1000").status());
    assertEquals(3, query("nest(1100, _)", "--max-inferences", "1000").status());
  }

  @ParameterizedTest
  @CsvSource({
    "--limit, 0, --limit needs a whole number",
    "--limit, -1, --limit needs a whole number",
    "--timeout, soon, such as 500ms",
    "--format, xml, 'text, json or csv'",
    "--at, 2021-02-30, --at 2021-02-30",
    "--limt, 1, did you mean --limit?",
    "--goal, true, only once"
  })
  void aBadOptionIsExplained(String option, String value, String message) {
    Outcome outcome = query("true", option, value);
    assertFails(2, message, outcome);
    assertEquals("", outcome.out());
  }

  @Test
  void badUsageIsExplained() {
    assertFails(2, "Usage: aevum", Outcome.aevum());
    assertFails(2, "did you mean query?", Outcome.aevum("quer"));
    assertFails(2, "--goal", Outcome.aevum("query", rules));
    assertFails(2, "FILE", Outcome.aevum("query", "-g", "true"));
    assertFails(2, "absent.pl", Outcome.aevum("run", "absent.pl"));
    assertFails(2, "no main/0", Outcome.aevum("run", rules));
    assertFails(2, "cannot read the goal", query("rate(R"));
    assertTrue(Outcome.aevum("query", "--help").out().contains("--max-inferences"));
  }

  @Test
  void jsonKeepsNumbersExactAndOutputApart() {
    String goal =
        "write(noise), A is 10^20, B is 1 rdiv 8, C is 1 rdiv 3, D = ['a\"b', 1.5, []], E = [x|F]";
    String expected =
        """
        {"A":100000000000000000000,"B":0.125,"C":{"numerator":1,"denominator":3},\
        "D":["a\\"b",1.5,[]],"E":{"functor":".","args":["x",{"variable":"F"}]},"F":{"variable":"F"}}
        """;
    assertEquals(new Outcome(0, expected, "noise"), query(goal, "--format", "json"));
    assertEquals(new Outcome(1, "", ""), query("fail", "--format", "json"));
  }

  @Test
  void jsonTakesAnyDepthButNoCycle() {
    String deep = "{\"functor\":\"s\",\"args\":[".repeat(50_000) + "\"z\"" + "]}".repeat(50_000);
    assertEquals("{\"T\":" + deep + "}\n", query("nest(50000, T)", "--format", "json").out());
    assertFails(3, "cyclic", query("X = [a|X]", "--format", "json"));
  }

  @Test
  void csvKeepsTextFromBecomingAFormula() {
    assertEquals(
        "A,B,C,D,E\n'=1+1,-5,\"a,\"\"b\",' @x,'-a\n",
        query("A = '=1+1', B = -5, C = 'a,\"b', D = ' @x', E = -a", "--format", "csv").out());
  }

  @Test
  void runPrintsOnlyWhatTheGoalPrints() {
    assertEquals(
        new Outcome(0, "1", ""), Outcome.aevum("run", rules, "-g", "(X = 1 ; X = 2), write(X)"));
    assertEquals(new Outcome(7, "a", ""), Outcome.aevum("run", rules, "-g", "write(a), halt(7)"));
    assertFails(1, "the goal failed", Outcome.aevum("run", rules, "-g", "fail"));
  }

  @Test
  void troubleInInitializationIsAWarning() {
    Path script =
        folder.write(
            "script.pl",
            ":- initialization(fail).\n:- initialization(throw(oops)).\n:- initialization(write(done)).\n");
    Outcome outcome = Outcome.aevum("run", script);
    assertEquals(0, outcome.status());
    assertEquals("done", outcome.out());
    assertEquals(
        2, outcome.err().lines().filter(line -> line.startsWith("warning: the init")).count());
  }

  @Test
  void checkPrintsJsonLines() {
    Outcome outcome =
        Outcome.aevum("check", folder.write("bad.pl", "a.\nb :- ) .\n"), "--format", "json");
    assertEquals(2, outcome.status());
    assertTrue(
        outcome.out().contains("bad.pl\",\"line\":2,\"column\":6,\"severity\":\"error\""),
        outcome.out());
    assertEquals(new Outcome(0, "", ""), Outcome.aevum("check", rules));
  }
}
