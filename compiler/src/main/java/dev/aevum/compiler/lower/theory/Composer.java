package dev.aevum.compiler.lower.theory;

import dev.aevum.compiler.source.Clause;
import dev.aevum.compiler.source.DatedFact;
import dev.aevum.compiler.source.Dating;
import dev.aevum.compiler.source.Definition;
import dev.aevum.compiler.source.Namespace;
import dev.aevum.compiler.source.Notation;
import dev.aevum.compiler.source.Predicate;
import dev.aevum.compiler.source.Rows;
import dev.aevum.engine.theory.unit.TheoryUnits;
import dev.aevum.runtime.term.Atom;
import dev.aevum.runtime.term.Compound;
import dev.aevum.runtime.term.Cons;
import dev.aevum.runtime.term.Functor;
import dev.aevum.runtime.term.PrologError;
import dev.aevum.runtime.term.StandardOrder;
import dev.aevum.runtime.term.Struct2;
import dev.aevum.runtime.term.Subterms;
import dev.aevum.runtime.term.Term;
import dev.aevum.runtime.term.Var;
import dev.aevum.runtime.time.Annotation;
import dev.aevum.runtime.time.Span;
import dev.aevum.runtime.timeline.Timeline;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Works out, when compiling, the clauses that a written expression has for a predicate. */
final class Composer {
  /** An intersection with more pairs of clauses than this is left until it is called. */
  private static final int MOST_PAIRS = 256;

  private final Map<Atom, Namespace> theories;
  private final Timeline timeline;

  Composer(Map<Atom, Namespace> theories, Timeline timeline) {
    this.theories = theories;
    this.timeline = timeline;
  }

  /** Whether a term is an expression whose theories and periods are all known. */
  boolean isKnown(Term term) {
    if (term instanceof Atom name && theories.containsKey(name)) {
      return true;
    }
    if (term.has(TheoryUnits.UNION) || term.has(TheoryUnits.INTERSECTION)) {
      return isKnown(((Compound) term).arg(0)) && isKnown(((Compound) term).arg(1));
    }
    if (term.has(TheoryUnits.RESTRICTION)) {
      return isKnown(((Compound) term).arg(0)) && period(((Compound) term).arg(1)) != null;
    }
    return Cons.end(term) == Atom.NIL
        && Cons.elements(term).stream()
            .allMatch(clause -> TheoryUnits.plainHead(clause).isCallable());
  }

  /** The predicates of the theories that a known expression names. */
  List<Predicate> parts(Term expression) {
    if (expression instanceof Struct2 operation) {
      List<Predicate> parts = new ArrayList<>(parts(operation.arg(0)));
      parts.addAll(
          operation.functor == TheoryUnits.RESTRICTION ? List.of() : parts(operation.arg(1)));
      return parts;
    }
    Namespace theory = theories.get(expression);
    return theory == null ? List.of() : List.copyOf(theory.predicates());
  }

  /** The clauses, or null if they cannot be written down simply. */
  @Nullable List<Definition> clauses(Term expression, Functor functor) {
    if (!(expression instanceof Struct2 operation)) {
      Namespace theory = theories.get(expression);
      if (theory == null) {
        return TheoryUnits.listed(expression).contains(functor.toString()) ? null : List.of();
      }
      Predicate predicate = theory.find(functor);
      return predicate == null ? List.of() : predicate.definitions();
    }
    List<Definition> left = clauses(operation.arg(0), functor);
    if (left == null || operation.functor == TheoryUnits.RESTRICTION) {
      return left == null
          ? null
          : left.stream().map(definition -> restrict(definition, operation.arg(1))).toList();
    }
    List<Definition> right = clauses(operation.arg(1), functor);
    if (right == null || operation.functor == TheoryUnits.UNION) {
      return right == null
          ? null
          : left.equals(right) ? left : Stream.concat(left.stream(), right.stream()).toList();
    }
    return (long) left.size() * right.size() > MOST_PAIRS ? null : intersect(left, right);
  }

