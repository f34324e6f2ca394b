package dev.aevum.compiler.check.history;

import dev.aevum.compiler.diagnostic.Position;
import dev.aevum.compiler.source.Clause;
import dev.aevum.compiler.source.DatedFact;
import dev.aevum.compiler.source.Definition;
import dev.aevum.compiler.source.FactList;
import dev.aevum.compiler.source.Predicate;
import dev.aevum.compiler.source.Rows;
import dev.aevum.compiler.source.StatedFacts;
import dev.aevum.compiler.source.TableOrigin;
import dev.aevum.runtime.term.Compound;
import dev.aevum.runtime.term.StandardOrder;
import dev.aevum.runtime.term.Term;
import dev.aevum.runtime.time.Annotation;
import dev.aevum.runtime.time.Span;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/**
 * A ground fact or a row, with its period.
 *
 * @param line that of a row in its table
 */
record DatedRow(Term head, Span period, Definition source, int line) {
  /** The ground facts and rows of a predicate, by start, and its other clauses. */
  static List<DatedRow> of(Predicate predicate, SourceDates dates, List<Clause> others) {
    return chosen(stated(predicate, dates, others), row -> true);
  }

  /** Likewise, but only those that may hold together with an identical one. */
  static List<DatedRow> mayRepeat(Predicate predicate, SourceDates dates) {
    List<StatedFacts> stated = stated(predicate, dates, new ArrayList<>());
    return chosen(stated, FactList.of(stated).mayRepeat()::get);
  }

  private static List<StatedFacts> stated(
      Predicate predicate, SourceDates dates, List<Clause> others) {
    List<StatedFacts> stated = new ArrayList<>();
    for (Definition definition : predicate.definitions()) {
      if (definition instanceof Rows rows) {
        stated.add(new StatedFacts(rows, rows.facts()));
      } else if (definition instanceof Clause clause) {
        PointSet period = dates.of(clause);
        if (!clause.isGroundFact()
            || (clause.dating() != null && clause.dating().kind() == Annotation.IN)) {
          others.add(clause);
        } else if (!period.isEmpty()) {
          stated.add(
              new StatedFacts(
                  clause,
                  List.of(new DatedFact(clause.head(), period.start(0), period.end(0), 0))));
        }
      }
    }
    return stated;
  }

  private static List<DatedRow> chosen(List<StatedFacts> stated, IntPredicate wanted) {
    List<DatedRow> dated = new ArrayList<>();
    int number = 0;
    for (StatedFacts part : stated) {
      for (int i = 0; i < part.facts().size(); i++) {
        if (wanted.test(number++)) {
          DatedFact row = part.facts().get(i);
          dated.add(
              new DatedRow(
                  row.head(), new Span(row.start(), row.end()), part.source(), row.line()));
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
