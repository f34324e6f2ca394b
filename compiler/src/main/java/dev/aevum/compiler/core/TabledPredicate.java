package dev.aevum.compiler.core;

import dev.aevum.runtime.term.Functor;
import dev.aevum.runtime.term.Term;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A predicate whose calls go through tables.
 *
 * @param entry what calls reach
 * @param clauses what fills the tables
 */
public record TabledPredicate(
    Functor functor, CorePredicate entry, CorePredicate clauses, List<Aggregate> aggregates) {
  /**
   * An aggregated argument.
   *
   * @param mode as the runtime reads it
   * @param join the predicate that makes one value of two, if the mode names one
   * @param ordered whether the result depends on the order in which the values come
   */
  public record Aggregate(int position, Term mode, @Nullable CorePredicate join, boolean ordered) {}
}
