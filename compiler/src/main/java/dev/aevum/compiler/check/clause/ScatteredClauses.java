package dev.aevum.compiler.check.clause;

import dev.aevum.compiler.diagnostic.Diagnostics;
import dev.aevum.compiler.diagnostic.Warning;
import dev.aevum.compiler.diagnostic.Wording;
import dev.aevum.compiler.source.Predicate;
import dev.aevum.compiler.source.SourceProgram;

/**
 * Warns, once a predicate, of clauses that stand apart: often a stray full stop or a name clash.
 */
public final class ScatteredClauses {
  private ScatteredClauses() {}

  public static void check(SourceProgram program, Diagnostics diagnostics) {
    for (Predicate predicate : program.predicates()) {
      if (!predicate.isDynamic() && !predicate.isMultifile()) {
        predicate.resumptions().stream()
            .filter(resumption -> !predicate.isDiscontiguous() || changesFile(resumption))
            .findFirst()
            .ifPresent(resumption -> warn(predicate, resumption, diagnostics));
      }
    }
  }

  private static boolean changesFile(Predicate.Resumption resumption) {
    return resumption.previous().file() != resumption.position().file();
  }

  private static void warn(
      Predicate predicate, Predicate.Resumption resumption, Diagnostics diagnostics) {
    String name = Wording.indicator(predicate.functor());
    diagnostics.warning(
        Warning.SCATTERED,
        resumption.position(),
        "this clause of "
            + name
            + " is apart from the one at "
            + Wording.place(resumption.previous(), resumption.position()),
        "all its clauses apply; if that is meant, declare :- "
            + (changesFile(resumption) ? "multifile(" : "discontiguous(")
            + name
            + ").");
  }
}
