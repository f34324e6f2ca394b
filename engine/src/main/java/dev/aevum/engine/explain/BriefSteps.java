package dev.aevum.engine.explain;

import dev.aevum.engine.quantity.Quantities;
import dev.aevum.engine.quantity.Quantity;
import dev.aevum.engine.quantity.QuantityPart;
import dev.aevum.engine.quantity.TypedArgument;
import dev.aevum.engine.sourcemap.Place;
import dev.aevum.engine.sourcemap.Role;
import dev.aevum.engine.syntax.Syntax;
import dev.aevum.engine.syntax.TermWriter;
import dev.aevum.engine.syntax.WriteOptions;
import dev.aevum.runtime.machine.Machine;
import dev.aevum.runtime.term.Atom;
import dev.aevum.runtime.term.Compound;
import dev.aevum.runtime.term.Cons;
import dev.aevum.runtime.term.Functor;
import dev.aevum.runtime.term.Int;
import dev.aevum.runtime.term.Ratio;
import dev.aevum.runtime.term.Term;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.StringJoiner;
import java.util.regex.Matcher;
import org.jspecify.annotations.Nullable;

/** Turns a proof into what a caseworker needs: its values, inputs and table rows, each once. */
final class BriefSteps {
  /** A fraction that no decimal spells is shown to so many places, and marked as going on. */
  private static final int PLACES = 6;

  private final Machine m;
  private final Phrasing words;
  private final Set<List<String>> shown = new HashSet<>();
  private final Set<Object> visited = Collections.newSetFromMap(new IdentityHashMap<>());

  BriefSteps(Machine m, Phrasing words) {
    this.m = m;
    this.words = words;
  }

  /** The steps that a proof rests on. */
  List<ExplanationStep> beneath(Proof proof) {
    List<ExplanationStep> steps = new ArrayList<>();
    gather(proof, null, steps);
    return steps;
  }

  /**
   * The period is that of the solution that the proof is a part of, if there are several over time.
   */
  private void gather(Proof proof, @Nullable Term period, List<ExplanationStep> steps) {
    Role role = proof.site().role();
    Term goal = proof.goal().term;
    PinnedSpan asked =
        role == Role.ANNOTATION
            ? PinnedSpan.named(m, ((Compound) goal).arg(Functor.of(goal).arity - 1))
            : null;
    for (Proof part : proof.parts()) {
      add(part, asked == null ? period : words.period(asked), steps);
    }
    boolean timed = role == Role.OVER_TIME || role == Role.ANNOTATION;
    for (Derivations.Solution solution : proof.solutions()) {
      if (role == Role.TABLED) {
        add(solution.proof(), period, steps);
      } else {
        gather(solution.proof(), timed ? words.period(solution.proof().span()) : period, steps);
      }
    }
    consulted(proof.failures(), period, steps);
    if (proof.omitted() > 0
        || (proof.omitted() == Proof.UNKNOWN && (role == Role.PREDICATE || role.gathers()))) {
      steps.add(ExplanationStep.omitted("there is more"));
    }
  }

  /** What a condition looked at before it failed has decided the result too. */
  private void consulted(List<Box> failures, @Nullable Term period, List<ExplanationStep> steps) {
    for (Box failure : failures) {
      if (failure.before != null && visited.add(failure)) {
        for (Proof earlier : failure.before.proofs()) {
          add(earlier, period, steps);
        }
        consulted(failure.failures, period, steps);
      }
    }
  }

