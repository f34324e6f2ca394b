package dev.aevum.engine.explain;

import dev.aevum.engine.quantity.QuantityPart;
import dev.aevum.engine.sourcemap.Role;
import dev.aevum.runtime.machine.Machine;
import dev.aevum.runtime.term.Compound;
import dev.aevum.runtime.term.Functor;
import dev.aevum.runtime.term.StandardOrder;
import dev.aevum.runtime.term.Term;
import dev.aevum.runtime.time.Annotation;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Turns proofs into steps, down to a depth. */
final class ProofSteps {
  private static final Functor HISTORY = Functor.of("timeline", 3);
  private static final Functor DURING = Functor.of("during", 2);
  private static final Functor NOT = Functor.of("\\+", 1);

  /** Why a negated goal fails is a side issue, so it gets few levels. */
  private static final int DENIAL_LEVELS = 2;

  private final Machine m;
  private final Phrasing words;
  private final Allowance allowance;
  final MissSteps misses;

  ProofSteps(Machine m, Phrasing words, Allowance allowance) {
    this.m = m;
    this.words = words;
    this.allowance = allowance;
    misses = new MissSteps(m, words, allowance, this);
  }

  /** The steps of a conjunction, each with so many levels beneath it. */
  List<ExplanationStep> parts(Proof whole, int levels) {
    List<ExplanationStep> steps = new ArrayList<>();
    for (Proof part : whole.parts()) {
      if (part.site().role() == Role.CONDITION && part.holds() && part.omitted() != Proof.UNKNOWN) {
        steps.addAll(parts(part, levels));
      } else {
        steps.add(step(part, levels));
      }
    }
    if (whole.omitted() > 0) {
      steps.add(ExplanationStep.omitted(whole.omitted() + " more steps"));
    }
    return steps;
  }

  ExplanationStep step(Proof proof, int levels) {
    ExplanationStep line = line(proof);
    if (proof.site().role() == Role.NEGATION || !proof.holds()) {
      return denial(proof, line, Math.min(levels, DENIAL_LEVELS));
    }
    if (proof.parts().isEmpty() && proof.solutions().isEmpty()) {
      return proof.omitted() == Proof.UNKNOWN ? unrecorded(proof, line) : line;
    }
    if (levels == 0 || allowance.isSpent()) {
      return line.with(List.of(ExplanationStep.omitted("the proof is cut here")));
    }
    List<ExplanationStep> steps =
        proof.solutions().isEmpty() ? parts(proof, levels - 1) : solutions(proof, levels - 1);
    boolean relays =
        proof.clause() == null && steps.size() == 1 && steps.get(0).goal().equals(line.goal());
    return relays ? steps.get(0) : line.with(steps);
  }

  /** A proof without what it rests on. */
  ExplanationStep line(Proof proof) {
    allowance.spend();
    Role role = proof.site().role();
    ExplanationStep.Kind kind =
        switch (role) {
          case PREDICATE, TABLED, TABLE_CLAUSES -> ExplanationStep.Kind.RULE;
          case CONDITIONS -> ExplanationStep.Kind.UNIT;
          case NEGATION -> ExplanationStep.Kind.NEGATION;
          case CONDITION ->
              proof.holds() ? ExplanationStep.Kind.GROUP : ExplanationStep.Kind.NEGATION;
          case ANNOTATION -> ExplanationStep.Kind.TIME;
          case QUERY -> ExplanationStep.Kind.GROUP;
          default -> ExplanationStep.Kind.LIBRARY;
        };
    String goal = words.goal(proof.goal(), shown(proof), proof.span());
    if (role == Role.CONDITIONS && !proof.holds()) {
      return misses.unitNotInForce(goal, proof.failures());
    }
    Use use = proof.clause();
    Candidate clause = use == null ? null : use.candidate(m, proof.goal(), proof.span());
    if (clause == null) {
      return ExplanationStep.of(kind, goal, proof.site().place());
    }
    boolean unit = role == Role.CONDITIONS;
    return ExplanationStep.of(
            unit || (clause.kind() == ExplanationStep.Kind.FACT && !proof.parts().isEmpty())
                ? kind
                : clause.kind(),
            goal,
            clause.place())
        .in(unit ? null : words.unit(clause, use), words.period(clause, use))
        .noting(
            unit
                ? "this unit is in force"
                : use != null && use.note() != null ? use.note() : note(clause));
  }

  private static Term shown(Proof proof) {
    Term goal = proof.goal().term;
    if (proof.site().role() == Role.ANNOTATION && goal.has(HISTORY)) {
      return DURING.apply(((Compound) goal).arg(0), ((Compound) goal).arg(2));
    }
    return proof.site().role() == Role.CONDITION && !proof.holds() ? NOT.apply(goal) : goal;
  }

