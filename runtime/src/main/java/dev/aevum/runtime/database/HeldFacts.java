package dev.aevum.runtime.database;

import dev.aevum.runtime.term.Functor;
import dev.aevum.runtime.term.Variant;
import java.util.HashMap;
import java.util.Map;

/** The ground facts that one call has found to hold at its point, so that each answers once. */
final class HeldFacts {
  private final Functor functor;

  /** For each fact, whether a dated clause stated it. */
  private final Map<Variant, Boolean> held = new HashMap<>();

  HeldFacts(Functor functor) {
    this.functor = functor;
  }

  /** Notes a fact, and says whether it is an answer. Two undated facts never hide each other. */
  boolean admit(StoredClause fact, boolean othersFollow) {
    if (!othersFollow && held.isEmpty()) {
      return true;
    }
    Variant key = new Variant(functor.apply(fact.arguments));
    if (fact.validity != null) {
      return held.put(key, true) == null;
    }
    return !Boolean.TRUE.equals(held.putIfAbsent(key, false));
  }
}
