package dev.aevum.compiler.lower;

import dev.aevum.compiler.core.CorePredicate;
import dev.aevum.compiler.core.CoreProgram;
import dev.aevum.compiler.core.Goal;
import dev.aevum.compiler.core.Operation;
import dev.aevum.compiler.core.Optimisation;
import dev.aevum.compiler.core.Scope;
import dev.aevum.compiler.link.Library;
import dev.aevum.compiler.lower.facts.TableEncoder;
import dev.aevum.compiler.lower.goal.BodyLowering;
import dev.aevum.compiler.lower.resolve.ContextSearch;
import dev.aevum.compiler.lower.resolve.Probes;
import dev.aevum.compiler.lower.resolve.Resolver;
import dev.aevum.compiler.lower.time.GuardLowering;
import dev.aevum.compiler.lower.time.Purities;
import dev.aevum.compiler.lower.time.TimeVariables;
import dev.aevum.compiler.lower.trace.Coverage;
import dev.aevum.compiler.lower.trace.SourceSites;
import dev.aevum.compiler.lower.trace.TraceProbes;
import dev.aevum.compiler.source.Clause;
import dev.aevum.compiler.source.Namespace;
import dev.aevum.compiler.source.Predicate;
import dev.aevum.compiler.source.SourceProgram;
import dev.aevum.engine.quantity.QuantityPart;
import dev.aevum.runtime.term.Compound;
import dev.aevum.runtime.term.Cons;
import dev.aevum.runtime.term.Functor;
import dev.aevum.runtime.term.Int;
import dev.aevum.runtime.term.Term;
import dev.aevum.runtime.term.Var;
import dev.aevum.runtime.timeline.Timeline;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Lowers a whole program. */
public final class Lowering {
  /** The others only add code to a traced program, where every goal reports its terms. */
  private static final Set<Optimisation> TRACED =
      EnumSet.complementOf(
          EnumSet.of(
              Optimisation.ARITHMETIC,
              Optimisation.FUNCTIONS,
              Optimisation.INLINING,
              Optimisation.OUTPUTS));

  private final SourceProgram source;
  private final CoreProgram core;
  private final Resolver resolver;
  private final BodyLowering bodies;
  private final ModuleLowering modules;
  private final Probes probes;
  private final Purities purities;
  private final GuardLowering guards;
  private final Timeline timeline;
  private final Map<Namespace, CorePredicate> instances = new HashMap<>();

  private Lowering(
      SourceProgram source, Library library, CoreProgram core, @Nullable SourceSites sites) {
    this.source = source;
    this.core = core;
    timeline = source.zonedTimeline();
    resolver = new Resolver(source, library, core);
    probes = sites == null ? Probes.NONE : new TraceProbes(source, resolver, core, sites);
    modules = new ModuleLowering(source, library, resolver, core);
    purities = new Purities(source);
    TimeVariables variables =
        core.isLibrary() ? new TimeVariables(library) : new TimeVariables(source, library);
    guards = new GuardLowering(variables, purities, resolver, timeline);
    bodies = new BodyLowering(source, resolver, core, timeline, probes, guards);
  }

  /** Lowers a program whose theories are lowered, or the standard library, into an empty one. */
  public static void lower(
      SourceProgram source,
      Library library,
      Coverage coverage,
      CoreProgram core,
      TableEncoder encoder) {
    new Lowering(source, library, core, null).run(coverage, encoder);
  }

  /** Lowers a program so that it reports what it does, at sites that this numbers. */
  public static CoreProgram traced(
      SourceProgram source, Library library, SourceSites sites, TableEncoder encoder) {
    CoreProgram core = new CoreProgram(false, TRACED);
    new Lowering(source, library, core, sites).run(Coverage.none(), encoder);
    return core;
  }