  private static @Nullable String note(Candidate clause) {
    if (clause.note() != null) {
      return clause.note();
    }
    if (QuantityPart.named(Functor.of(clause.head())) == QuantityPart.DEFAULT) {
      return "default";
    }
    if (clause.indefinite()) {
      return "at some time in its period";
    }
    return clause.place() == null && clause.kind() != ExplanationStep.Kind.INPUT
        ? "asserted"
        : null;
  }

  private static ExplanationStep unrecorded(Proof proof, ExplanationStep line) {
    return switch (proof.site().role()) {
      case TABLED -> line.noting("from its table");
      case PREDICATE, TABLE_CLAUSES, CONDITION, ANNOTATION, FORALL, ALL_SOLUTIONS, SOME_SOLUTIONS ->
          proof.clause() != null && line.kind() != ExplanationStep.Kind.RULE
              ? line
              : line.with(List.of(ExplanationStep.omitted("the proof is cut here")));
      default -> line;
    };
  }

  /** A reason that only repeats the goal becomes its note, or goes. */
  private ExplanationStep denial(Proof proof, ExplanationStep line, int levels) {
    if (line.kind() == ExplanationStep.Kind.UNIT || levels == 0) {
      return line;
    }
    List<ExplanationStep> why = misses.of(proof.failures(), levels - 1, false);
    if (why.size() == 1
        && why.get(0).steps().isEmpty()
        && line.goal().endsWith(why.get(0).goal())) {
      ExplanationStep only = why.get(0);
      return only.period() == null ? line.noting(only.note()) : line.with(why);
    }
    return line.with(why);
  }

  private List<ExplanationStep> solutions(Proof proof, int levels) {
    Role role = proof.site().role();
    boolean timed = role == Role.ANNOTATION || role == Role.TABLED;
    List<Proof> chosen =
        timed
            ? needed(proof)
            : proof.solutions().stream().map(Derivations.Solution::proof).toList();
    List<ExplanationStep> steps = new ArrayList<>();
    for (Proof solution : chosen.subList(0, Math.min(chosen.size(), Derivations.FEW))) {
      if (role == Role.TABLED) {
        steps.add(step(solution, levels));
      } else if (chosen.size() == 1) {
        steps.addAll(parts(solution, levels));
      } else {
        steps.add(solution(solution, timed || role == Role.OVER_TIME, levels));
      }
    }
    long more = Math.max(0, chosen.size() - Derivations.FEW) + (long) Math.max(0, proof.omitted());
    if (proof.omitted() == Proof.UNKNOWN && !timed) {
      steps.add(ExplanationStep.omitted("there may be more solutions"));
    } else if (more > 0) {
      steps.add(ExplanationStep.omitted(more + (more == 1 ? " more solution" : " more solutions")));
    }
    return steps;
  }

  /** One solution among several: its one step, or a group of them. */
  ExplanationStep solution(Proof solution, boolean timed, int levels) {
    List<ExplanationStep> parts = parts(solution, levels);
    Term period = timed ? words.period(solution.span()) : null;
    if (parts.size() == 1 && (period == null || isPeriodOf(parts.get(0), period))) {
      return parts.get(0);
    }
    allowance.spend();
    return ExplanationStep.of(ExplanationStep.Kind.GROUP, words.goal(solution.goal()), null)
        .in(null, period)
        .with(parts);
  }

  private static boolean isPeriodOf(ExplanationStep step, Term period) {
    return step.period() != null && StandardOrder.identical(step.period(), period);
  }

  /** The derivations that an annotated answer needs: within its period, and none twice. */
  private List<Proof> needed(Proof proof) {
    Term goal = proof.goal().term;
    boolean annotated = proof.site().role() == Role.ANNOTATION;
    PinnedSpan named =
        annotated ? PinnedSpan.named(m, ((Compound) goal).arg(Functor.of(goal).arity - 1)) : null;
    List<Proof> needed = new ArrayList<>();
    for (Derivations.Solution solution : proof.solutions()) {
      PinnedSpan span = solution.proof().span();
      if (named == null || span.overlaps(named)) {
        // An answer of "in" is given as it is derived, and that derivation is enough.
        if (annotated && goal.has(Annotation.IN.functor) && named != null) {
          needed.clear();
        }
        if (needed.size() > Derivations.FEW
            || needed.stream().noneMatch(each -> each.span().covers(span))) {
          needed.add(solution.proof());
        }
      }
    }
    needed.sort(Comparator.comparingLong(each -> each.span().start()));
    return needed;
  }
}
