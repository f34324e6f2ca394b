package dev.aevum.tests;

import static org.junit.jupiter.api.Assertions.assertAll;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import dev.aevum.compiler.Options;
import dev.aevum.engine.explain.ExplanationStep;
import dev.aevum.engine.explain.StepText;
import dev.aevum.engine.toplevel.TypedGoal;
import dev.aevum.runtime.machine.Machine;
import dev.aevum.runtime.term.Term;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.function.Executable;

/**
 * An explained query gives what a plain one gives. By default this asks a sample; {@code
 * -Dexplained=text} asks the programs whose path contains the text, and {@code .ci/explain} all.
 */
class ExplainedProgramsTest {
  private static final List<String> SAMPLE = List.of("examples/payroll", "examples/heating");

  /** An explained query makes more inferences, which this program would notice. */
  private static final Path COUNTS_INFERENCES = Path.of("limits", "own_limits.pl");

  @TestFactory
  Stream<DynamicTest> programs() {
    String wanted = System.getProperty("explained");
    return (wanted == null ? SAMPLE : List.of(wanted.split(",", -1)))
        .stream()
            .flatMap(text -> ProgramsTest.files(text).stream())
            .filter(file -> !file.endsWith(COUNTS_INFERENCES))
            .map(file -> dynamicTest(file.toString(), () -> check(file)));
  }

  private static void check(Path file) throws IOException {
    String source = Files.readString(file);
    List<Expectation> queries = Expectation.parse(source);
    TestProgram rules = ProgramsTest.compile(file, source, queries, Options.DEFAULT.explainable());
    List<Executable> checks = new ArrayList<>();
    for (Expectation query : queries) {
      String place = file + ":" + query.line();
      checks.add(() -> check(rules, query, (read, m) -> read.term(), place + " (called)"));
      checks.add(() -> check(rules, query, query::call, place + " (compiled)"));
    }
    assertAll(checks);
  }

  private static void check(
      TestProgram rules,
      Expectation query,
      BiFunction<TypedGoal, Machine, Term> call,
      String place) {
    List<ExplanationStep> steps = new ArrayList<>();
    List<String> lines;
    try {
      lines = rules.transcript(query.goal(), call, steps::add);
    } catch (RuntimeException e) {
      throw new AssertionError(place + " " + e + " at " + e.getStackTrace()[0], e);
    }
    assertEquals(query.expected(), lines.stream().map(String::stripTrailing).toList(), place);
    boolean failed = lines.contains("%= false");
    for (ExplanationStep step : steps) {
      assertEquals(
          failed, step.kind() == ExplanationStep.Kind.MISS, place + "\n" + StepText.of(steps, 0));
    }
  }
}
