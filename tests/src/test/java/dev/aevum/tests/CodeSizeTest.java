package dev.aevum.tests;

import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.aevum.compiler.Compilation;
import dev.aevum.compiler.Compiler;
import dev.aevum.compiler.Options;
import java.util.List;
import org.junit.jupiter.api.Test;

/** HotSpot's time on a large program follows the size of its classes, so that has a budget. */
class CodeSizeTest {
  private static final int RULES = 100;
  private static final int CLAUSES = 4 * RULES;
  private static final int BYTES_A_CLAUSE = 1650;

  /** A rule of a grammar with a list of gaps, in the manner of a parser of English. */
  private static final String RULE =
      """
      phrase@(node(A, B), Agr, S0, S, G0, G) :- word@(A, Agr, S0, S1), phrase#(B, Agr, S1, S, G0, G).
      phrase@(gap(A), _, S, S, [A|G], G).
      word@(noun(W), one, [W|S], S) :- atom(W).
      word@(number(N), many, [N|S], S) :- integer(N), N > @.
      """;

  @Test
  void aLargeGrammarStaysWithinItsBudget() {
    StringBuilder source = new StringBuilder();
    for (int i = 0; i < RULES; i++) {
      source.append(RULE.replace("@", "" + i).replace("#", "" + (i + 1) % RULES));
    }
    try (Folder folder = new Folder()) {
      Compilation compilation =
          Compiler.compile(List.of(folder.write("grammar.pl", source.toString())), Options.DEFAULT);
      int bytes =
          compilation.files().entrySet().stream()
              .filter(file -> file.getKey().endsWith(".class"))
              .mapToInt(file -> file.getValue().length)
              .sum();
      assertTrue(
          bytes > 0 && bytes / CLAUSES <= BYTES_A_CLAUSE,
          bytes / CLAUSES + " bytes of classes a clause");
    }
  }
}
