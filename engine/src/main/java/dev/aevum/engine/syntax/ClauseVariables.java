package dev.aevum.engine.syntax;

import dev.aevum.runtime.term.Var;
import dev.aevum.runtime.term.VarSource;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;

/** The variables of one clause. */
final class ClauseVariables {
  private final VarSource source;
  private final Map<String, Var> named = new LinkedHashMap<>();
  private final Map<Var, Integer> firstOffsets = new HashMap<>();
  private final Set<Var> repeated = new HashSet<>();

  ClauseVariables(VarSource source) {
    this.source = source;
  }

  Var occurrence(String name, int offset) {
    Var variable = named.get(name);
    if (variable != null) {
      repeated.add(variable);
      return variable;
    }
    variable = source.newVar();
    firstOffsets.put(variable, offset);
    if (!name.equals("_")) {
      named.put(name, variable);
    }
    return variable;
  }

  boolean isEmpty() {
    return firstOffsets.isEmpty();
  }

  Map<String, Var> named() {
    return Collections.unmodifiableMap(named);
  }

  Map<String, Var> singletons() {
    Map<String, Var> singletons = new LinkedHashMap<>(named);
    singletons.values().removeAll(repeated);
    return singletons;
  }

  int firstOffset(Var variable, int otherwise) {
    return firstOffsets.getOrDefault(variable, otherwise);
  }
}
