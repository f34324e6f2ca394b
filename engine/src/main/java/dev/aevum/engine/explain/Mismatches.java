package dev.aevum.engine.explain;

import dev.aevum.engine.sourcemap.Site;
import dev.aevum.runtime.machine.Machine;
import dev.aevum.runtime.term.Compound;
import dev.aevum.runtime.term.Copier;
import dev.aevum.runtime.term.Term;
import java.util.ArrayList;
import java.util.List;

/** Compares a failed call with the heads and the dates of its predicate. */
final class Mismatches {
  private static final int SCANS_PER_INFERENCE = 16;

  private final Machine m;
  private final Phrasing words;
  private final Box call;
  private final CandidateSearch heads;
  private final List<Candidate> matching = new ArrayList<>();

  Mismatches(Machine m, Phrasing words, Box call) {
    this.m = m;
    this.words = words;
    this.call = call;
    heads = call.heads(m);
    int scanned = 0;
    for (Candidate candidate : heads.candidates) {
      if (++scanned % SCANS_PER_INFERENCE == 0) {
        m.tick();
      }
      if (CandidateSearch.matches(m, call.called, candidate)) {
        matching.add(candidate);
      }
    }
  }

  /** Of the clauses that match but are out of date, the last to end and the first to start. */
  List<ExplanationStep> lapsed() {
    Candidate past = null;
    Candidate future = null;
    for (Candidate candidate : matching) {
      if (candidate.end() < call.span.start()) {
        past = past == null || candidate.end() > past.end() ? candidate : past;
      } else if (candidate.start() > call.span.end()) {
        future = future == null || candidate.start() < future.start() ? candidate : future;
      }
    }
    List<ExplanationStep> steps = new ArrayList<>();
    if (past != null) {
      steps.add(lapsed(past));
    }
    if (future != null) {
      boolean nearer =
          past != null && future.start() - call.span.end() < call.span.start() - past.end();
      steps.add(nearer ? 0 : steps.size(), lapsed(future));
    }
    return steps;
  }

  private ExplanationStep lapsed(Candidate clause) {
    boolean rule = clause.kind() == ExplanationStep.Kind.RULE;
    return step(ExplanationStep.Kind.MISS, rule ? call.called : Sketch.of(clause.head()), clause)
        .noting("this " + clause.noun() + " " + words.lapse(clause.span(), call.span));
  }

  private ExplanationStep step(ExplanationStep.Kind kind, Sketch goal, Candidate clause) {
    return ExplanationStep.of(kind, words.goal(goal), clause.place())
        .in(words.unit(clause, null), words.period(clause, null));
  }

  /** Says why a call failed that reached no body, and has no clause that is out of date. */
  ExplanationStep explain(ExplanationStep line) {
    if (!matching.isEmpty()) {
      Candidate first = matching.get(0);
      if (Site.Clause.STORED.equals(first.note())) {
        return line.noting("no stored object matches");
      }
      return step(ExplanationStep.Kind.MISS, call.called, first)
          .noting(first.indefinite() ? "this holds only at some unknown time in its period" : null);
    }
    if (!heads.exhaustive) {
      return line;
    }
    if (heads.complete && heads.candidates.isEmpty()) {
      return line.noting(call.stored == null ? null : "it has no facts or rules");
    }
    boolean rows =
        heads.candidates.stream().allMatch(each -> each.kind() == ExplanationStep.Kind.ROW);
    boolean rules =
        heads.candidates.stream().anyMatch(each -> each.kind() == ExplanationStep.Kind.RULE);
    String none = rules ? "no clause" : rows ? "no row" : "no fact";
    if (!(call.called.instance(m) instanceof Compound goal) || !heads.complete) {
      return line.noting(none + " has this key");
    }
    int arity = goal.functor.arity;
    boolean[] occurs = new boolean[arity];
    Candidate nearest = null;
    int nearestDiffers = 0;
    for (Candidate candidate : heads.candidates) {
      List<Integer> differing = new ArrayList<>();
      Term head = Copier.copy(candidate.head(), m);
      for (int i = 0; i < arity; i++) {
        boolean agrees = m.canUnify(goal.arg(i), ((Compound) head).arg(i));
        occurs[i] |= agrees;
        if (!agrees) {
          differing.add(i);
        }
      }
      // Keys come first and values last, so the later the difference, the nearer the fact.
      if (differing.size() == 1
          && differing.get(0) > nearestDiffers
          && candidate.kind() != ExplanationStep.Kind.RULE
          && !candidate.indefinite()
          && candidate.span().overlaps(call.span)) {
        nearest = candidate;
        nearestDiffers = differing.get(0);
      }
    }
    ExplanationStep step = line.noting(none + (rules ? " matches" : " has this key"));
    for (int i = arity - 1; i >= 0 && arity > 1; i--) {
      if (!occurs[i]) {
        String value =
            words.goal(call.called, ((Compound) call.called.term).arg(i), PinnedSpan.ALWAYS);
        step = line.noting(none + " has " + value + " as argument " + (i + 1));
      }
    }
    return nearest == null
        ? step
        : step.with(
            List.of(
                step(nearest.kind(), Sketch.of(nearest.head()), nearest).noting("the nearest")));
  }
}
