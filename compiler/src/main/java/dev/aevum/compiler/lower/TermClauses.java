package dev.aevum.compiler.lower;

import dev.aevum.compiler.core.CorePredicate;
import dev.aevum.compiler.core.CoreProgram;
import dev.aevum.compiler.core.Goal;
import dev.aevum.compiler.core.Operation;
import dev.aevum.compiler.core.Scope;
import dev.aevum.compiler.lower.resolve.Resolver;
import dev.aevum.compiler.source.Clause;
import dev.aevum.compiler.source.DatedFact;
import dev.aevum.compiler.source.Dating;
import dev.aevum.compiler.source.Definition;
import dev.aevum.compiler.source.Namespace;
import dev.aevum.compiler.source.Predicate;
import dev.aevum.compiler.source.Rows;
import dev.aevum.engine.module.Qualified;
import dev.aevum.runtime.term.Atom;
import dev.aevum.runtime.term.Compound;
import dev.aevum.runtime.term.Cons;
import dev.aevum.runtime.term.Functor;
import dev.aevum.runtime.term.Int;
import dev.aevum.runtime.term.Term;
import dev.aevum.runtime.term.TermEncoder;
import dev.aevum.runtime.term.Var;
import dev.aevum.runtime.time.Annotation;
import dev.aevum.runtime.timeline.Timeline;
import java.util.Map;
import java.util.TreeMap;

/**
 * Keeps clauses as terms: the first ones of a dynamic predicate, and those that a program reads.
 */
final class TermClauses {
  private final Resolver resolver;
  private final CoreProgram core;
  private final Timeline timeline;

  TermClauses(Resolver resolver, CoreProgram core, Timeline timeline) {
    this.resolver = resolver;
    this.core = core;
    this.timeline = timeline;
  }

  private static Term annotatedHead(Clause clause, Functor name) {
    Term head = renamed(clause.head(), name);
    Dating dating = clause.dating();
    return dating == null ? head : dating.kind().functor.apply(head, dating.when());
  }

  /** Keeps the clauses of a static predicate as terms too, for {@code clause/2}. */
  void keepReadable(Predicate predicate) {
    if (!predicate.isDynamic()
        && predicate.definitions().stream().allMatch(Clause.class::isInstance)) {
      declareTerms("readable", predicate);
    }
  }

  private void declareTerms(String kind, Predicate predicate) {
    Functor functor = predicate.flatName();
    TermEncoder first = new TermEncoder();
    for (Definition definition : predicate.definitions()) {
      if (definition instanceof Rows rows) {
        for (DatedFact fact : rows.facts()) {
          first.term(
              rows.dated()
                  ? Annotation.TH.functor.apply(
                      renamed(fact.head(), functor),
                      Cons.list(timeline.term(fact.start()), timeline.term(fact.end())))
                  : renamed(fact.head(), functor));
        }
      } else {
        Term clause = asTerm((Clause) definition, functor);
        core.noteInterpreted(clause);
        first.term(clause);
      }
    }
    Int unit = Int.of(resolver.number(predicate.home()));
    Atom resource =
        predicate.definitions().isEmpty() ? Atom.NIL : Atom.of(core.addResource(first.toBytes()));
    core.declarations().add(Compound.of(kind, unit, functor.name, Int.of(functor.arity), resource));
  }

  void lowerDynamic(Predicate predicate, CorePredicate target) {
    declareTerms("dynamic", predicate);
    Functor functor = predicate.flatName();
    Int unit = Int.of(resolver.number(predicate.home()));
    if (predicate.keepsDuplicates()) {
      core.declarations()
          .add(Compound.of("keeps_duplicates", unit, functor.name, Int.of(functor.arity)));
    }
    Scope scope = target.scope();
    target.define(
        core.variables(),
        predicate.position().line(),
        arguments ->
            Goal.apply(
                Operation.CALL_DYNAMIC,
                unit,
                functor.apply(arguments.toArray(Term[]::new)),
                scope.context(),
                scope.calling(),
                scope.time()));
  }

  private static Term renamed(Term head, Functor name) {
    return head.has(name) ? head : name.apply(Compound.argumentsOf(head));
  }

  private static Term asTerm(Clause clause, Functor name) {
    Term body = clause.body();
    Namespace from = clause.scope().namespace();
    if (body != Atom.TRUE && from.kind() == Namespace.Kind.MODULE) {
      body = Qualified.FUNCTOR.apply(from.qualifier(), body);
    }
    for (Map.Entry<Integer, Var> shared :
        new TreeMap<>(clause.unitArguments()).descendingMap().entrySet()) {
      Term read = Compound.of("$unit_argument", Int.of(shared.getKey()), shared.getValue());
      body = body == Atom.TRUE ? read : Functor.COMMA.apply(read, body);
    }
    return body == Atom.TRUE
        ? annotatedHead(clause, name)
        : Functor.RULE.apply(annotatedHead(clause, name), body);
  }
}
