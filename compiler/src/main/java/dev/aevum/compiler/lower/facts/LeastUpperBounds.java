package dev.aevum.compiler.lower.facts;

import dev.aevum.compiler.source.DatedFact;
import dev.aevum.engine.time.join.Joins;
import dev.aevum.runtime.term.VarSource;
import java.util.ArrayList;
import java.util.List;

/** Joins the periods of a unit's temporal conditions: algorithms 1 and 2 of the TCxLP thesis. */
public final class LeastUpperBounds {
  private LeastUpperBounds() {}

  /**
   * The conditions with maximal periods, each in the place of the first that it absorbs. Heads may
   * hold variables; those of the results are fresh.
   */
  public static List<DatedFact> of(List<DatedFact> conditions) {
    Joins joins = new Joins();
    conditions.forEach(fact -> joins.add(fact.head(), fact.start(), fact.end()));
    VarSource variables = new VarSource();
    List<DatedFact> bounds = new ArrayList<>();
    for (Joins.Joined joined : joins.maximal()) {
      int line = conditions.get(joined.isImplied() ? 0 : joined.first()).line();
      bounds.add(
          new DatedFact(joined.term().instance(variables), joined.start(), joined.end(), line));
    }
    return bounds;
  }
}
