package dev.aevum.compiler.check;

import dev.aevum.compiler.check.history.DeadRules;
import dev.aevum.compiler.check.history.HistoryChecks;
import dev.aevum.compiler.check.history.Lifetimes;
import dev.aevum.compiler.check.history.PointSet;
import dev.aevum.compiler.check.history.SourceDates;
import dev.aevum.compiler.check.use.Constructs;
import dev.aevum.compiler.check.use.Findings;
import dev.aevum.compiler.check.use.Flows;
import dev.aevum.compiler.check.use.RunTimePredicates;
import dev.aevum.compiler.check.use.Uses;
import dev.aevum.compiler.check.use.Vocabulary;
import dev.aevum.compiler.diagnostic.Diagnostics;
import dev.aevum.compiler.link.Library;
import dev.aevum.compiler.source.Predicate;
import dev.aevum.compiler.source.SourceProgram;
import dev.aevum.runtime.timeline.Timeline;

/**
 * The checks that follow a whole program through time. They read every fact, and one depends on the
 * day, so no build runs them.
 */
public final class TimeChecks {
  private TimeChecks() {}

  /** Checks a program that has no errors. */
  public static void run(
      SourceProgram program,
      Library library,
      Constructs constructs,
      Review review,
      Diagnostics diagnostics) {
    Vocabulary vocabulary = new Vocabulary(program, Checks.provided(library), constructs);
    Uses uses = Uses.of(program, vocabulary);
    Flows flows = new Flows(program, uses, vocabulary);
    RunTimePredicates asserted = new RunTimePredicates(program, uses, vocabulary);
    SourceDates dates = new SourceDates(program.zonedTimeline());
    Lifetimes lifetimes = new Lifetimes(vocabulary, asserted, dates);
    PointSet soon = soon(dates, review);
    for (Predicate predicate : program.predicates()) {
      // A test may well ask for what never holds.
      if (predicate.module().isForTests()) {
        continue;
      }
      Findings findings = new Findings(predicate.functor(), review.capped(), diagnostics);
      new HistoryChecks(predicate, dates, lifetimes, flows, findings).check(soon);
      new DeadRules(lifetimes, dates, findings).check(predicate);
      findings.finish("--all shows them");
    }
  }

  /** The points that pass within the horizon, on a timeline that follows the calendar. */
  private static PointSet soon(SourceDates dates, Review review) {
    if (!dates.are("date") && !dates.are("datetime") && !dates.are("integer")) {
      return PointSet.NONE;
    }
    Timeline timeline = dates.timeline();
    return PointSet.between(
        timeline.now(review.now()), timeline.now(review.now().plus(review.horizon())) - 1);
  }
}
