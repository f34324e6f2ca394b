package dev.aevum.compiler.wam.generate;

import dev.aevum.compiler.core.Goal;
import dev.aevum.runtime.term.Var;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Finds the variables that a branching shares with the rest of its clause, visiting each once. */
final class Escapes {
  /** The occurrences in a goal, and the results that it sets, of variables that occur elsewhere. */
  private record Shared(Map<Var, Integer> counts, Set<Var> results) {}

  private final TermCompiler.Clause clause;
  private final IdentityHashMap<Goal, Shared> branchings = new IdentityHashMap<>(2);

  Escapes(TermCompiler.Clause clause) {
    this.clause = clause;
  }

  /** Those variables in order of occurrence, without the results of operations. */
  List<Var> of(Goal branching) {
    Shared shared = shared(branching);
    return shared.counts.keySet().stream().filter(each -> !shared.results.contains(each)).toList();
  }

  private Shared shared(Goal branching) {
    Shared known = branchings.get(branching);
    if (known != null) {
      return known;
    }
    Shared all = new Shared(new LinkedHashMap<>(), new HashSet<>());
    branching.parts().forEach(part -> add(part, all));
    Shared shared = new Shared(new LinkedHashMap<>(), new HashSet<>());
    all.counts.forEach(
        (variable, count) -> {
          if (count < clause.occurrences(variable)) {
            shared.counts.put(variable, count);
          }
        });
    for (Var result : all.results) {
      if (all.counts.getOrDefault(result, 0) < clause.occurrences(result)) {
        shared.results.add(result);
      }
    }
    branchings.put(branching, shared);
    return shared;
  }

  private void add(Goal goal, Shared all) {
    if (goal instanceof Goal.If || goal instanceof Goal.Or) {
      Shared inner = shared(goal);
      inner.counts.forEach((variable, count) -> all.counts.merge(variable, count, Integer::sum));
      all.results.addAll(inner.results);
      return;
    }
    if (goal instanceof Goal.Apply apply && apply.result() != null) {
      all.results.add(apply.result());
    }
    goal.terms().forEach(term -> TermCompiler.tally(term, all.counts));
    goal.parts().forEach(part -> add(part, all));
  }
}
