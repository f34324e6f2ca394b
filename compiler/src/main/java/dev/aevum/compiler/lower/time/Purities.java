package dev.aevum.compiler.lower.time;

import dev.aevum.compiler.source.Clause;
import dev.aevum.compiler.source.Definition;
import dev.aevum.compiler.source.Predicate;
import dev.aevum.compiler.source.SourceProgram;
import dev.aevum.engine.goal.Purity;
import dev.aevum.runtime.term.Functor;
import dev.aevum.runtime.time.Annotation;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Works out how pure the program's predicates are, as far as dated clauses ask. */
public final class Purities implements Purity.Oracle {
  private final Map<Functor, List<Predicate>> definitions = new HashMap<>();
  private final Map<Functor, Purity> known = new HashMap<>();

  private final boolean indefinite;

  public Purities(SourceProgram source) {
    indefinite =
        !source.declarations("class").isEmpty()
            || source.predicates().stream().anyMatch(Purities::mayBeIndefinite);
    for (Predicate predicate : source.predicates()) {
      definitions.computeIfAbsent(predicate.functor(), unused -> new ArrayList<>()).add(predicate);
    }
  }

  private static boolean mayBeIndefinite(Predicate predicate) {
    return predicate.isDynamic()
        || predicate.definitions().stream()
            .anyMatch(
                definition ->
                    definition instanceof Clause clause
                        && clause.dating() != null
                        && clause.dating().kind() == Annotation.IN);
  }

  @Override
  public boolean allowsIndefinite() {
    return indefinite;
  }

  @Override
  public boolean defines(Functor functor) {
    return definitions.containsKey(functor);
  }

  @Override
  public boolean hasConditions(Functor unit) {
    return defines(unit);
  }

  @Override
  public @Nullable Purity of(Functor functor) {
    return definitions.containsKey(functor)
        ? known.computeIfAbsent(functor, this::worstReachable)
        : null;
  }

  private Purity worstReachable(Functor root) {
    Set<Functor> reached = new HashSet<>(List.of(root));
    Deque<Functor> pending = new ArrayDeque<>(reached);
    EnumSet<Purity> found = EnumSet.of(Purity.LOGICAL);
    Purity.Oracle following =
        functor -> {
          if (!definitions.containsKey(functor)) {
            return null;
          }
          if (!known.containsKey(functor) && reached.add(functor)) {
            pending.add(functor);
          }
          return known.getOrDefault(functor, Purity.LOGICAL);
        };
    while (!pending.isEmpty() && !found.contains(Purity.PRUNING)) {
      for (Predicate predicate : definitions.getOrDefault(pending.remove(), List.of())) {
        for (Definition definition : predicate.definitions()) {
          if (definition instanceof Clause clause) {
            Purity.walk(clause.body(), following, (goal, purity) -> found.add(purity));
          }
        }
      }
    }
    return Collections.max(found);
  }
}
