package dev.aevum.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.aevum.api.Explanation;
import dev.aevum.api.RuleBase;
import dev.aevum.compiler.Compiler;
import dev.aevum.compiler.Options;
import dev.aevum.formats.json.JsonText;
import dev.aevum.formats.json.StepWriter;
import dev.aevum.formats.json.ValueWriter;
import dev.aevum.runtime.program.MemoryLoader;
import java.time.LocalDate;
import java.util.List;
import org.junit.jupiter.api.Test;

/** The commands write terms, and the server, batch and Spark write the API's values: alike. */
class JsonAgreementTest {
  private static final String RULES =
      """
      value(1.0e22). value(1.0e23). value(-2.5e-7). value(1.0e7). value(1.0e-4). value(5.0e-324).
      value(X) :- member(E, [inf, -inf, nan, 1 rdiv 3, 1 rdiv 8, 7 ** 99, -3]), X is E.
      value('a "b"\\n'). value([]). value([a, [1, []], f(x, [y])]). value([a, b|c]).
      value(f(Shared, Shared)) :- Shared = g([1|2]).
      value(f(A, _, A)).
      value(X) :- dif(X, a).
      rate(1.0e22) th ['2020-01-01', inf].
      due(X) :- rate(X), X > 1.
      """;

  @Test
  void valuesAreSpelledAlike() {
    StringBuilder lines = new StringBuilder();
    try (RuleBase rules = load()) {
      for (var answer : rules.query("value(X)").list()) {
        lines.append(JsonText.line(json -> new ValueWriter(json).fields(answer)));
      }
    }
    assertEquals("{\"X\":1.0e22}", lines.toString().lines().findFirst().orElseThrow());
    assertEquals(command("query", "value(X)"), lines.toString());
  }

  @Test
  void proofsAreSpelledAlike() {
    try (RuleBase rules = load()) {
      Explanation.Proof proof =
          rules.query("due(X)").at(LocalDate.of(2024, 5, 1)).explain().proofs().get(0);
      String line =
          JsonText.line(
              json -> {
                new ValueWriter(json).fields(proof.answer());
                json.writeFieldName("explanation");
                new StepWriter(json).step(proof.step());
              });
      assertEquals(command("explain", "due(X)"), line);
    }
  }

  private static RuleBase load() {
    try (Folder folder = new Folder()) {
      var sources = List.of(folder.write("rules.pl", RULES));
      return RuleBase.load(
          new MemoryLoader(Compiler.compile(sources, Options.DEFAULT.explainable()).files()));
    }
  }

  private static String command(String name, String goal) {
    try (Folder folder = new Folder()) {
      return Outcome.aevum(
              name, folder.write("rules.pl", RULES), "-g", goal, "--at=2024-05-01", "--format=json")
          .out();
    }
  }
}