  private void add(Proof proof, @Nullable Term period, List<ExplanationStep> steps) {
    if (!visited.add(proof)) {
      return;
    }
    Use use = proof.clause();
    Candidate clause = use == null ? null : use.candidate(m, proof.goal(), proof.span());
    Term goal = QuantityPart.written(proof.goal().term);
    Quantity quantity =
        goal.isCallable() ? Quantities.of(m.program()).find(Functor.of(goal)) : null;
    if (use == null
        || clause == null
        || (quantity == null
            && clause.kind() != ExplanationStep.Kind.ROW
            && clause.kind() != ExplanationStep.Kind.INPUT)) {
      gather(proof, period, steps);
      return;
    }
    boolean isDefault = QuantityPart.named(Functor.of(proof.goal().term)) == QuantityPart.DEFAULT;
    Compound published = quantity == null ? null : published(quantity, goal);
    StringJoiner note = new StringJoiner("; ");
    for (String remark :
        Arrays.asList(
            citation(quantity, published, goal, clause),
            isDefault
                ? "default"
                : clause.kind() == ExplanationStep.Kind.INPUT ? "supplied" : use.note())) {
      if (remark != null) {
        note.add(remark);
      }
    }
    ExplanationStep line =
        ExplanationStep.of(
                clause.kind(),
                quantity == null ? text(goal) : label(quantity, published, goal),
                isDefault ? null : clause.place())
            .in(
                words.unit(clause, use),
                period != null && (isDefault || clause.kind() == ExplanationStep.Kind.RULE)
                    ? period
                    : words.period(clause, use))
            .noting(note.length() == 0 ? null : note.toString());
    if (shown.add(
        List.of(
            line.goal(),
            String.valueOf(line.unit()),
            line.period() == null ? "" : text(line.period())))) {
      steps.add(line.with(beneath(proof)));
    } else {
      gather(proof, null, steps);
    }
  }

  /**
   * The declaration {@code parameter(Value, Name, Label, Citations)} that a goal asks for, or null.
   */
  private @Nullable Compound published(Quantity quantity, Term goal) {
    for (Term declaration : m.program().declarations("parameter")) {
      Compound parameter = (Compound) declaration;
      if (quantity.functor == ((Atom) parameter.arg(0)).functor(2)
          && parameter.arg(1) == ((Compound) goal).arg(0)) {
        return parameter;
      }
    }
    return null;
  }

  private String label(Quantity quantity, @Nullable Compound published, Term goal) {
    List<Term> key = quantity.key(goal);
    String name;
    if (published != null && published.arg(2) != Atom.of("")) {
      name = text(published.arg(2));
    } else if (quantity.option("label") instanceof Atom label) {
      name = filled(label, quantity, goal);
    } else {
      name = text(quantity.functor.name.functor(key.size()).apply(key.toArray(new Term[0])));
    }
    return quantity.isKeyed() ? name + " = " + text(quantity.result(goal)) : name;
  }

  private @Nullable String citation(
      @Nullable Quantity quantity, @Nullable Compound published, Term goal, Candidate clause) {
    Place place = clause.place();
    if (published != null && place != null && place.isRow()) {
      for (Term each : Cons.elements(published.arg(3))) {
        if (((Int) ((Compound) each).arg(0)).value == place.line()) {
          return text(((Compound) each).arg(1));
        }
      }
    }
    return quantity != null && quantity.option("cite") instanceof Atom cite
        ? filled(cite, quantity, goal)
        : null;
  }

  /** In one pass, so that an argument that holds braces stays text. */
  private String filled(Atom template, Quantity quantity, Term goal) {
    List<String> names = quantity.arguments.stream().map(TypedArgument::name).toList();
    return Quantity.placeholder()
        .matcher(template.name)
        .replaceAll(
            hole ->
                Matcher.quoteReplacement(
                    text(((Compound) goal).arg(names.indexOf(hole.group(1))))));
  }

  private String text(Term term) {
    return TermWriter.write(
        Sketch.map(term, BriefSteps::decimal), Syntax.of(m), WriteOptions.WRITE.withSpacing(true));
  }

  private static Term decimal(Term leaf) {
    if (!(leaf instanceof Ratio ratio)) {
      return leaf;
    }
    BigDecimal exact = ratio.toDecimal();
    return Atom.of(
        exact != null
            ? exact.toPlainString()
            : new BigDecimal(ratio.numerator())
                    .divide(new BigDecimal(ratio.denominator()), PLACES, RoundingMode.DOWN)
                    .toPlainString()
                + "...");
  }
}
