package dev.aevum.engine.explain;

import dev.aevum.engine.sourcemap.Role;
import dev.aevum.runtime.arithmetic.Arithmetic;
import dev.aevum.runtime.machine.Machine;
import dev.aevum.runtime.term.Atom;
import dev.aevum.runtime.term.Compound;
import dev.aevum.runtime.term.Functor;
import dev.aevum.runtime.term.Numeric;
import dev.aevum.runtime.term.PrologError;
import dev.aevum.runtime.term.Subterms;
import dev.aevum.runtime.term.Term;
import dev.aevum.runtime.timeline.Timeline;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Turns failed calls into their nearest misses, the nearest first. */
final class MissSteps {
  private static final int MOST_MISSES = 4;

  /** How many of the goals that held before a failed one are shown. */
  private static final int MOST_EARLIER = 4;

  /** The functions and the modes of rounding that mean the same in every file, and every time. */
  private static final Set<String> EXACT =
      Set.of(
          "+",
          "-",
          "*",
          "//",
          "mod",
          "min",
          "max",
          "abs",
          "round",
          "floor",
          "ceiling",
          "truncate",
          "half_up",
          "half_even",
          "up",
          "down");

  private static final String NOT_IN_FORCE = "this unit was not in force";

  private final Machine m;
  private final Phrasing words;
  private final Allowance allowance;
  private final ProofSteps proofs;

  MissSteps(Machine m, Phrasing words, Allowance allowance, ProofSteps proofs) {
    this.m = m;
    this.words = words;
    this.allowance = allowance;
    this.proofs = proofs;
  }

  /**
   * The misses of the failed calls in a conjunction.
   *
   * @param withEarlier whether to show the goals that held before them
   */
  List<ExplanationStep> of(List<Box> failures, int levels, boolean withEarlier) {
    List<ExplanationStep> steps = new ArrayList<>();
    int count = 0;
    for (Box failure : failures) {
      if (failure.succeeded || count >= MOST_MISSES) {
        continue;
      }
      List<ExplanationStep> misses = new ArrayList<>(of(failure, levels));
      misses.removeIf(miss -> steps.stream().anyMatch(step -> isSame(step, miss)));
      if (withEarlier && !misses.isEmpty()) {
        List<ExplanationStep> earlier = earlier(failure);
        earlier.removeIf(line -> steps.stream().anyMatch(step -> isSame(step, line)));
        steps.addAll(earlier);
      }
      steps.addAll(misses.subList(0, Math.min(misses.size(), MOST_MISSES - count)));
      count += misses.size();
    }
    return steps;
  }

  private static boolean isSame(ExplanationStep a, ExplanationStep b) {
    return a.goal().equals(b.goal())
        && Objects.equals(a.source(), b.source())
        && Objects.equals(a.note(), b.note());
  }

  private List<ExplanationStep> earlier(Box failure) {
    CallProgress before = Objects.requireNonNull(failure.before);
    List<ExplanationStep> lines = new ArrayList<>();
    if (before.count() > MOST_EARLIER) {
      int hidden = before.omitted() > 0 ? before.count() : before.count() - MOST_EARLIER;
      lines.add(
          ExplanationStep.omitted(
              hidden + (hidden == 1 ? " earlier goal held" : " earlier goals held")));
    }
    if (before.omitted() == 0) {
      List<Proof> held = before.proofs();
      for (Proof proof : held.subList(Math.max(0, held.size() - MOST_EARLIER), held.size())) {
        lines.add(proofs.line(proof));
      }
    }
    return lines;
  }

  private List<ExplanationStep> of(Box failure, int levels) {
    return switch (failure.role()) {
      case PREDICATE, CONDITIONS, TABLED -> ofPredicate(innermost(failure), levels);
      case TEST -> List.of(line(failure).noting(falsehood(failure)));
      case NEGATION -> List.of(held(failure, levels));
      case ANNOTATION -> List.of(ofAnnotation(failure, levels));
      case VALIDITY -> List.of(line(failure).noting(invalidity(failure)));
      case FORALL -> List.of(inside(failure, levels).noting("it fails in this case"));
      default -> List.of(inside(failure, levels));
    };
  }

  /** A recursion that fails only because its next round does is shown where it ends. */
  private static Box innermost(Box failure) {
    Box inner = failure;
    while (inner.failures.size() == 1
        && inner.role() == Role.PREDICATE
        && inner.failures.get(0).room > 0
        && inner.failures.get(0).called.term.has(Functor.of(inner.called.term))
        && inner.failures.get(0).site.equals(inner.site)) {
      inner = inner.failures.get(0);
    }
    return inner;
  }

  private ExplanationStep line(Box failure) {
    allowance.spend();
    String goal = words.goal(failure.called, failure.called.term, failure.span);
    return ExplanationStep.of(ExplanationStep.Kind.MISS, goal, failure.site.place());
  }

  private ExplanationStep inside(Box failure, int levels) {
    return line(failure).with(beneath(failure.failures, levels));
  }

  private List<ExplanationStep> beneath(List<Box> failures, int levels) {
    return !failures.isEmpty() && (levels == 0 || allowance.isSpent())
        ? List.of(ExplanationStep.omitted("the reasons are cut here"))
        : of(failures, levels - 1, true);
  }

  private ExplanationStep held(Box failure, int levels) {
    Derivations found = failure.derivations;
    if (found == null || found.all.isEmpty()) {
      return line(failure);
    }
    return line(failure)
        .noting("the negated goal holds")
        .with(proofs.parts(found.all.get(0).proof(), Math.max(0, levels - 1)));
  }

