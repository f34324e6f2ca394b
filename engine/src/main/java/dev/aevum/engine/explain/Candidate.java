package dev.aevum.engine.explain;

import dev.aevum.engine.sourcemap.Place;
import dev.aevum.engine.sourcemap.Site;
import dev.aevum.runtime.index.Table;
import dev.aevum.runtime.term.Functor;
import dev.aevum.runtime.term.Term;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A clause or a table row that a call might use, with what an explanation shows of it.
 *
 * @param head detached
 * @param unit the name of its unit, or {@code []}
 * @param place null if it was asserted or given as input
 * @param indefinite whether it is annotated {@code in}
 */
public record Candidate(
    ExplanationStep.Kind kind,
    Term head,
    Term unit,
    @Nullable Place place,
    boolean indefinite,
    long start,
    long end,
    @Nullable String note) {

  static Candidate of(Site.Clause clause) {
    return new Candidate(
        kindOf(clause.place(), clause.isRule()),
        clause.head(),
        clause.unit(),
        clause.place(),
        clause.indefinite(),
        clause.start(),
        clause.end(),
        clause.note());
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
        table.end(row),
        null);
  }

  public static ExplanationStep.Kind kindOf(@Nullable Place place, boolean isRule) {
    return isRule
        ? ExplanationStep.Kind.RULE
        : place != null && place.isRow() ? ExplanationStep.Kind.ROW : ExplanationStep.Kind.FACT;
  }

  /**
   * As far as it is valid within a period, which may be that of a clause that it is joined with.
   */
  Candidate within(PinnedSpan period, @Nullable Place joined) {
    return new Candidate(
        kind,
        head,
        unit,
        place,
        indefinite,
        Math.max(start, period.start()),
        Math.min(end, period.end()),
        joined == null ? note : (note == null ? "with " : note + ", ") + joined);
  }

  /** Whether it is, or is already joined with, the clause at a place. */
  boolean mentions(Place other) {
    return other.equals(place) || (note != null && (note + ",").contains(" " + other + ","));
  }

  PinnedSpan span() {
    return new PinnedSpan(start, end, null);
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
