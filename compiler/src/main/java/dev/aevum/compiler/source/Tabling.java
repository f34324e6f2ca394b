package dev.aevum.compiler.source;

import dev.aevum.runtime.term.Functor;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The {@code table} declaration of a predicate.
 *
 * @param aggregates the arguments whose answers subsume one another, from the left
 */
public record Tabling(List<Aggregate> aggregates, Written written, Clause.Scope scope) {
  /** How the values of an argument are combined. */
  public enum Mode {
    MIN,
    MAX,
    FIRST,
    LAST,
    LATTICE,
    PO
  }

  /**
   * An argument with a mode.
   *
   * @param position counted from 0
   * @param predicate the join of a lattice, or a partial order; null for the other modes
   */
  public record Aggregate(int position, Mode mode, @Nullable Functor predicate) {}
}