  private ExplanationStep ofAnnotation(Box failure, int levels) {
    Derivations found = failure.derivations;
    if (found == null || found.all.isEmpty()) {
      return inside(failure, levels);
    }
    List<ExplanationStep> steps = new ArrayList<>();
    for (Derivations.Solution each :
        found.all.subList(0, Math.min(MOST_MISSES, found.all.size()))) {
      steps.add(proofs.solution(each.proof(), true, Math.min(1, levels)));
    }
    if (found.all.size() > MOST_MISSES) {
      steps.add(ExplanationStep.omitted("there are more"));
    }
    return line(failure).noting("it holds at some times, but not as asked").with(steps);
  }

  private String invalidity(Box failure) {
    PinnedSpan period = PinnedSpan.named(m, ((Compound) failure.called.term).arg(1));
    String lapse = period == null ? null : words.lapse(period, failure.span);
    return lapse == null
        ? "this rule does not apply at this time"
        : "for these values, it " + lapse;
  }

  /** What was false, as it was written; and the values of its sides, where those are sums. */
  private String falsehood(Box failure) {
    Compound test = (Compound) words.withNow(failure.called.term, failure.span);
    String written = failure.site.written();
    String note = (written.isEmpty() ? "this" : written) + " is false";
    String name = test.functor.name.name;
    if (!List.of("is", "<", ">", "=<", ">=", "=:=", "=\\=").contains(name)) {
      return note;
    }
    Term left = name.equals("is") ? test.arg(0) : value(test.arg(0));
    Term right = value(test.arg(1));
    if (left == null || right == null) {
      return written.isEmpty() ? "this does not hold" : written + " does not hold";
    }
    if (!(test.arg(0) instanceof Compound) && !(test.arg(1) instanceof Compound)) {
      return note;
    }
    return note
        + ", with "
        + words.goal(failure.called, left, PinnedSpan.ALWAYS)
        + " against "
        + words.goal(failure.called, right, PinnedSpan.ALWAYS);
  }

  /** Null unless it is sure to be what the rule computed: a division depends on its file. */
  private @Nullable Term value(Term expression) {
    if (expression instanceof Atom && Timeline.needed(expression) == null) {
      return null;
    }
    Subterms walk = new Subterms(expression);
    for (Term part = walk.next(); part != null; part = walk.next()) {
      if (part instanceof Compound operation
          ? !EXACT.contains(operation.functor.name.name)
          : !(part instanceof Numeric
              || (part instanceof Atom name
                  && (EXACT.contains(name.name) || Timeline.needed(part) != null)))) {
        return null;
      }
    }
    try {
      return expression instanceof Compound ? Arithmetic.evaluate(m, expression) : expression;
    } catch (PrologError error) {
      if (!error.isCatchable()) {
        throw error;
      }
      return null;
    }
  }

  /** The clauses that got past a goal, then those that are out of date, then the others. */
  private List<ExplanationStep> ofPredicate(Box call, int levels) {
    if (call.room == 0) {
      return List.of(line(call).with(List.of(ExplanationStep.omitted("the reasons are cut here"))));
    }
    if (call.role() == Role.TABLED && !call.evaluated) {
      return List.of(line(call).noting("its table has no such answer"));
    }
    List<ExplanationStep> near = new ArrayList<>();
    List<ExplanationStep> far = new ArrayList<>();
    List<Box> left = new ArrayList<>(call.failures);
    left.removeIf(failure -> failure.succeeded);
    while (!left.isEmpty() && near.size() + far.size() < MOST_MISSES) {
      Box first = left.get(0);
      List<Box> alike = left.stream().filter(first::isOfSameClause).toList();
      left.removeAll(alike);
      (first.progress() > 0 ? near : far).add(ofClause(call, alike, levels));
    }
    Mismatches heads = new Mismatches(m, words, call);
    for (ExplanationStep lapsed : heads.lapsed()) {
      allowance.spend();
      near.add(lapsed);
    }
    near.addAll(far);
    if (near.isEmpty()) {
      near.add(heads.explain(line(call)));
    }
    if (call.role() == Role.CONDITIONS) {
      near.replaceAll(MissSteps::asUnit);
    }
    return near;
  }

  private ExplanationStep ofClause(Box call, List<Box> failures, int levels) {
    Box first = failures.get(0);
    Use use = first.clause();
    ExplanationStep line = line(call);
    if (use != null && use.source() instanceof Candidate clause) {
      line =
          ExplanationStep.of(ExplanationStep.Kind.MISS, line.goal(), clause.place())
              .in(words.unit(clause, use), words.period(clause, use));
    }
    PinnedSpan own =
        first.role() == Role.VALIDITY
            ? PinnedSpan.named(m, ((Compound) first.called.term).arg(1))
            : null;
    String lapse = own == null ? null : words.lapse(own, first.span);
    if (own != null && lapse != null) {
      return line.in(line.unit(), words.period(own))
          .noting("this rule " + lapse)
          .with(earlier(first));
    }
    return line.with(beneath(failures, levels));
  }

  private static ExplanationStep asUnit(ExplanationStep miss) {
    String note = miss.note();
    boolean lapsed = note != null && note.startsWith("this ") && miss.period() != null;
    String reason =
        note != null && lapsed ? ": it" + note.substring(note.indexOf(' ', "this ".length())) : "";
    return miss.in(null, miss.period()).noting(NOT_IN_FORCE + reason);
  }

  /** A unit that a search passed over, given the failure of its conditions if that is known. */
  ExplanationStep unitNotInForce(String unit, List<Box> failures) {
    List<ExplanationStep> why = of(failures, 1, false);
    ExplanationStep step =
        why.isEmpty()
            ? ExplanationStep.of(ExplanationStep.Kind.MISS, unit, null).noting(NOT_IN_FORCE)
            : why.get(0);
    return step.as(ExplanationStep.Kind.UNIT);
  }
}
