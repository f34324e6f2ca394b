package dev.aevum.compiler.check.history;

import dev.aevum.compiler.diagnostic.Position;
import dev.aevum.compiler.source.Clause;
import dev.aevum.compiler.source.DatedFact;
import dev.aevum.compiler.source.Definition;
import dev.aevum.compiler.source.Predicate;
import dev.aevum.compiler.source.Rows;
import dev.aevum.compiler.source.TableOrigin;
import dev.aevum.runtime.term.Compound;
import dev.aevum.runtime.term.StandardOrder;
import dev.aevum.runtime.term.Term;
import dev.aevum.runtime.time.Annotation;
import dev.aevum.runtime.time.Span;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A ground fact or a row, with its period.
 *
 * @param line that of a row in its table
 */
record DatedRow(Term head, Span period, Definition source, int line) {
  /** The ground facts and rows of a predicate, by start, and its other clauses. */
  static List<DatedRow> of(Predicate predicate, SourceDates dates, List<Clause> others) {
    List<DatedRow> dated = new ArrayList<>();
    for (Definition definition : predicate.definitions()) {
      if (definition instanceof Rows rows) {
        for (DatedFact row : rows.facts()) {
          dated.add(new DatedRow(row.head(), new Span(row.start(), row.end()), rows, row.line()));
        }
      } else if (definition instanceof Clause clause) {
        PointSet period = dates.of(clause);
        if (!clause.isGroundFact()
            || (clause.dating() != null && clause.dating().kind() == Annotation.IN)) {
          others.add(clause);
        } else if (!period.isEmpty()) {
          dated.add(
              new DatedRow(clause.head(), new Span(period.start(0), period.end(0)), clause, 0));
        }
      }
    }
    dated.sort(Comparator.comparingLong(DatedRow::start));
    return dated;
  }

  long start() {
    return period.start();
  }

  long end() {
    return period.end();
  }

  @Nullable TableOrigin table() {
    return source instanceof Rows rows ? rows.table() : null;
  }

  Position position() {
    TableOrigin table = table();
    return table == null
        ? source.position()
        : new Position(table.file(), table.file().lineStart(line));
  }

  Term argument(int index) {
    return ((Compound) head).arg(index);
  }

  /** Its cells in the key columns that are not arguments. */
  List<Term> keyCells() {
    TableOrigin table = table();
    return table == null ? List.of() : table.keyCells().getOrDefault(line, List.of());
  }

  boolean saysTheSameAs(DatedRow other) {
    return StandardOrder.identical(head, other.head);
  }
}