  private Definition restrict(Definition definition, Term written) {
    Span window = Objects.requireNonNull(period(written));
    if (!(definition instanceof Clause clause)) {
      List<DatedFact> facts = new ArrayList<>();
      for (DatedFact fact : ((Rows) definition).facts()) {
        Span period = window.intersection(new Span(fact.start(), fact.end()));
        if (!period.isEmpty()) {
          facts.add(new DatedFact(fact.head(), period.start(), period.end(), fact.line()));
        }
      }
      return new Rows(facts, true, definition.position(), ((Rows) definition).file());
    }
    Span own = period(clause);
    return own == null
        ? rewritten(
            clause,
            clause.dating(),
            Functor.COMMA.apply(Compound.of("$theory_within", written), clause.body()),
            clause.notation())
        : dated(clause, own.intersection(window), clause.body(), clause.notation());
  }

  private @Nullable List<Definition> intersect(List<Definition> left, List<Definition> right) {
    List<Definition> pairs = new ArrayList<>();
    for (Definition one : left) {
      for (Definition other : right) {
        Definition pair = one instanceof Clause a && other instanceof Clause b ? join(a, b) : null;
        if (pair == null) {
          return null;
        }
        pairs.add(pair);
      }
    }
    return pairs;
  }

  private @Nullable Definition join(Clause a, Clause b) {
    Span first = period(a);
    Span second = period(b);
    if (first == null
        || second == null
        || a.scope().exactDecimals() != b.scope().exactDecimals()
        || !Collections.disjoint(variables(a), variables(b))) {
      return null;
    }
    if (a.isGroundFact() && b.isGroundFact()) {
      return StandardOrder.identical(a.head(), b.head())
          ? dated(a, first.intersection(second), Atom.TRUE, a.notation())
          : nothing(a);
    }
    Term body = Functor.COMMA.apply(a.body(), b.body());
    for (int i = Functor.of(a.head()).arity - 1; i >= 0; i--) {
      body =
          Functor.COMMA.apply(
              Functor.EQUALS.apply(((Compound) b.head()).arg(i), ((Compound) a.head()).arg(i)),
              body);
    }
    return dated(
        a,
        first.intersection(second),
        body,
        new Notation() {
          @Override
          public List<Clause> joined() {
            return List.of(a, b);
          }

          @Override
          public int offsetOfArgument(Compound parent, int index) {
            return a.notation().offsetOfArgument(parent, index);
          }

          @Override
          public boolean isFunctional(Compound compound) {
            return a.notation().isFunctional(compound) || b.notation().isFunctional(compound);
          }
        });
  }

  private static Set<Var> variables(Clause clause) {
    return Subterms.variables(Functor.RULE.apply(clause.head(), clause.body()));
  }

  private Definition dated(Clause clause, Span period, Term body, Notation notation) {
    if (period.isEmpty()) {
      return nothing(clause);
    }
    Dating dating =
        period.isAlways() && clause.dating() == null
            ? null
            : new Dating(
                Annotation.TH,
                Cons.list(timeline.term(period.start()), timeline.term(period.end())));
    return rewritten(clause, dating, body, notation);
  }

  private static Definition nothing(Clause clause) {
    return new Rows(List.of(), false, clause.position(), "");
  }

  private static Clause rewritten(
      Clause clause, @Nullable Dating dating, Term body, Notation notation) {
    return new Clause(
        clause.head(), dating, body, Map.of(), notation, clause.scope(), clause.position());
  }

  /** The period in which a clause applies, if that is known and definite. */
  private @Nullable Span period(Clause clause) {
    Dating dating = clause.dating();
    if (dating == null || dating.kind() == Annotation.IN) {
      return dating == null ? Span.ALWAYS : null;
    }
    return period(
        dating.kind() == Annotation.AT ? Cons.list(dating.when(), dating.when()) : dating.when());
  }

  /** Null for anything but a valid period: the call that uses it will say what is wrong. */
  private @Nullable Span period(Term written) {
    try {
      List<Term> ends = Subterms.isGround(written) ? Cons.elements(written) : List.of();
      return ends.size() == 2
          ? Span.ALWAYS.intersection(
              new Span(timeline.first(ends.get(0)), timeline.last(ends.get(1))))
          : null;
    } catch (PrologError invalid) {
      return null;
    }
  }
}
