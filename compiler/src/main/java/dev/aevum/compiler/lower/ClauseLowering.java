package dev.aevum.compiler.lower;

import dev.aevum.compiler.core.CoreClause;
import dev.aevum.compiler.core.CorePredicate;
import dev.aevum.compiler.core.CoreProgram;
import dev.aevum.compiler.core.Goal;
import dev.aevum.compiler.core.Operation;
import dev.aevum.compiler.core.Optimisation;
import dev.aevum.compiler.core.Resource;
import dev.aevum.compiler.core.Scope;
import dev.aevum.compiler.diagnostic.Position;
import dev.aevum.compiler.lower.facts.IdenticalFacts;
import dev.aevum.compiler.lower.facts.LeastUpperBounds;
import dev.aevum.compiler.lower.facts.TableEncoder;
import dev.aevum.compiler.lower.goal.BodyLowering;
import dev.aevum.compiler.lower.resolve.GoalSite;
import dev.aevum.compiler.lower.resolve.KnownContext;
import dev.aevum.compiler.lower.resolve.Resolver;
import dev.aevum.compiler.lower.time.Purities;
import dev.aevum.compiler.lower.trace.Coverage;
import dev.aevum.compiler.source.Clause;
import dev.aevum.compiler.source.DatedFact;
import dev.aevum.compiler.source.Dating;
import dev.aevum.compiler.source.Definition;
import dev.aevum.compiler.source.FactList;
import dev.aevum.compiler.source.Namespace;
import dev.aevum.compiler.source.Predicate;
import dev.aevum.compiler.source.Rows;
import dev.aevum.compiler.source.StatedFacts;
import dev.aevum.engine.time.rewrite.DatedClause;
import dev.aevum.runtime.index.Table;
import dev.aevum.runtime.term.Atom;
import dev.aevum.runtime.term.Compound;
import dev.aevum.runtime.term.Cons;
import dev.aevum.runtime.term.Functor;
import dev.aevum.runtime.term.Int;
import dev.aevum.runtime.term.Subterms;
import dev.aevum.runtime.term.Term;
import dev.aevum.runtime.term.Var;
import dev.aevum.runtime.timeline.Timeline;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Lowers the definitions of a predicate: to clauses and to tables. */
final class ClauseLowering {
  /** A run of this many ground facts is data, not code. */
  private static final int TABLE_ROWS = 24;

  private final Resolver resolver;
  private final BodyLowering bodies;
  private final CoreProgram core;
  private final Timeline timeline;
  private final Purities purities;
  private final Coverage coverage;
  private final TableEncoder encoder;

  ClauseLowering(
      Resolver resolver,
      BodyLowering bodies,
      CoreProgram core,
      Timeline timeline,
      Purities purities,
      Coverage coverage,
      TableEncoder encoder) {
    this.encoder = encoder;
    this.coverage = coverage;
    this.purities = purities;
    this.resolver = resolver;
    this.bodies = bodies;
    this.core = core;
    this.timeline = timeline;
  }

  void lower(Predicate predicate, CorePredicate target) {
    if (predicate.isDynamic()) {
      new TermClauses(resolver, core, timeline).lowerDynamic(predicate, target);
      return;
    }
    Functor functor = predicate.flatName();
    if (!core.isLibrary()
        && !resolver.isContextual(functor)
        && predicate.definitions().stream()
            .allMatch(
                definition -> !(definition instanceof Clause rule) || rule.body() == Atom.TRUE)) {
      // An asserted clause with an open period then knows that calling this needs no sweep.
      Int unit = Int.of(resolver.number(predicate.home()));
      core.declarations().add(Compound.of("facts_only", unit, functor.name, Int.of(functor.arity)));
    }
    List<StatedFacts> stated = new ArrayList<>();
    for (Definition definition : predicate.definitions()) {
      List<DatedFact> facts = facts(definition, predicate);
      if (facts != null) {
        stated.add(new StatedFacts(definition, facts));
      }
    }
    boolean merges =
        predicate.isDated() && !isConditions(predicate) && !predicate.keepsDuplicates();
    Deque<StatedFacts> pending = new ArrayDeque<>(merges ? IdenticalFacts.merge(stated) : stated);
    List<StatedFacts> run = new ArrayList<>();
    for (Definition definition : predicate.definitions()) {
      if (coverage.changesAt(definition)) {
        flush(run, predicate, target);
        coverage.mark(target, resolver, definition);
      }
      if (!pending.isEmpty() && pending.element().source() == definition) {
        run.add(pending.remove());
      } else {
        flush(run, predicate, target);
        target.clauses().add(clause((Clause) definition, target));
      }
    }
    flush(run, predicate, target);
    coverage.mark(target, resolver, null);
  }

  private static boolean isConditions(Predicate predicate) {
    return predicate.home().conditions() == predicate;
  }

