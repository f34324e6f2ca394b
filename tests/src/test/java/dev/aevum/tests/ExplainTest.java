package dev.aevum.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.aevum.api.Explanation;
import dev.aevum.api.Period;
import dev.aevum.api.RuleBase;
import dev.aevum.api.Session;
import dev.aevum.api.Step;
import dev.aevum.compiler.Compiler;
import dev.aevum.compiler.Options;
import dev.aevum.engine.load.Revision;
import dev.aevum.runtime.program.MemoryLoader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** What explanations say. {@code -Dexplanations.write=true} writes the golden file anew. */
class ExplainTest {
  private static final Path GOLDEN = Path.of("fixtures/explained/explanations.txt");
  private static final List<Path> SOURCES = List.of(Path.of("fixtures/explained/rules.pl"));
  private static final Map<String, byte[]> FILES =
      Compiler.compile(SOURCES, Options.DEFAULT.explainable()).files();
  private static final RuleBase RULES = RuleBase.load(new MemoryLoader(FILES));

  @Test
  void theExplanationsAreThoseOfTheGoldenFile() throws IOException {
    StringBuilder text = new StringBuilder();
    for (String line : Files.readAllLines(GOLDEN)) {
      if (line.startsWith("?- ")) {
        dev.aevum.api.Query query = RULES.query(line.substring(3)).at(TestProgram.NOW);
        Explanation why = query.explain();
        assertEquals(query.list(), why.proofs().stream().map(Explanation.Proof::answer).toList());
        text.append(text.isEmpty() ? "" : "\n").append(line).append('\n').append(why);
      }
    }
    if (Boolean.getBoolean("explanations.write")) {
      Files.writeString(GOLDEN, text);
    }
    assertEquals(Files.readAllLines(GOLDEN), text.toString().lines().toList());
  }

  @Test
  void aRowHasItsLineAndItsPeriod() {
    Period period = Period.of(LocalDate.of(2022, 1, 1), null);
    Step.Source source = new Step.Source("fees.csv", 7);
    assertEquals(
        new Step(Step.Kind.ROW, "fee(z3,30)", true, source, null, period, null, List.of()),
        RULES.query("fee(z3, Fee)").at(2023).explain().proofs().get(0).step());
  }

  @Test
  void aLongRecursionIsCutAndKeepsItsLastCalls() {
    String text = RULES.query("count(300000)").maxMemory(4 << 20).explain().toString();
    assertTrue(text.contains("the proof is cut here") && text.lines().count() < 200, text);
  }

  @Test
  void aSessionIsExplainedAsItStandsAndGoesOn() {
    try (Session session = RULES.openSession()) {
      assertTrue(session.query("assertz(barred(ann)), path(a, a)").holds());
      assertTrue(session.query("allowed(ann)").explain().toString().contains("asserted"));
      assertTrue(session.query("path(a, a)").explain().toString().contains("edge(c,a)"));
      assertTrue(session.query("retract(barred(ann)), allowed(ann)").holds());
    }
  }

  @Test
  void thePlainCodeAndItsRevisionStayTheSame() {
    Map<String, byte[]> plain = Compiler.compile(SOURCES).files();
    assertEquals(plain.size() + 1, FILES.size());
    assertEquals(Revision.of(plain), RULES.revision());
  }

  @Test
  void aJarOfAnEarlierReleaseSaysThatItCannotExplain() {
    dev.aevum.api.Query query = RuleBase.load(Path.of("fixtures/library-1.jar")).query("plain(X)");
    String message = assertThrows(IllegalStateException.class, query::explain).getMessage();
    assertTrue(String.valueOf(message).contains("build them again"), message);
    assertTrue(query.holds());
  }

  @Test
  void dataCannotSteerATerminal() {
    Step step =
        new Step(
            Step.Kind.FACT, "p", true, new Step.Source("a\033[2J", 1), null, null, null, List.of());
    assertEquals("p  % a\\x1b\\[2J:1\n", step.toString());
  }
}
