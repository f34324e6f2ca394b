package dev.aevum.compiler.check.clause;

import dev.aevum.compiler.diagnostic.Diagnostics;
import dev.aevum.compiler.diagnostic.Position;
import dev.aevum.compiler.diagnostic.Warning;
import dev.aevum.compiler.source.Clause;
import dev.aevum.compiler.source.Definition;
import dev.aevum.compiler.source.Predicate;
import dev.aevum.compiler.source.SourceProgram;
import dev.aevum.engine.slip.NearMisses;
import dev.aevum.runtime.term.Var;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Warns of variables that a clause names only once, which are usually misspelt. */
public final class Singletons {
  private static final int MOST_VARIABLES_COMPARED = 100;

  private Singletons() {}

  public static void check(SourceProgram program, Diagnostics diagnostics) {
    for (Predicate predicate : program.predicates()) {
      for (Definition definition : predicate.definitions()) {
        if (definition instanceof Clause clause) {
          check(clause, diagnostics);
        }
      }
    }
  }

  private static void check(Clause clause, Diagnostics diagnostics) {
    Map<String, Var> variables = clause.notation().variables();
    for (Map.Entry<String, Integer> singleton : clause.notation().singletons().entrySet()) {
      String name = singleton.getKey();
      if (!name.startsWith("_") && !clause.unitArguments().containsValue(variables.get(name))) {
        diagnostics.warning(
            Warning.SINGLETON,
            new Position(clause.position().file(), singleton.getValue()),
            "the variable " + name + " appears only once",
            hint(name, variables.keySet()));
      }
    }
  }

  private static String hint(String name, Set<String> names) {
    List<String> others =
        names.stream().limit(MOST_VARIABLES_COMPARED).filter(other -> !other.equals(name)).toList();
    String meant = NearMisses.hint(name, others);
    return meant != null ? meant : "if that is meant, write _" + name;
  }
}
