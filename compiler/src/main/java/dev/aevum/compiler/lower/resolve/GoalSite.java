package dev.aevum.compiler.lower.resolve;

import dev.aevum.compiler.core.CorePredicate;
import dev.aevum.compiler.core.Scope;
import dev.aevum.compiler.source.Clause;
import dev.aevum.compiler.source.Namespace;
import dev.aevum.compiler.source.Predicate;
import dev.aevum.runtime.term.Functor;
import dev.aevum.runtime.term.Var;

/** A place in a clause: its registers, the level that a cut there goes to, and its context. */
public record GoalSite(
    Clause clause, CorePredicate owner, Scope scope, Var cut, KnownContext known) {
  public GoalSite cuttingTo(Var level) {
    return new GoalSite(clause, owner, scope, level, known);
  }

  /** Under a module qualifier. */
  public GoalSite within(Namespace module) {
    return new GoalSite(clause.within(module), owner, scope, cut, known);
  }

  public GoalSite in(Var context, KnownContext inner) {
    return new GoalSite(clause, owner, scope.in(context), cut, inner);
  }

  /** At another time. Conditions are never checked from inside themselves, which would not end. */
  public GoalSite at(Var time) {
    Predicate conditions = namespace().conditions();
    boolean inConditions = conditions != null && conditions.functor() == Functor.of(clause.head());
    return new GoalSite(
        clause, owner, scope.at(time), cut, inConditions ? known : known.unchecked());
  }

  public Namespace namespace() {
    return clause.scope().namespace();
  }
}
