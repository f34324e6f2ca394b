package dev.aevum.compiler.lower.trace;

import dev.aevum.compiler.core.CorePredicate;
import dev.aevum.compiler.core.CoreProgram;
import dev.aevum.compiler.core.Goal;
import dev.aevum.compiler.core.Operation;
import dev.aevum.compiler.core.Resource;
import dev.aevum.compiler.core.Scope;
import dev.aevum.compiler.lower.resolve.GoalSite;
import dev.aevum.compiler.lower.resolve.Probes;
import dev.aevum.compiler.lower.resolve.Resolver;
import dev.aevum.compiler.source.Clause;
import dev.aevum.compiler.source.DatedFact;
import dev.aevum.compiler.source.Definition;
import dev.aevum.compiler.source.Namespace;
import dev.aevum.compiler.source.Predicate;
import dev.aevum.compiler.source.SourceProgram;
import dev.aevum.compiler.source.StatedFacts;
import dev.aevum.engine.sourcemap.LibraryRoles;
import dev.aevum.engine.sourcemap.Role;
import dev.aevum.engine.theory.unit.TheoryUnits;
import dev.aevum.runtime.term.Atom;
import dev.aevum.runtime.term.Compound;
import dev.aevum.runtime.term.Functor;
import dev.aevum.runtime.term.Term;
import dev.aevum.runtime.term.Var;
import dev.aevum.runtime.time.Annotation;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.BinaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Makes a program report its calls, for explanations.
 *
 * <pre>
 *   p(X) :- open(p(X), Box), ( Box == [] -> clauses(X) ; clauses(X), close(Box, p(X)) ).
 *   clauses(X) :- check_th, clause(1), q(X), open(X > 1, Box), X > 1, close(Box, X > 1).
 * </pre>
 *
 * Deep in a recursion nothing is recorded, and a last call is then still a last call.
 */
public final class TraceProbes implements Probes {
  private final Resolver resolver;
  private final CoreProgram core;
  private final SourceSites sites;

  /** The units in which reading the context could split a table. */
  private final Set<Namespace> withTables = new HashSet<>();

  private @Nullable Predicate predicate;

  /** Whether somebody wrote the clauses that are being lowered. */
  private boolean authored;

  public TraceProbes(SourceProgram source, Resolver resolver, CoreProgram core, SourceSites sites) {
    this.resolver = resolver;
    this.core = core;
    this.sites = sites;
    source.predicates().stream()
        .filter(each -> each.tabling() != null)
        .forEach(each -> withTables.add(each.home()));
  }

  @Override
  public CorePredicate entry(Predicate next, CorePredicate entry) {
    predicate = next;
    boolean generated = next.isRelay() || next.functor().name.name.startsWith("$");
    // The open unit has the theories' clauses under made-up names, and its own under theirs.
    authored = generated == (next.home().name() == TheoryUnits.OPEN);
    sites.begin(next, resolver.number(next.home()));
    if (generated || next.isDynamic()) {
      return entry;
    }
    return enclose(
        entry,
        next.tabling() != null
            ? Role.TABLED
            : next.home().conditions() == next ? Role.CONDITIONS : Role.PREDICATE);
  }

  @Override
  public CorePredicate tableClauses(CorePredicate holder) {
    Predicate current = Objects.requireNonNull(predicate);
    return current.tabling() == null || current.functor().name.name.startsWith("$")
        ? holder
        : enclose(holder, Role.TABLE_CLAUSES);
  }

  private CorePredicate enclose(CorePredicate outer, Role role) {
    Predicate current = Objects.requireNonNull(predicate);
    Scope scope = outer.scope();
    CorePredicate inner = core.add(outer.name(), outer.arity(), outer.file(), scope, outer.level());
    Term site = sites.predicate(role);
    boolean tabled = current.tabling() != null;
    Term context = tabled ? OptionalRegisters.of(scope.context()) : Atom.NIL;
    Term time = tabled || current.isDated() ? OptionalRegisters.of(scope.time()) : Atom.NIL;
    outer.define(
        core.variables(),
        current.position().line(),
        arguments -> {
          Term goal = current.functor().apply(arguments.toArray(Term[]::new));
          Var box = core.newVar();
          Goal call = new Goal.Call(inner, arguments, scope);
          return Goal.and(
              report("open", scope, site, goal, context, time, box),
              new Goal.If(
                  Goal.apply(Operation.IDENTICAL, box, Atom.NIL),
                  call,
                  Goal.and(call, report("close", scope, box, goal, context, time)),
                  scope.time()));
        });
    return inner;
  }

  @Override
  public Goal clause(Clause clause, long @Nullable [] period, Scope scope) {
    if (!authored) {
      return Goal.truth();
    }
    Term when = period != null || clause.dating() == null ? Atom.NIL : clause.dating().when();
    return report("clause", scope, sites.clause(clause, period), unit(scope), when);
  }

