package dev.aevum.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.aevum.cli.Main;
import dev.aevum.runner.terminal.Terminal;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/** The top level on piped input. What needs a terminal is in {@code .ci/repl}. */
class ReplTest {
  private final Folder folder = new Folder();

  @AfterEach
  void deleteFolder() {
    folder.close();
  }

  private static Outcome repl(String input, String... arguments) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    InputStream in = new ByteArrayInputStream(input.getBytes(StandardCharsets.UTF_8));
    String[] words = Stream.concat(Stream.of("repl"), Stream.of(arguments)).toArray(String[]::new);
    int status = new Terminal(in, out, err).execute(new Main(words));
    return new Outcome(
        status, out.toString(StandardCharsets.UTF_8), err.toString(StandardCharsets.UTF_8));
  }

  @Test
  void aGoalEndsAtItsFullStop() {
    String input =
        """
        member(X, [1, 2]).
        ;
        X = 'a. b', % not here.
          /* nor.
          here. */ Y = 0'. . fail.
        X = 'one\\
        two. '.
        :< C.\r
        write(last)""";
    assertEquals(
        new Outcome(
            0, "X = 1\nX = 2\nX = 'a. b', Y = 46\nfalse\nX = 'onetwo. '\nC = []\nlast\ntrue\n", ""),
        repl(input));
  }

  @Test
  void goalsReadTheLinesThatFollowThem() {
    assertEquals(
        new Outcome(0, "X = f(a)\nC = x\nC = z\nX = end_of_file\n", ""),
        repl("read(X).\nf(\na).\nget_char(C).\nxy\nget_char(C).\nz\nread(X).\n"));
  }

  @Test
  void anErrorEndsOneGoal() {
    Outcome outcome =
        repl("repeat, fail.\nX = 'open.\nX is 1 // 0.\n:what\nX = 1.\n", "--max-inferences", "100");
    assertEquals("X = 1\n", outcome.out());
    assertEquals(3, outcome.status());
    assertEquals(
        List.of(
            "error: stopped after 100 inferences (--max-inferences)",
            "error: cannot read the goal: the quote ' that opens here is not closed on its line",
            "error: arithmetic error: division by zero",
            "error: unknown command :what; :help lists the commands"),
        outcome.err().lines().filter(line -> line.startsWith("error")).toList());
  }

  @Test
  void anErrorSendsNoEscapeSequence() {
    assertEquals("error: a\\x1b\\[2J b\n", repl("throw(error('a\\e[2J b', _)).").err());
  }

  @Test
  void haltEndsTheRun() {
    assertEquals(new Outcome(7, "bye", ""), repl("write(bye), halt(7).\ntrue.\n"));
  }

  @Test
  void aFailedLoadKeepsAllAndOneThatWorksKeepsNow() {
    Path rules =
        folder.write("a.pl", ":- dynamic seen/1.\nrate(16) th ['2020-07-01', '2020-12-31'].\n");
    Path broken = folder.write("broken.pl", "p(.\n");
    folder.write("more rules.pl", "twice(X) :- rate(R), X is 2 * R.\n");
    String input =
        String.join(
            "\n",
            ":now 2020-08-01",
            ":now never",
            "assertz(seen(1)).",
            ":load " + broken,
            "seen(X).",
            ":load '" + folder.path().resolve("more rules") + "'",
            "twice(X).",
            "seen(X).",
            "assertz(seen(2)).",
            "make.",
            "seen(X).");
    Outcome outcome = repl(input, rules.toString());
    assertEquals("now is '2020-08-01'\ntrue\nX = 1\nX = 32\nfalse\ntrue\nfalse\n", outcome.out());
    assertTrue(
        outcome.err().startsWith("error: :now never: ") && outcome.err().contains("broken.pl:1:"),
        outcome.err());
    assertEquals(2, outcome.status());
  }

  @Test
  void aTimelineShowsWhatWasAsserted() {
    Outcome outcome = repl("assertz(king(ann) th [1702, 1714]).\n:timeline king(K).\n");
    assertTrue(
        outcome.out().contains("K = ann") && outcome.out().contains("1714"), outcome.toString());
  }

  @Test
  void anExplanationUsesNowAndLeavesTheSessionAlone() {
    Path rules = folder.write("a.pl", "rate(16) th [2020, 2021].\n");
    String out =
        repl(":now 2020\nassertz(kept).\n:explain rate(R).\nkept.\n", rules.toString()).out();
    assertTrue(out.contains("R = 16\n") && out.contains("a.pl:1") && out.endsWith("true\n"), out);
  }

  @Test
  void hugeAndCyclicAnswersAreCutShort() {
    String input =
        """
        X = f(X).
        numlist(1, 5000, L).
        assertz((dag(N, T) :- N = 0 -> T = a ; T = f(S, S), M is N - 1, dag(M, S))), dag(99, D).
        X is 10 ^ 10095.
        """;
    List<String> lines = repl(input).out().lines().toList();
    assertEquals("X = f(...)", lines.get(0));
    assertTrue(lines.get(1).endsWith(",499|...]"), lines.get(1));
    assertTrue(lines.get(2).startsWith("D = f(f(") && lines.get(2).length() < 5000);
    assertTrue(lines.get(3).endsWith("0 ... (100 more characters)"));
  }
}
