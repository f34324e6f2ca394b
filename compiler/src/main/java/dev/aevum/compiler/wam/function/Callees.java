package dev.aevum.compiler.wam.function;

import dev.aevum.compiler.analyse.Recursion;
import dev.aevum.compiler.core.CoreClause;
import dev.aevum.compiler.core.CorePredicate;
import dev.aevum.compiler.core.CoreProgram;
import dev.aevum.compiler.core.Goal;
import dev.aevum.compiler.core.Scope;
import dev.aevum.compiler.link.Callee;
import dev.aevum.compiler.link.Library;
import dev.aevum.compiler.link.Linkage;
import dev.aevum.compiler.link.MachineRegister;
import dev.aevum.runtime.term.Compound;
import dev.aevum.runtime.term.Copier;
import dev.aevum.runtime.term.Functor;
import dev.aevum.runtime.term.Term;
import dev.aevum.runtime.term.Var;
import dev.aevum.runtime.term.VarSource;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** What a function may need to know of the program around it. */
final class Callees {
  final Recursion recursion;
  final Linkage linkage;

  /**
   * Whether a term that was matched or stored may stand for an equal one that would be built. If
   * not, functions leave tables, aggregates and the library alone.
   */
  final boolean sharing;

  /** The clauses as they were before outputs became holes. */
  private final Map<CorePredicate, List<CoreClause>> written = new HashMap<>();

  private final Map<CorePredicate, List<CoreClause>> simplified = new HashMap<>();
  private final Map<Functor, CorePredicate> exports = new HashMap<>();

  Callees(CoreProgram program, Linkage linkage) {
    this.linkage = linkage;

    sharing =
        !program.isLibrary()
            && program.declarations().stream()
                .noneMatch(each -> Functor.of(each).name.name.equals("overwrites"));
    for (CorePredicate predicate : program.predicates()) {
      written.put(predicate, List.copyOf(predicate.clauses()));
      if (predicate.export() != null) {
        exports.put(predicate.export(), predicate);
      }
    }
    recursion =
        Recursion.of(
            program,
            call -> Folds.has(call) ? exports.get(functorOf(Folds.closure(call))) : call.callee());
  }

  private static Functor functorOf(Term closure) {
    return closure.isCallable() ? Functor.of(closure) : Functor.CALL;
  }

  /** Its clauses at a {@link PlainPoint}. */
  List<CoreClause> clauses(CorePredicate predicate) {
    return simplified.computeIfAbsent(
        predicate,
        unused ->
            written.getOrDefault(predicate, List.of()).stream()
                .map(clause -> clause.with(PlainPoint.simplify(clause.body())))
                .toList());
  }

  /** The call that a closure stands for. */
  Goal.Call called(Term closure, Scope scope) throws Unsuitable {
    Functor functor = functorOf(closure);
    Callee callee = exports.get(functor);
    if (callee == null && Questions.GENERATORS.contains(functor)) {
      callee = Library.standard().find(functor);
    }
    if (callee == null) {
      throw new Unsuitable();
    }
    return new Goal.Call(callee, List.of(Compound.argumentsOf(closure)), scope);
  }

  /** Whether a predicate only hands its arguments to a table, or to the database. */
  boolean isData(CorePredicate predicate) {
    List<CoreClause> clauses = clauses(predicate);
    return clauses.size() == 1 && Questions.readsRows(clauses.get(0).body());
  }

  /** Whether a predicate is one clause, which calls a given other predicate and not itself. */
  boolean onlyLeadsBack(CorePredicate callee, CorePredicate predicate) {
    List<CoreClause> clauses = clauses(callee);
    return clauses.size() == 1
        && calls(clauses.get(0), predicate)
        && !calls(clauses.get(0), callee);
  }

  private static boolean calls(CoreClause clause, CorePredicate callee) {
    return clause
        .body()
        .anyMatch(goal -> goal instanceof Goal.Call call && call.callee() == callee);
  }

  /** A goal that does what a call does, with new variables for those of the callee. */
  Goal unfold(Goal.Call call, CorePredicate callee) {
    Map<Var, Term> names = new HashMap<>();
    for (MachineRegister register : MachineRegister.values()) {
      names.putIfAbsent(callee.scope().get(register), call.scope().get(register));
    }
    Copier renaming =
        new Copier(new VarSource()) {
          @Override
          protected Term replace(Var variable) {
            return names.computeIfAbsent(variable, unused -> new Var(0));
          }
        };
    Goal all = null;
    List<CoreClause> clauses = clauses(callee);
    for (int i = clauses.size() - 1; i >= 0; i--) {
      List<Goal> goals = new ArrayList<>();
      for (int j = 0; j < callee.arity(); j++) {
        goals.add(
            new Goal.Unify(renaming.copy(clauses.get(i).head().get(j)), call.arguments().get(j)));
      }
      goals.add(renamed(clauses.get(i).body(), renaming));
      all = all == null ? Goal.and(goals) : new Goal.Or(Goal.and(goals), all);
    }
    return all == null
        ? new Goal.Fail()
        : new Goal.Local((Var) renaming.copy(callee.level()), all, call.scope().time());
  }

  private static Goal renamed(Goal goal, Copier renaming) {
    Goal whole = goal.mapTerms(renaming::copy).mapParts(part -> renamed(part, renaming));
    if (whole instanceof Goal.Apply apply && apply.result() != null) {
      return new Goal.Apply(
          apply.operation(), apply.arguments(), (Var) renaming.copy(apply.result()));
    } else if (whole instanceof Goal.Local local) {
      return new Goal.Local((Var) renaming.copy(local.level()), local.goal(), local.time());
    }
    return whole instanceof Goal.Cut cut ? new Goal.Cut((Var) renaming.copy(cut.level())) : whole;
  }
}