  private void run(Coverage coverage, TableEncoder encoder) {
    Map<Predicate, CorePredicate> targets = declare();
    ClauseLowering clauses =
        new ClauseLowering(resolver, bodies, core, timeline, purities, coverage, encoder);
    TableLowering tables = new TableLowering(bodies, core);
    targets.forEach(
        (predicate, target) -> {
          CorePredicate entry = probes.entry(predicate, target);
          clauses.lower(predicate, probes.tableClauses(tables.holderOfClauses(predicate, entry)));
        });
    if (!core.isLibrary() && MetaInterpreters.occurIn(source)) {
      source.predicates().forEach(new TermClauses(resolver, core, timeline)::keepReadable);
    }
    for (ContextSearch search : resolver.searches()) {
      search.define(unit -> instances.computeIfAbsent(unit, this::instancesOf), probes);
    }
    declareUnits();
    modules.declareNames();
    core.declarations().addAll(guards.declarations(source));
    core.declarations().add(Compound.of("time_domain", source.timeline()));
    core.declarations().addAll(source.declarations());
  }

  private Map<Predicate, CorePredicate> declare() {
    Map<Predicate, CorePredicate> targets = new LinkedHashMap<>();
    for (Predicate predicate : source.predicates()) {
      Namespace home = predicate.home();
      String file = predicate.position().file().baseName();
      CorePredicate target = resolver.declare(home, predicate.functor(), file);
      target.declareMeta(predicate.meta());
      if (QuantityPart.named(predicate.functor()) == null) {
        target.declareWritten();
      }
      targets.put(predicate, target);
      if (home.conditions() == predicate && home.find(ContextSearch.ITEM) == null) {
        resolver
            .declare(home, ContextSearch.ITEM, file)
            .define(core.variables(), 0, unused -> Goal.truth());
      }
    }
    targets.forEach(modules::export);
    return targets;
  }

  /**
   * The predicate that binds a temporal unit's arguments, once for each instance in force. Ground
   * facts are distinct already; other conditions go through the library, which makes them so.
   */
  private CorePredicate instancesOf(Namespace unit) {
    Predicate conditions = Objects.requireNonNull(unit.conditions());
    CorePredicate clauses = Objects.requireNonNull(resolver.find(unit, unit.name()));
    CorePredicate check = core.add(unit.name() + " check_unit", 0, clauses.file());
    Scope scope = check.scope();
    List<Goal> goals = new ArrayList<>();
    List<Term> arguments = new ArrayList<>();
    for (int i = 0; i < unit.name().arity; i++) {
      Var argument = core.newVar();
      goals.add(Goal.compute(argument, Operation.CXT_ARG, scope.context(), Int.of(i)));
      arguments.add(argument);
    }
    if (!conditions.isDynamic()
        && conditions.definitions().stream()
            .allMatch(
                definition -> !(definition instanceof Clause clause) || clause.isGroundFact())) {
      goals.add(new Goal.Call(clauses, arguments, scope));
    } else {
      goals.add(
          resolver.callLibrary(
              "$eligible", scope, unit.name().apply(arguments.toArray(Term[]::new))));
    }
    check.define(core.variables(), 0, unused -> Goal.and(goals));
    return check;
  }

  private void declareUnits() {
    Map<Namespace, List<Term>> defined = new HashMap<>();
    for (ContextSearch search : resolver.searches()) {
      for (Namespace unit : search.units()) {
        defined.computeIfAbsent(unit, unused -> new ArrayList<>()).add(Int.of(search.number()));
      }
    }
    for (Namespace unit : source.units()) {
      core.declarations()
          .add(
              Compound.of(
                  "unit",
                  unit.name().name,
                  Int.of(unit.name().arity),
                  Cons.list(defined.getOrDefault(unit, List.of()))));
    }
    // Where units define a predicate, its entry is a search, which says nothing of global clauses.
    for (Predicate predicate : source.predicates()) {
      Functor functor = predicate.flatName();
      if (!predicate.isDynamic() && resolver.isContextual(functor)) {
        Term unit = Int.of(resolver.number(predicate.home()));
        core.declarations().add(Compound.of("static", unit, functor.name, Int.of(functor.arity)));
      }
    }
  }
}
