package dev.aevum.compiler.lower.theory;

import dev.aevum.compiler.diagnostic.Position;
import dev.aevum.compiler.source.Clause;
import dev.aevum.compiler.source.DatedFact;
import dev.aevum.compiler.source.Dating;
import dev.aevum.compiler.source.Definition;
import dev.aevum.compiler.source.Namespace;
import dev.aevum.compiler.source.Notation;
import dev.aevum.compiler.source.Predicate;
import dev.aevum.compiler.source.Rows;
import dev.aevum.compiler.source.Tabling;
import dev.aevum.engine.goal.Bodies;
import dev.aevum.engine.goal.Construct;
import dev.aevum.engine.theory.Composition;
import dev.aevum.engine.theory.TheoryCatalogue;
import dev.aevum.engine.theory.unit.TheoryUnits;
import dev.aevum.runtime.term.Atom;
import dev.aevum.runtime.term.Compound;
import dev.aevum.runtime.term.Cons;
import dev.aevum.runtime.term.Copier;
import dev.aevum.runtime.term.Functor;
import dev.aevum.runtime.term.Int;
import dev.aevum.runtime.term.Subterms;
import dev.aevum.runtime.term.Term;
import dev.aevum.runtime.term.Var;
import dev.aevum.runtime.term.VarSource;
import dev.aevum.runtime.term.Variant;
import dev.aevum.runtime.time.Annotation;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The unit that serves any expression, which it holds as its argument. For a predicate {@code p}
 * that the theory {@code law} defines, it has:
 *
 * <pre>
 *   p(X) :- choice(E, N), ( N = law -> 'law:p'(X) ; N = nobody -> global p(X)
 *       ; N = union -> ( part(E, 0, M), 'p of'(X, M) ; part(E, 1, M), ... ) ; follow E's plan ).
 *   'p of'(X, law) :- 'law:p'(X).
 *   'law:p'(X) :- Body.                    % the theory's clauses, whose goals come back here
 *   'law:p head'(X, 'law:p body 1'(X)).    % the same in two stages, for intersections, which
 *   'law:p body 1'(X, Level) :- Body.      % unify all heads first, and for cuts across a union
 * </pre>
 */
final class OpenUnit {
  /** A predicate that more theories define follows a plan. */
  private static final int MOST_PARTS = 16;

  private final Namespace unit = new Namespace(Namespace.Kind.UNIT, TheoryUnits.OPEN);
  private final VarSource variables = new VarSource();
  private final List<Term> declarations = new ArrayList<>();

  /** A theory's clauses for a predicate. */
  private record Part(int theory, Atom name, Predicate source) {}

  OpenUnit(Map<Atom, Namespace> theories, Map<Functor, Position> listed) {
    Map<Functor, List<Part>> parts = new LinkedHashMap<>();
    theories.forEach(
        (name, theory) -> {
          List<Term> defined = new ArrayList<>();
          for (Predicate predicate : theory.predicates()) {
            Part part =
                new Part(
                    declarations.size(),
                    TheoryUnits.clausesOf(name, predicate.functor()),
                    predicate);
            parts.computeIfAbsent(predicate.functor(), unused -> new ArrayList<>()).add(part);
            defined.add(
                Functor.MINUS.apply(predicate.functor().indicator(), Atom.of(add(part).name())));
          }
          declarations.add(Compound.of("theory", name, Cons.list(defined)));
        });
    listed.keySet().forEach(functor -> parts.putIfAbsent(functor, List.of()));
    parts.forEach(
        (functor, definers) -> {
          Position position =
              definers.isEmpty()
                  ? Objects.requireNonNull(listed.get(functor))
                  : definers.get(0).source.position();
          addChooser(functor, declarations.size() - theories.size(), definers, position);
          declarations.add(Compound.of("theory_predicate", functor.indicator()));
        });
  }

  Namespace namespace() {
    return unit;
  }

  /** What {@link TheoryCatalogue} reads. */
  List<Term> declarations() {
    return declarations;
  }

  /** Gives a predicate that stands for another one the declarations of that. */
  static void inherit(Predicate from, Predicate to) {
    to.declareMeta(from.meta());
    to.keepDuplicatesAs(from);
    Tabling tabling = from.tabling();
    if (tabling != null) {
      to.declareTabled(tabling);
    }
  }

  private TheoryCatalogue.Kind add(Part part) {
    List<Definition> definitions = part.source.definitions();
    int arity = part.source.functor().arity;
    Predicate direct = unit.declare(part.name.functor(arity), part.source.position());
    direct.keepDuplicatesAs(part.source);
    for (Definition definition : definitions) {
      direct.add(
          definition instanceof Clause clause
              ? rewritten(clause, renamed(clause.head(), part.name), clause.dating(), clause.body())
              : withHeads((Rows) definition, head -> renamed(head, part.name)));
    }
    List<Clause> rules =
        definitions.stream()
            .filter(Clause.class::isInstance)
            .map(Clause.class::cast)
            .filter(clause -> !clause.isGroundFact())
            .toList();
    if (rules.isEmpty()) {
      if (part.source.keepsDuplicates()) {
        return TheoryCatalogue.Kind.KEPT_FACTS;
      }
      return part.source.isDated() ? TheoryCatalogue.Kind.DATED_FACTS : TheoryCatalogue.Kind.FACTS;
    }
    addStages(part);
    return rules.stream().anyMatch(rule -> Bodies.hasCut(rule.body()))
        ? TheoryCatalogue.Kind.CUTTING_RULES
        : TheoryCatalogue.Kind.RULES;
  }

  private void addStages(Part part) {
    Atom name = TheoryUnits.headsOf(part.name);
    Predicate heads =
        unit.declare(name.functor(part.source.functor().arity + 1), part.source.position());
    heads.keepDuplicatesAs(part.source);
    for (Definition definition : part.source.definitions()) {
      if (!(definition instanceof Clause clause)) {
        heads.add(withHeads((Rows) definition, head -> renamed(head, name, Atom.TRUE)));
      } else if (clause.isGroundFact()) {
        heads.add(
            rewritten(clause, renamed(clause.head(), name, Atom.TRUE), clause.dating(), Atom.TRUE));
      } else {
        Dating dating = clause.dating();
        boolean known =
            dating == null || (dating.kind() != Annotation.IN && Subterms.isGround(dating.when()));
        Atom second = Atom.of(part.name + " body " + (heads.definitions().size() + 1));
        Term shared = Compound.of("v", Subterms.variables(clause.head()).toArray(Term[]::new));
        Var level = variables.newVar();
        heads.add(
            rewritten(
                clause,
                renamed(clause.head(), name, second.functor(1).apply(shared)),
                known ? dating : null,
                Atom.TRUE));
        unit.declare(second.functor(2), clause.position())
            .add(
                rewritten(
                    clause,
                    second.functor(2).apply(shared, level),
                    known ? null : dating,
                    cuttingTo(level, clause.body())));
      }
    }
  }

  /** A body whose cuts also cut the clauses of the other theories. */
  private static Term cuttingTo(Var level, Term body) {
    if (body == Atom.CUT) {
      return Functor.COMMA.apply(body, Compound.of("$cut", level));
    }
    Construct construct = Construct.of(body);
    if (construct == null || !Bodies.hasCut(body)) {
      return body;
    }
    Term[] parts = Compound.argumentsOf(body);
    for (int i = 0; i < parts.length; i++) {
      if (i == parts.length - 1 || construct == Construct.AND || construct == Construct.OR) {
        parts[i] = cuttingTo(level, parts[i].deref());
      }
    }
    return construct.functor.apply(parts);
  }

  private void addChooser(Functor functor, int number, List<Part> parts, Position position) {
    Term head =
        functor.apply(Stream.generate(variables::newVar).limit(functor.arity).toArray(Term[]::new));
    Var expression = variables.newVar();
    Var choice = variables.newVar();
    Term body =
        choosing(
            choice,
            Composition.NOBODY,
            Compound.of("$global", head),
            Compound.of("$theory_call", expression, head));
    if (parts.size() > 1 && parts.size() <= MOST_PARTS && areIndependent(parts)) {
      body =
          choosing(
              choice, Composition.UNION, eachPart(head, expression, number, parts, position), body);
    }
    for (Part part : parts) {
      body = choosing(choice, part.theory, renamed(head, part.name), body);
    }
    body =
        Functor.COMMA.apply(
            Compound.of("$theory_choice", expression, Int.of(number), choice), body);
    Predicate chooser = unit.declare(functor, position);
    parts.forEach(part -> inherit(part.source, chooser));
    chooser.add(
        new Clause(
            head,
            null,
            body,
            Map.of(0, expression),
            Notation.NONE,
            new Clause.Scope(unit, false),
            position));
  }

  /** Whether no clause cuts those of other theories, and no fact could be merged with theirs. */
  private static boolean areIndependent(List<Part> parts) {
    Map<Variant, Part> facts = new HashMap<>();
    for (Part part : parts) {
      for (Definition definition : part.source.definitions()) {
        if (!(definition instanceof Clause clause)
            || Bodies.hasCut(clause.body())
            || (clause.isGroundFact()
                && facts.computeIfAbsent(new Variant(clause.head()), unused -> part).theory
                    != part.theory)) {
          return false;
        }
      }
    }
    return true;
  }

  /** Tries the theories of a union in its order. */
  private Term eachPart(
      Term head, Var expression, int number, List<Part> parts, Position position) {
    Atom name = Atom.of("$" + Functor.of(head).name + " of a theory");
    Predicate dispatch = unit.declare(name.functor(Functor.of(head).arity + 1), position);
    Term all = null;
    for (int place = parts.size() - 1; place >= 0; place--) {
      Part part = parts.get(place);
      Term own = Copier.copy(head, variables);
      dispatch.add(
          new Clause(
              renamed(own, name, Int.of(part.theory)),
              null,
              renamed(own, part.name),
              Map.of(),
              Notation.NONE,
              new Clause.Scope(unit, false),
              position));
      Var theory = variables.newVar();
      Term tried =
          Functor.COMMA.apply(
              Compound.of("$theory_part", expression, Int.of(number), Int.of(place), theory),
              renamed(head, name, theory));
      all = all == null ? tried : Functor.SEMICOLON.apply(tried, all);
    }
    return Objects.requireNonNull(all);
  }

  private static Term choosing(Var choice, int value, Term then, Term otherwise) {
    return Functor.SEMICOLON.apply(
        Functor.ARROW.apply(Compound.of("=:=", choice, Int.of(value)), then), otherwise);
  }

  private Clause rewritten(Clause clause, Term head, @Nullable Dating dating, Term body) {
    return new Clause(
        head,
        dating,
        body,
        Map.of(),
        clause.notation(),
        new Clause.Scope(unit, clause.scope().exactDecimals()),
        clause.position());
  }

  private static Rows withHeads(Rows rows, UnaryOperator<Term> change) {
    List<DatedFact> facts =
        rows.facts().stream()
            .map(
                fact ->
                    new DatedFact(change.apply(fact.head()), fact.start(), fact.end(), fact.line()))
            .toList();
    return new Rows(facts, rows.dated(), rows.position(), rows.file());
  }

  private static Term renamed(Term head, Atom name, Term... extra) {
    return TheoryUnits.goal(name, head, extra);
  }
}
