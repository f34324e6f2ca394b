package dev.aevum.compiler.lower.theory;

import dev.aevum.compiler.diagnostic.Position;
import dev.aevum.compiler.source.Clause;
import dev.aevum.compiler.source.Definition;
import dev.aevum.compiler.source.Namespace;
import dev.aevum.compiler.source.Predicate;
import dev.aevum.compiler.source.Rows;
import dev.aevum.compiler.source.SourceProgram;
import dev.aevum.engine.module.IsoBuiltins;
import dev.aevum.engine.theory.unit.TheoryUnits;
import dev.aevum.runtime.term.Atom;
import dev.aevum.runtime.term.Compound;
import dev.aevum.runtime.term.Cons;
import dev.aevum.runtime.term.Functor;
import dev.aevum.runtime.term.Struct2;
import dev.aevum.runtime.term.Subterms;
import dev.aevum.runtime.term.Term;
import dev.aevum.runtime.timeline.Timeline;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * Adds the units that {@code demo/2} runs in. The loader has made each theory a unit already.
 *
 * <ul>
 *   <li>An expression that is written in the source becomes one more unit, with the clauses that it
 *       stands for. Under it, and under a single theory, calls are as direct as in a plain program.
 *   <li>Every other expression is served by the {@link OpenUnit}, which also lies beneath those.
 * </ul>
 */
public final class Theories {
  /**
   * The written expressions together may copy this many clauses and rows; the rest go through the
   * open unit.
   */
  private static final int MOST_COPIED = 50_000;

  private final Map<Atom, Namespace> theories = new LinkedHashMap<>();
  private final Map<Functor, Namespace> composed = new LinkedHashMap<>();
  private final Map<Functor, Position> listed = new LinkedHashMap<>();
  private final Composer composer;
  private final boolean composing;
  private int copied;

  private Theories(Timeline timeline, boolean composing) {
    this.composing = composing;
    composer = new Composer(theories, timeline);
  }

  /** The program with those units, if it has theories or gives {@code demo} a list of clauses. */
  public static SourceProgram lower(SourceProgram source, boolean composing) {
    Theories pass = new Theories(source.zonedTimeline(), composing);
    for (Namespace unit : source.units()) {
      Atom name = TheoryUnits.theoryOf(unit.name());
      if (name != null) {
        pass.theories.put(name, unit);
      }
    }
    for (Predicate predicate : source.predicates()) {
      for (Definition definition : predicate.definitions()) {
        if (definition instanceof Clause clause
            && (clause.body() != Atom.TRUE || !pass.theories.isEmpty())) {
          pass.scan(clause);
        }
      }
    }
    return pass.theories.isEmpty() && pass.listed.isEmpty() ? source : pass.extend(source);
  }

  private void scan(Clause clause) {
    Subterms walk = new Subterms(Functor.RULE.apply(clause.head(), clause.body()));
    Set<Term> inner = new HashSet<>();
    for (Term next = walk.next(); next != null; next = walk.next()) {
      if (next instanceof Struct2 operation && !theories.isEmpty() && composer.isKnown(operation)) {
        if (composing && !inner.contains(operation)) {
          compose(operation);
        }
        inner.addAll(List.of(operation.arg(0), operation.arg(1)));
      } else if (next instanceof Compound call
          && call.functor.name.name.equals("demo")
          && call.functor.arity > 1) {
        noteLists(call.arg(0), clause.position());
      }
    }
  }

  /** A listed clause may be for a global predicate, whose calls then have to look for it. */
  private void noteLists(Term expression, Position position) {
    if (expression instanceof Cons) {
      for (Term rest = expression; rest instanceof Cons cell; rest = cell.arg(1)) {
        Term head = TheoryUnits.plainHead(cell.arg(0));
        if (head.isCallable() && !IsoBuiltins.contains(Functor.of(head))) {
          listed.putIfAbsent(Functor.of(head), position);
        }
      }
    } else if (expression instanceof Compound operation) {
      noteLists(operation.arg(0), position);
      if (operation.functor != TheoryUnits.RESTRICTION && operation.functor.arity == 2) {
        noteLists(operation.arg(1), position);
      }
    }
  }

  private void compose(Term expression) {
    Namespace unit = new Namespace(Namespace.Kind.UNIT, TheoryUnits.unitOf(expression));
    if (composed.putIfAbsent(unit.name(), unit) != null) {
      return;
    }
    Map<Functor, List<Predicate>> byFunctor =
        composer.parts(expression).stream()
            .collect(
                Collectors.groupingBy(Predicate::functor, LinkedHashMap::new, Collectors.toList()));
    byFunctor.forEach(
        (functor, parts) -> {
          List<Definition> clauses = composer.clauses(expression, functor);
          if (clauses != null && isWorthCopying(clauses, parts)) {
            Predicate whole = unit.declare(functor, parts.get(0).position());
            parts.forEach(part -> OpenUnit.inherit(part, whole));
            clauses.forEach(
                definition ->
                    whole.add(
                        definition instanceof Clause clause ? clause.within(unit) : definition));
          }
        });
  }

  /** A table that one theory has, unchanged, is as quick through the open unit. */
  private boolean isWorthCopying(List<Definition> clauses, List<Predicate> parts) {
    int size =
        clauses.stream()
            .mapToInt(definition -> definition instanceof Rows rows ? rows.facts().size() : 1)
            .sum();
    if (copied + size > MOST_COPIED
        || (size > clauses.size() && clauses.equals(parts.get(0).definitions()))) {
      return false;
    }
    copied += size;
    return true;
  }

  private SourceProgram extend(SourceProgram source) {
    OpenUnit open = new OpenUnit(theories, listed);
    List<Namespace> units = new ArrayList<>(source.units());
    units.addAll(composed.values());
    units.add(open.namespace());
    List<Term> declarations = new ArrayList<>(source.declarations());
    declarations.addAll(open.declarations());
    return new SourceProgram(
        source.global(),
        units,
        source.modules(),
        source.timeline(),
        source.declaresTimeline(),
        source.operators(),
        declarations,
        source.tests());
  }
}
