package dev.aevum.compiler.lower.resolve;

import dev.aevum.compiler.core.CorePredicate;
import dev.aevum.compiler.core.CoreProgram;
import dev.aevum.compiler.core.Goal;
import dev.aevum.compiler.core.Operation;
import dev.aevum.compiler.core.Optimisation;
import dev.aevum.compiler.core.Scope;
import dev.aevum.compiler.source.Namespace;
import dev.aevum.runtime.term.Functor;
import dev.aevum.runtime.term.Int;
import dev.aevum.runtime.term.Term;
import dev.aevum.runtime.term.Var;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The code that finds one predicate in a context and calls it there.
 *
 * <pre>
 *   search(Args)  :- cxt_find K1, K;  ( unit 1 -> entry1(Args) in K1 ; ... ; global(Args) in K ).
 *   entry(Args)   :- ( conditions *-> clauses(Args) ; resume(Args) below ).   % temporal units only
 * </pre>
 *
 * {@code resume} is the same search from further down, except that finding nothing fails.
 */
public final class ContextSearch {
  public static final Functor ITEM = Functor.of("item", 0);

  /** A unit's clauses for the predicate, and the way in that checks the unit's conditions. */
  private record Definer(Namespace unit, CorePredicate clauses, CorePredicate entry) {}

  private final Resolver resolver;
  private final CoreProgram core;
  private final Functor functor;
  private final int number;
  private final CorePredicate search;
  private final Map<Namespace, Definer> definers = new LinkedHashMap<>();

  ContextSearch(Resolver resolver, CoreProgram core, Functor functor, int number, String file) {
    this.resolver = resolver;
    this.core = core;
    this.functor = functor;
    this.number = number;
    search = core.add(functor + " in context", functor.arity, file);
    search.exportAs(functor);
  }

  public int number() {
    return number;
  }

  public Set<Namespace> units() {
    return definers.keySet();
  }

  /** Adds a unit that defines the predicate. Units come in the order of their numbers. */
  void add(Namespace unit, CorePredicate clauses) {
    boolean guarded = unit.conditions() != null && functor != unit.name();
    CorePredicate entry =
        guarded ? core.add(clauses.name() + " in force", functor.arity, clauses.file()) : clauses;
    definers.put(unit, new Definer(unit, clauses, entry));
  }

  /** A call from a clause. It skips the search as far as the context there is known. */
  Goal call(List<Term> arguments, GoalSite site) {
    Scope scope = site.scope();
    List<Namespace> known = site.known().top();
    int eligible = site.known().eligible();
    // That a unit was found in force is part of the meaning: a search would bind it afresh.
    if (!core.uses(Optimisation.CONTEXTS)
        && (eligible < 0 || !definers.containsKey(known.get(eligible)))) {
      return new Goal.Call(search, arguments, scope);
    }
    List<Goal> goals = new ArrayList<>();
    Var suffix = scope.context();
    for (int depth = 0; depth < known.size(); depth++) {
      Definer definer = definers.get(known.get(depth));
      if (definer != null) {
        CorePredicate target = depth == eligible ? definer.clauses : definer.entry;
        goals.add(
            new Goal.Call(target, arguments, new Scope(suffix, scope.context(), scope.time())));
        return Goal.and(goals);
      }
      Var below = core.newVar();
      goals.add(Goal.compute(below, Operation.CXT_SUPER, suffix));
      suffix = below;
    }
    return site.known().complete()
        ? resolver.callGlobal(functor, arguments, scope)
        : new Goal.Call(search, arguments, scope);
  }

  /** Writes the search and the entries, once every unit has been added. */
  public void define(Function<Namespace, CorePredicate> instances, Probes probes) {
    Scope scope = search.scope();
    search.define(
        core.variables(),
        0,
        arguments ->
            dispatch(
                arguments, scope, scope.context(), resolver.callGlobal(functor, arguments, scope)));
    CorePredicate resume = null;
    for (Definer definer : definers.values()) {
      if (definer.entry != definer.clauses) {
        if (resume == null && functor != ITEM) {
          resume = resume();
        }
        defineEntry(definer, instances.apply(definer.unit), resume, probes);
      }
    }
  }

  private CorePredicate resume() {
    CorePredicate resume = core.add(functor + " further down", functor.arity, search.file());
    Scope scope = resume.scope();
    resume.define(
        core.variables(),
        0,
        arguments -> {
          Goal last =
              resolver.callIfGlobal(
                  functor.apply(arguments.toArray(Term[]::new)), scope.in(scope.calling()));
          return dispatch(arguments, scope, scope.calling(), last);
        });
    return resume;
  }

  private void defineEntry(
      Definer definer, CorePredicate instances, @Nullable CorePredicate resume, Probes probes) {
    Scope scope = definer.entry.scope();
    definer.entry.define(
        core.variables(),
        0,
        arguments -> {
          Goal eligible = new Goal.Call(instances, List.of(), scope);
          Goal clauses = new Goal.Call(definer.clauses, arguments, scope);
          if (resume == null) {
            return Goal.and(eligible, clauses);
          }
          Var below = core.newVar();
          Goal onward =
              Goal.and(
                  probes.passed(scope),
                  Goal.compute(below, Operation.CXT_SUPER, scope.context()),
                  new Goal.Call(resume, arguments, scope.in(below)));
          return Goal.softIf(core.newVar(), eligible, clauses, onward, scope.time());
        });
  }

  private Goal dispatch(List<Term> arguments, Scope scope, Var origin, Goal otherwise) {
    Var found = core.newVar();
    List<Definer> all = List.copyOf(definers.values());
    Goal units = among(all, arguments, new Scope(found, origin, scope.time()));
    return Goal.and(
        Goal.compute(found, Operation.CXT_FIND, scope.context(), Int.of(number)),
        new Goal.If(foundFrom(found, all.get(0)), units, otherwise, scope.time()));
  }

  /** A binary search on the number of the unit that was found. */
  private Goal among(List<Definer> candidates, List<Term> arguments, Scope scope) {
    int half = candidates.size() / 2;
    if (half == 0) {
      return new Goal.Call(candidates.get(0).entry, arguments, scope);
    }
    return new Goal.If(
        foundFrom(scope.context(), candidates.get(half)),
        among(candidates.subList(half, candidates.size()), arguments, scope),
        among(candidates.subList(0, half), arguments, scope),
        scope.time());
  }

  private Goal foundFrom(Var found, Definer definer) {
    return Goal.apply(Operation.CXT_FOUND_FROM, found, Int.of(resolver.number(definer.unit)));
  }
}
