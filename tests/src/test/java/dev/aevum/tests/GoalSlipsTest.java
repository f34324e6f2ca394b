package dev.aevum.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.aevum.cli.Main;
import dev.aevum.runner.terminal.Terminal;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/** Every command that takes a goal warns of the slips in it, and still runs it. */
class GoalSlipsTest {
  private static final String RULES =
      """
      :- input(joined/1).
      :- entry(doubled(+net:decimal, -gross:decimal)).
      doubled(Net, Gross) :- Gross is 2 * Net.
      open th ['2020-01-01', inf].
      :- unit(harbour).
      mooring(12).
      :- unit(regatta(_Days)).
      mooring(30).
      """;
  private static final String MISSPELT = "[regata(2), harbour] :< mooring(Fee)";
  private static final List<String> UNDECLARED = List.of("the unit regata/1 is not declared");

  private final Folder folder = new Folder();
  private final Path rules = folder.write("harbour.pl", RULES);

  @AfterEach
  void close() {
    folder.close();
  }

  private Outcome ask(String command, String goal, Object... more) {
    return Outcome.aevum(
        Stream.concat(Stream.of(command, rules, "-g", goal), Stream.of(more)).toArray());
  }

  private static List<String> warnings(String err) {
    String mark = "warning: ";
    return err.lines()
        .filter(line -> line.startsWith(mark))
        .map(line -> line.substring(mark.length()))
        .toList();
  }

  private void assertWarns(String goal, String... expected) {
    assertEquals(List.of(expected), warnings(ask("query", goal).err()), goal);
  }

  @Test
  void aWarningPointsAtTheSlipAndTheGoalRuns() {
    String err =
        """
        warning: the unit regata/1 is not declared
          [regata(2), harbour] :< mooring(Fee)
           ^
          hint: did you mean regatta/1?
        """;
    assertEquals(new Outcome(0, "Fee = 12\n", err), ask("query", MISSPELT));
  }

  @Test
  void everyCommandWarnsOnce() {
    for (Outcome outcome :
        List.of(
            ask("run", MISSPELT),
            ask("explain", MISSPELT),
            ask("timeline", MISSPELT),
            ask("diff", MISSPELT, rules),
            ask("bench", MISSPELT, "--warmup=1ms", "--time=1ms"))) {
      assertEquals(UNDECLARED, warnings(outcome.err()), outcome.toString());
    }
  }

  @Test
  void theTopLevelWarnsOnce() {
    for (String command : List.of("", ":explain ", ":timeline ")) {
      byte[] input = (command + MISSPELT + ".\n").getBytes(StandardCharsets.UTF_8);
      ByteArrayOutputStream err = new ByteArrayOutputStream();
      new Terminal(new ByteArrayInputStream(input), OutputStream.nullOutputStream(), err)
          .execute(new Main(new String[] {"repl", rules.toString()}));
      assertEquals(UNDECLARED, warnings(err.toString(StandardCharsets.UTF_8)), command);
    }
  }

  @Test
  void aJarWarns() throws IOException, InterruptedException {
    Path jar = folder.path().resolve("harbour.jar");
    Outcome.aevum("build", rules, "-o", jar);
    assertEquals(UNDECLARED, warnings(Outcome.java("-jar", jar, "query", "-g", MISSPELT).err()));
  }

  @Test
  void aUnitThatOneVersionAddsIsNoSlip() {
    Path next = folder.write("next.pl", RULES + ":- unit(storm).\nmooring(0).\n");
    assertEquals("", ask("diff", "[storm, harbour] :< mooring(Fee)", next).err());
  }

  @Test
  void unitsAreFoundInEveryOperatorAndMetaCall() {
    assertWarns("findall(F, harbor :> mooring(F), L)", "the unit harbor/0 is not declared");
    assertWarns("\\+ [regatta] at 2021 :< open", "the unit regatta/0 is not declared");
    assertWarns("[regatta(1)] :< regatta :: harbor :: open", "the unit harbor/0 is not declared");
    assertWarns("X = (harbor :> open), [] :< open");
  }

  @Test
  void datesNeedSingleQuotes() {
    assertWarns("open at 2024-06", "2024-06 is a subtraction, not a month");
    assertWarns("X is 2024-06-01 + 7", "2024-06-01 is a subtraction, not a date");
    assertWarns("open at \"2024-06-01\"", "\"2024-06-01\" is a list of characters, not a time");
    assertWarns("open at 2024-06-01, '2024-06-02' > 2024-06-01, weekday(2024-06-01, W)");
    assertEquals(
        List.of("2024-06-01 is a subtraction, not a date"),
        warnings(ask("query", "joined(D)", "--given", "joined(2024-06-01)").err()));
  }

  @Test
  void aWindowMayNotBeReversed() {
    String reversed = "this period ends before it starts";
    assertWarns("timeline(open, [2023, 2021], P)", reversed);
    assertWarns("open in ['2021-02-01', '2021-01-31']", reversed);
    assertWarns("[harbour] th [inf, 2021] :< open", reversed);
    assertWarns("open th ['2021-06-01', 2021], A = 2023, open th [A, 2021]");
    Outcome options = ask("timeline", "open", "--from", 2023, "--to", 2021);
    assertTrue(options.err().contains("--to 2021 is before --from 2023"), options.toString());
  }

  @Test
  void arithmeticIsChecked() {
    assertWarns("X is round(2.5, 0, haf_up)", "haf_up is not a rounding mode");
    assertWarns("forall(open, flor(2.5) > 1)", "flor/1 is not an arithmetic function");
    assertWarns("X = (low < high)");
  }

  @Test
  void aFloatIsNoDecimal() {
    assertWarns("doubled(0.1, G)", "0.1 is a float here, and the entry takes a decimal");
    assertWarns("doubled(1r10, G), X = 0.1");
  }
}
