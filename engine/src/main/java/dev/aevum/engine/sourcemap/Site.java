package dev.aevum.engine.sourcemap;

import dev.aevum.runtime.index.Table;
import dev.aevum.runtime.term.Functor;
import dev.aevum.runtime.term.Term;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A part of the source at which a traced program reports. */
public sealed interface Site {
  /**
   * A predicate, or a goal in a body.
   *
   * @param written a test as its author wrote it; else empty
   * @param clauses the numbers of a predicate's clauses and tables
   */
  record Call(Role role, @Nullable Place place, String written, List<Integer> clauses)
      implements Site {
    /** For a call that has no place in the source. */
    public static Call of(Role role) {
      return new Call(role, null, "", List.of());
    }
  }

  /**
   * A clause.
   *
   * @param head detached
   * @param unit its name, or {@code []}
   * @param start with the end, the period as far as it is known when compiling
   */
  record Clause(
      Term head,
      Term unit,
      Place place,
      boolean isRule,
      boolean indefinite,
      long start,
      long end,
      @Nullable String note)
      implements Site {
    /** The note of a clause that stands for the objects of a class. */
    public static final String STORED = "from the store";
  }

  /** A run of facts that was compiled to a table. */
  final class Rows implements Site {
    public final Term unit;
    public final Places places;

    /** The table that the traced code opened, once that has run. */
    public volatile @Nullable Table table;

    public Rows(Term unit, Places places) {
      this.unit = unit;
      this.places = places;
    }
  }

  /** The first clauses of a dynamic predicate in the unit with a number. */
  record Stored(int unit, Functor functor, Places places) implements Site {}
}
