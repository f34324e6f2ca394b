package dev.aevum.compiler.check.history;

import dev.aevum.compiler.check.use.Findings;
import dev.aevum.compiler.check.use.Flows;
import dev.aevum.compiler.diagnostic.Concern;
import dev.aevum.compiler.diagnostic.Position;
import dev.aevum.compiler.diagnostic.Warning;
import dev.aevum.compiler.diagnostic.Wording;
import dev.aevum.compiler.source.Clause;
import dev.aevum.compiler.source.Definition;
import dev.aevum.compiler.source.Key;
import dev.aevum.compiler.source.Predicate;
import dev.aevum.compiler.source.Rows;
import dev.aevum.compiler.source.TableOrigin;
import dev.aevum.runtime.term.Compound;
import dev.aevum.runtime.term.StandardOrder;
import dev.aevum.runtime.term.Subterms;
import dev.aevum.runtime.term.Term;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** Warns of gaps, conflicting overlaps and approaching ends among the facts of one predicate. */
public final class HistoryChecks {
  private final Predicate predicate;
  private final SourceDates dates;
  private final Lifetimes lifetimes;
  private final Flows flows;
  private final Findings findings;
  private final @Nullable Key declared;

  /** The clauses that are not ground facts. Any of them may fill a gap. */
  private final List<Clause> rules = new ArrayList<>();

  public HistoryChecks(
      Predicate predicate, SourceDates dates, Lifetimes lifetimes, Flows flows, Findings findings) {
    this.predicate = predicate;
    this.dates = dates;
    this.lifetimes = lifetimes;
    this.flows = flows;
    this.findings = findings;
    this.declared = declaredKey(predicate);
  }

  private static @Nullable Key declaredKey(Predicate predicate) {
    Key key = predicate.key();
    for (Definition definition : predicate.definitions()) {
      if (key == null && definition instanceof Rows rows && rows.table() != null) {
        key = rows.table().key();
      }
    }
    return key;
  }

  /** Makes all the checks. A value is about to expire if its last point is one of those given. */
  public void check(PointSet soon) {
    if (declared == null && !(predicate.isDated() && lifetimes.isFixed(predicate))) {
      return;
    }
    List<DatedRow> spans = DatedRow.of(predicate, dates, rules);
    if (declared != null) {
      Histories histories = new Histories(spans, declared.arguments());
      histories.conflicts.forEach(pair -> overlap(histories, pair));
      histories.gaps.forEach(pair -> gap(histories, pair));
      histories.lasts().forEach(last -> expiry(histories, last, soon));
      return;
    }
    UnendedAmounts.among(predicate, spans, flows).forEach(this::notEnded);
    GuessedKey guess = GuessedKey.of(predicate, spans, dates);
    if (guess != null) {
      Histories histories = guess.histories;
      histories.gaps.stream().filter(guess::looksWrong).forEach(pair -> gap(histories, pair));
      if (guess.shouldLast()) {
        histories.lasts().forEach(last -> expiry(histories, last, soon));
      }
    }
  }

  private void gap(Histories histories, Histories.Succession pair) {
    DatedRow before = pair.earlier();
    DatedRow after = pair.later();
    PointSet open =
        uncovered(histories, before, PointSet.between(before.end() + 1, after.start() - 1));
    if (!open.isEmpty()) {
      findings.add(
          concern(Warning.GAP, histories, before, open.start(0)),
          before.position(),
          () -> subject(histories, before) + " has no value " + dates.periods(open),
          () ->
              "this holds until "
                  + dates.point(before.end())
                  + (isExclusive(before) ? " (its end is exclusive)" : "")
                  + ", and "
                  + Wording.place(after.position(), before.position())
                  + " from "
                  + dates.point(after.start()));
    }
  }

  private void overlap(Histories histories, Histories.Succession pair) {
    DatedRow first = pair.earlier();
    DatedRow second = pair.later();
    long end = Math.min(first.end(), second.end());
    boolean handover =
        first.table() != null
            && !isExclusive(first)
            && pair.distance() == -1
            && first.start() < end;
    findings.add(
        concern(Warning.OVERLAP, histories, second, second.start()),
        second.position(),
        () -> subject(histories, second) + " has two values " + dates.period(second.start(), end),
        () ->
            Wording.place(first.position(), second.position())
                + " gives "
                + Wording.value(first.head())
                + (handover ? "; if a row no longer holds at its end, add end(exclusive)" : ""));
  }

  private void notEnded(UnendedAmounts.Found found) {
    Histories histories = found.histories();
    DatedRow old = found.pair().earlier();
    DatedRow next = found.pair().later();
    findings.add(
        concern(Warning.NOT_ENDED, histories, old, next.start()),
        old.position(),
        () ->
            subject(histories, old)
                + " has two values "
                + dates.period(next.start(), next.end())
                + ": this one never ends, and "
                + Wording.place(next.position(), old.position())
                + " gives "
                + Wording.value(next.head()),
        () ->
            dates.timeline().isDense()
                ? "end this one where the next starts"
                : "end this one "
                    + (isExclusive(old)
                        ? "with " + dates.point(next.start())
                        : dates.period(next.start() - 1, next.start() - 1)));
  }

  private void expiry(Histories histories, DatedRow last, PointSet soon) {
    long end = last.end();
    if (!soon.and(PointSet.between(end, end)).isEmpty()
        && !uncovered(histories, last, PointSet.between(end + 1, end + 1)).isEmpty()) {
      findings.add(
          concern(Warning.EXPIRING, histories, last, end),
          last.position(),
          () -> subject(histories, last) + " has no value after " + dates.point(end),
          () -> "add the value that holds from " + dates.point(end + 1));
    }
  }

  /** Those of some points at which a call reaches the predicate, and no rule may serve a key. */
  private PointSet uncovered(Histories histories, DatedRow span, PointSet points) {
    PointSet open = points.and(lifetimes.reachable(predicate));
    for (Clause rule : rules) {
      if (histories.arguments.stream().allMatch(i -> mayMatch(rule, span, i))) {
        open = open.without(dates.of(rule));
      }
    }
    return open;
  }

  private static boolean mayMatch(Clause rule, DatedRow span, int argument) {
    Term written = ((Compound) rule.head()).arg(argument);
    return !Subterms.isGround(written) || StandardOrder.identical(written, span.argument(argument));
  }

  private static boolean isExclusive(DatedRow span) {
    TableOrigin table = span.table();
    return table != null && table.exclusive();
  }

  private Concern concern(Warning kind, Histories histories, DatedRow span, long point) {
    List<String> subjects = new ArrayList<>();
    histories.key(span).forEach(part -> subjects.add(Wording.value(part)));
    subjects.add(dates.quoted(point));
    List<Position> directives = new ArrayList<>();
    if (span.source() instanceof Rows rows) {
      directives.add(rows.position());
    }
    if (declared != null) {
      directives.add(declared.position());
    }
    return new Concern(kind, subjects, directives);
  }

  /** The goal that asks for the key of a fact, as in {@code rate(de, _)}. */
  private String subject(Histories histories, DatedRow span) {
    StringJoiner arguments = new StringJoiner(", ", "(", ")").setEmptyValue("");
    for (int i = 0; i < predicate.functor().arity; i++) {
      arguments.add(histories.arguments.contains(i) ? Wording.value(span.argument(i)) : "_");
    }
    StringJoiner cells = new StringJoiner(", ", " for ", "").setEmptyValue("");
    span.keyCells().forEach(cell -> cells.add(Wording.value(cell)));
    return Wording.value(predicate.functor().name) + arguments + cells;
  }
}
