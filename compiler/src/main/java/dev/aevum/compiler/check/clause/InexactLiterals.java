package dev.aevum.compiler.check.clause;

import dev.aevum.compiler.check.use.Flows;
import dev.aevum.compiler.check.use.Uses;
import dev.aevum.compiler.check.use.Vocabulary;
import dev.aevum.compiler.diagnostic.Concern;
import dev.aevum.compiler.diagnostic.Diagnostics;
import dev.aevum.compiler.diagnostic.SourceFile;
import dev.aevum.compiler.diagnostic.Warning;
import dev.aevum.compiler.source.Clause;
import dev.aevum.compiler.source.SourceProgram;
import dev.aevum.compiler.source.Written;
import java.util.HashSet;
import java.util.Set;

/**
 * Warns of a float that may meet an exact decimal, and so make an amount inexact. Decimals come
 * from the files that ask for them, from tables and from entries. The remedy is for a whole file,
 * so each file gets one warning.
 */
public final class InexactLiterals {
  private InexactLiterals() {}

  public static void check(
      SourceProgram program, Uses uses, Vocabulary vocabulary, Diagnostics diagnostics) {
    if (!dealsInDecimals(program)) {
      return;
    }
    Concern concern = Concern.of(Warning.INEXACT);
    Set<SourceFile> told = new HashSet<>();
    for (Written literal : new Flows(program, uses, vocabulary).floatsAmongDecimals()) {
      if (!diagnostics.isSilenced(concern, literal.position())
          && told.add(literal.position().file())) {
        diagnostics.warning(
            concern,
            literal.position(),
            literal.text() + " is a float here, and makes the decimals that it meets inexact",
            "put :- set_prolog_flag(decimals, exact). at the top of this file");
      }
    }
  }

  private static boolean dealsInDecimals(SourceProgram program) {
    return Flows.printsDecimals(program)
        || Flows.signatures(program).stream().anyMatch(Flows::isDecimal)
        || program.predicates().stream()
            .flatMap(predicate -> predicate.definitions().stream())
            .anyMatch(each -> each instanceof Clause clause && clause.scope().exactDecimals());
  }
}