  @Override
  public Goal fact(Definition source, DatedFact fact, Scope scope) {
    return authored
        ? report("clause", scope, sites.fact(source, fact), unit(scope), Atom.NIL)
        : Goal.truth();
  }

  @Override
  public Goal rows(List<StatedFacts> facts, Resource table, Scope scope) {
    return authored ? report("rows", scope, sites.rows(facts), unit(scope), table) : Goal.truth();
  }

  /** The context, if its top says more than the name of the clause's unit does. */
  private Term unit(Scope scope) {
    Namespace home = Objects.requireNonNull(predicate).home();
    if (home.kind() != Namespace.Kind.UNIT
        || home.name().arity == 0
        || home.name().name.name.startsWith("$")) {
      return Atom.NIL;
    }
    return withTables.contains(home) ? OptionalRegisters.of(scope.context()) : scope.context();
  }

  @Override
  public Goal library(Term goal, Goal lowered, GoalSite site) {
    Term shown = WrittenGoals.of(goal, site.clause());
    Functor functor = Functor.of(goal);
    Role role = WrittenGoals.isValidity(goal) ? Role.VALIDITY : LibraryRoles.of(Functor.of(shown));
    if (!authored
        || role == null
        || resolver.provided(functor) == null
        || isIgnore(functor)
        || sites.joinsHeads(goal)) {
      return lowered;
    }
    if (functor == Annotation.IN.functor) {
      role = Role.LIBRARY; // A domain: an annotation does not come here.
    }
    Goal call = lowered;
    if (role.gathers() && lowered instanceof Goal.Call direct) {
      int position = LibraryRoles.watched(Functor.of(shown));
      List<Term> arguments = new ArrayList<>(direct.arguments());
      Var watched = core.newVar();
      call =
          Goal.and(
              report("watch", site.scope(), arguments.set(position, watched), watched),
              new Goal.Call(direct.callee(), arguments, direct.scope()));
    }
    return step(role, goal, shown, call, site);
  }

  /** It is traced as an if-then-else. */
  private static boolean isIgnore(Functor functor) {
    return functor.toString().equals("ignore/1");
  }

  @Override
  public Goal annotation(Term goal, Goal lowered, GoalSite site) {
    return authored
        ? step(
            Role.ANNOTATION,
            ((Compound) goal).arg(0),
            WrittenGoals.of(goal, site.clause()),
            lowered,
            site)
        : lowered;
  }

  private Goal step(Role role, Term written, Term shown, Goal lowered, GoalSite site) {
    Scope scope = site.scope();
    boolean gathers = role.gathers() && role != Role.NEGATION;
    boolean timed = gathers || role == Role.VALIDITY || WrittenGoals.mentionsNow(shown);
    Term context = gathers ? OptionalRegisters.of(scope.context()) : Atom.NIL;
    Term time = timed ? OptionalRegisters.of(scope.time()) : Atom.NIL;
    Var box = core.newVar();
    return Goal.and(
        report("open", scope, sites.goal(role, written), shown, context, time, box),
        lowered,
        report("close", scope, box, shown, Atom.NIL, time));
  }

  @Override
  public Term watched(Term closure) {
    return authored ? Compound.of("$trace_solve", closure) : closure;
  }

  @Override
  public Goal solved(@Nullable Var time) {
    Scope unused = Scope.fresh(core.variables());
    return authored
        ? report("solved", unused, time == null ? Atom.NIL : OptionalRegisters.of(time))
        : Goal.truth();
  }

  @Override
  public Goal branches(
      Term condition, Goal then, Goal otherwise, BinaryOperator<Goal> join, GoalSite site) {
    Term shown = WrittenGoals.of(condition, site.clause());
    if (!authored
        || otherwise instanceof Goal.Fail
        || (shown.isCallable() && Functor.of(shown).name.name.startsWith("$"))) {
      return join.apply(then, otherwise);
    }
    Scope scope = site.scope();
    Term goal = shown.isCallable() ? shown : Functor.CALL.apply(shown);
    Var box = core.newVar();
    return Goal.and(
        report("open", scope, sites.goal(Role.CONDITION, condition), goal, Atom.NIL, Atom.NIL, box),
        join.apply(
            Goal.and(report("close", scope, box, goal, Atom.NIL, Atom.NIL), then),
            Goal.and(report("else", scope, box), otherwise)));
  }

  @Override
  public Goal passed(Scope scope) {
    return report("pass", scope);
  }

  private Goal report(String event, Scope scope, Term... arguments) {
    return resolver.callLibrary("$trace_" + event, scope, arguments);
  }
}