  /** The facts with known periods that a definition is, or null if it needs code of its own. */
  private @Nullable List<DatedFact> facts(Definition definition, Predicate predicate) {
    if (!(definition instanceof Clause clause)) {
      return ((Rows) definition).facts();
    }
    Dating dating = clause.dating();
    boolean plain =
        clause.body() == Atom.TRUE
            && clause.unitArguments().isEmpty()
            && (isConditions(predicate) || Subterms.isGround(clause.head()));
    long[] period = plain ? Dating.period(dating, timeline) : null;
    if (period == null) {
      return null;
    }
    return period[0] > period[1]
        ? List.of()
        : List.of(new DatedFact(clause.head(), period[0], period[1], clause.position().line()));
  }

  private void flush(List<StatedFacts> run, Predicate predicate, CorePredicate target) {
    if (isConditions(predicate) && !run.isEmpty()) {
      addConditions(
          run.get(0).source(), LeastUpperBounds.of(FactList.of(run)), predicate.isDated(), target);
    } else {
      addGround(run, predicate.isDated(), target);
    }
    run.clear();
  }

  private void addConditions(
      Definition source, List<DatedFact> facts, boolean dated, CorePredicate target) {
    int from = 0;
    for (int i = 0; i <= facts.size(); i++) {
      if (i == facts.size() || !Subterms.isGround(facts.get(i).head())) {
        addGround(List.of(new StatedFacts(source, facts.subList(from, i))), dated, target);
        if (i < facts.size()) {
          addFact(source, facts.get(i), target);
        }
        from = i + 1;
      }
    }
  }

  private void addGround(List<StatedFacts> parts, boolean dated, CorePredicate target) {
    if (parts.stream().mapToInt(part -> part.facts().size()).sum() < TABLE_ROWS
        || !core.uses(Optimisation.TABLES)) {
      parts.forEach(part -> part.facts().forEach(fact -> addFact(part.source(), fact, target)));
      return;
    }
    FactList facts = FactList.of(parts);
    Resource table =
        new Resource(Table.class, core.addResource(encoder.encode(target.arity(), dated, facts)));
    target.define(
        core.variables(),
        facts.get(0).line(),
        arguments -> {
          List<Term> operands =
              new ArrayList<>(dated ? List.of(table, target.scope().time()) : List.of(table));
          operands.addAll(arguments);
          return Goal.and(
              bodies.probes().rows(parts, table, target.scope()),
              new Goal.Apply(
                  dated ? Operation.CALL_TABLE : Operation.CALL_TIMELESS_TABLE, operands, null));
        });
  }

  private void addFact(Definition source, DatedFact fact, CorePredicate target) {
    Goal check =
        Goal.and(
            check(fact.start(), fact.end(), target.scope()),
            bodies.probes().fact(source, fact, target.scope()));
    target
        .clauses()
        .add(new CoreClause(List.of(Compound.argumentsOf(fact.head())), check, fact.line()));
  }

  private static Goal check(long start, long end, Scope scope) {
    if (start == Timeline.BEGINNING && end == Timeline.INF) {
      return Goal.truth();
    }
    return start > end
        ? new Goal.Fail()
        : Goal.apply(Operation.CHECK_TH, scope.time(), Int.of(start), Int.of(end));
  }

  private CoreClause clause(Clause clause, CorePredicate target) {
    Namespace home = clause.scope().namespace();
    KnownContext known =
        home.kind() == Namespace.Kind.UNIT ? KnownContext.inside(home) : KnownContext.NOTHING;
    GoalSite site = new GoalSite(clause, target, target.scope(), target.level(), known);
    List<Goal> goals = new ArrayList<>();
    long[] period = Dating.period(clause.dating(), timeline);
    if (period != null) {
      goals.add(check(period[0], period[1], target.scope()));
    }
    new TreeMap<>(clause.unitArguments())
        .forEach(
            (index, variable) -> {
              Var argument = core.newVar();
              goals.add(
                  Goal.compute(
                      argument, Operation.CXT_ARG, target.scope().context(), Int.of(index)));
              goals.add(new Goal.Unify(variable, argument));
            });
    goals.add(bodies.probes().clause(clause, period, target.scope()));
    Term body = datedBody(clause, period != null);
    goals.add(bodies.at(clause.notation().offsetOfBody(), body, site));
    return new CoreClause(
        List.of(Compound.argumentsOf(clause.head())), Goal.and(goals), clause.position().line());
  }

  /** The body, with what the clause asks of the time worked in. */
  private Term datedBody(Clause clause, boolean checked) {
    Dating dating = clause.dating();
    if (checked && !DatedClause.asksNow(clause.body())) {
      return clause.body();
    }
    Position place = clause.position();
    String name =
        Functor.of(clause.head())
            + " at "
            + place.file().baseName()
            + ":"
            + place.line()
            + ":"
            + place.column();
    List<Term> unitArguments = new ArrayList<>(new TreeMap<>(clause.unitArguments()).values());
    Term visible = Cons.list(unitArguments, clause.head());
    DatedClause dated = new DatedClause(visible, Atom.of(name), purities, timeline, false);
    return checked || dating == null
        ? dated.body(clause.body())
        : dated.body(dating.kind(), dating.when(), clause.body(), core.variables());
  }
}
