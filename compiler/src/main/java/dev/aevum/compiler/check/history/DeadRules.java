package dev.aevum.compiler.check.history;

import dev.aevum.compiler.check.use.Findings;
import dev.aevum.compiler.diagnostic.Concern;
import dev.aevum.compiler.diagnostic.Position;
import dev.aevum.compiler.diagnostic.Warning;
import dev.aevum.compiler.diagnostic.Wording;
import dev.aevum.compiler.source.Clause;
import dev.aevum.compiler.source.Definition;
import dev.aevum.compiler.source.Predicate;
import dev.aevum.compiler.source.Written;
import dev.aevum.engine.theory.unit.TheoryUnits;
import dev.aevum.runtime.term.Atom;
import dev.aevum.runtime.term.Functor;

/** Warns of clauses that are certain to hold at no time, because their periods do not meet. */
public final class DeadRules {
  private final Lifetimes lifetimes;
  private final SourceDates dates;
  private final Findings findings;

  public DeadRules(Lifetimes lifetimes, SourceDates dates, Findings findings) {
    this.lifetimes = lifetimes;
    this.dates = dates;
    this.findings = findings;
  }

  public void check(Predicate predicate) {
    // What the body of a theory's clause calls depends on the expression that it is part of.
    if (TheoryUnits.theoryOf(predicate.home().name()) != null) {
      return;
    }
    PointSet reachable = lifetimes.reachable(predicate);
    for (Definition definition : predicate.definitions()) {
      if (definition instanceof Clause clause
          && (clause.body() != Atom.TRUE || !reachable.isAll())) {
        check(predicate, clause, reachable);
      }
    }
  }

  private void check(Predicate predicate, Clause clause, PointSet reachable) {
    PointSet dated = dates.of(clause);
    if (dated.isEmpty() || reachable.isEmpty()) {
      return;
    }
    PointSet own = dated.and(reachable);
    if (own.isEmpty()) {
      warn(
          clause,
          clause.position(),
          "it is dated "
              + dates.periods(dated)
              + ", and its unit is in force only "
              + dates.periods(reachable));
      return;
    }
    Lifetimes.Place place = Lifetimes.Place.of(predicate, clause);
    PointSet left = own;
    for (Written goal : Written.body(clause).conjuncts()) {
      PointSet holds = lifetimes.of(goal, place);
      if (left.and(holds).isEmpty()) {
        warn(clause, goal.position(), reason(goal, place, holds, own, left));
        return;
      }
      left = left.and(holds);
    }
  }

  private String reason(
      Written goal, Lifetimes.Place place, PointSet holds, PointSet own, PointSet left) {
    Lifetimes.Asked asked = lifetimes.asked(goal, place);
    if (asked != null) {
      return "this goal is asked "
          + dates.periods(asked.at())
          + ", and can hold only "
          + dates.periods(asked.holds());
    }
    if (holds.isEmpty()) {
      return "the parts of " + goal.text() + " hold at no common time";
    }
    String before =
        own.and(holds).isEmpty()
            ? "it applies " + dates.periods(own)
            : "up to here it can hold only " + dates.periods(left);
    return before + ", and " + goal.text() + " can hold only " + dates.periods(holds);
  }

  private void warn(Clause clause, Position position, String reason) {
    findings.add(
        Concern.of(Warning.NEVER_HOLDS),
        position,
        () ->
            "this clause of "
                + Wording.indicator(Functor.of(clause.head()))
                + " never holds: "
                + reason,
        () -> null);
  }
}
