package dev.aevum.runtime.explain;

import dev.aevum.runtime.index.Table;
import dev.aevum.runtime.sourcemap.Place;
import dev.aevum.runtime.sourcemap.Site;
import dev.aevum.runtime.term.Functor;
import dev.aevum.runtime.term.Term;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A clause or a row, as an explanation knows it.
 *
 * @param head detached
 * @param unit the name of its unit, or {@code []}
 * @param place null if it was asserted or given as input
 * @param indefinite whether it is annotated {@code in}
 */
public record Candidate(
    Step.Kind kind,
    Term head,
    Term unit,
    @Nullable Place place,
    boolean indefinite,
    long start,
    long end) {

  static Candidate of(Site.Clause clause) {
    return new Candidate(
        kindOf(clause.place(), clause.isRule()),
        clause.head(),
        clause.unit(),
        clause.place(),
        clause.indefinite(),
        clause.start(),
        clause.end());
  }

  static Candidate of(Site.Rows rows, Table table, Functor functor, int row) {
    Place place = rows.places.get(row);
    return new Candidate(
        kindOf(place, false),
        functor.apply(Arrays.copyOf(table.arguments(row), functor.arity)),
        rows.unit,
        place,
        false,
        table.start(row),
        table.end(row));
  }

  public static Step.Kind kindOf(@Nullable Place place, boolean isRule) {
    return isRule
        ? Step.Kind.RULE
        : place != null && place.isRow() ? Step.Kind.ROW : Step.Kind.FACT;
  }

  Span span() {
    return new Span(start, end, null);
  }

  /** What a note calls it. */
  String noun() {
    return switch (kind) {
      case RULE -> "rule";
      case ROW -> "row";
      default -> "fact";
    };
  }
}
