package dev.aevum.compiler.check;

import dev.aevum.compiler.diagnostic.Position;
import dev.aevum.compiler.source.Clause;
import dev.aevum.compiler.source.Definition;
import dev.aevum.compiler.source.Fact;
import dev.aevum.compiler.source.Predicate;
import dev.aevum.compiler.source.Rows;
import dev.aevum.compiler.source.Table;
import dev.aevum.runtime.term.Compound;
import dev.aevum.runtime.term.StandardOrder;
import dev.aevum.runtime.term.Term;
import dev.aevum.runtime.time.Annotation;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A ground fact or a row, with its period.
 *
 * @param line that of a row in its table
 */
record Span(Term head, long start, long end, Definition source, int line) {
  /** The ground facts and rows of a predicate, by start, and its other clauses. */
  static List<Span> of(Predicate predicate, Dates dates, List<Clause> others) {
    List<Span> spans = new ArrayList<>();
    for (Definition definition : predicate.definitions()) {
      if (definition instanceof Rows rows) {
        for (Fact row : rows.facts()) {
          spans.add(new Span(row.head(), row.start(), row.end(), rows, row.line()));
        }
      } else if (definition instanceof Clause clause) {
        Points period = dates.of(clause);
        if (!clause.isGroundFact()
            || (clause.dating() != null && clause.dating().kind() == Annotation.IN)) {
          others.add(clause);
        } else if (!period.isEmpty()) {
          spans.add(new Span(clause.head(), period.start(0), period.end(0), clause, 0));
        }
      }
    }
    spans.sort(Comparator.comparingLong(Span::start));
    return spans;
  }

  @Nullable Table table() {
    return source instanceof Rows rows ? rows.table() : null;
  }

  Position position() {
    Table table = table();
    return table == null
        ? source.position()
        : new Position(table.file(), table.file().lineStart(line));
  }

  Term argument(int index) {
    return ((Compound) head).arg(index);
  }

  /** Its cells in the key columns that are not arguments. */
  List<Term> keyCells() {
    Table table = table();
    return table == null ? List.of() : table.keyCells().getOrDefault(line, List.of());
  }

  boolean saysTheSameAs(Span other) {
    return StandardOrder.identical(head, other.head);
  }
}
