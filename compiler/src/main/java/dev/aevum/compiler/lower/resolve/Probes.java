package dev.aevum.compiler.lower.resolve;

import dev.aevum.compiler.core.CorePredicate;
import dev.aevum.compiler.core.Goal;
import dev.aevum.compiler.core.Resource;
import dev.aevum.compiler.core.Scope;
import dev.aevum.compiler.source.Clause;
import dev.aevum.compiler.source.DatedFact;
import dev.aevum.compiler.source.Definition;
import dev.aevum.compiler.source.Predicate;
import dev.aevum.compiler.source.StatedFacts;
import dev.aevum.runtime.term.Term;
import dev.aevum.runtime.term.Var;
import java.util.List;
import java.util.function.BinaryOperator;
import org.jspecify.annotations.Nullable;

/** Where lowering lets a traced compilation add its reports. By default nothing is added. */
public interface Probes {
  Probes NONE = new Probes() {};

  /** Starts on a predicate, and gives what is to stand for its entry. */
  default CorePredicate entry(Predicate predicate, CorePredicate entry) {
    return entry;
  }

  /** Gives what is to hold the clauses that fill the tables of the current predicate. */
  default CorePredicate tableClauses(CorePredicate holder) {
    return holder;
  }

  /** What comes before the body of a clause, whose period is null unless it is known. */
  default Goal clause(Clause clause, long @Nullable [] period, Scope scope) {
    return Goal.truth();
  }

  default Goal fact(Definition source, DatedFact fact, Scope scope) {
    return Goal.truth();
  }

  /** What comes before the call to a table of facts. */
  default Goal rows(List<StatedFacts> facts, Resource table, Scope scope) {
    return Goal.truth();
  }

  /** A goal that the library defines, and that has been lowered. */
  default Goal library(Term goal, Goal lowered, GoalSite site) {
    return lowered;
  }

  default Goal annotation(Term goal, Goal lowered, GoalSite site) {
    return lowered;
  }

  /** The goal that an annotation runs over a period. */
  default Term watched(Term closure) {
    return closure;
  }

  /** What follows the goal of a negation, or with a time the action of {@code forall/2}. */
  default Goal solved(@Nullable Var time) {
    return Goal.truth();
  }

  /** An if-then-else, which the operator makes of its two branches. */
  default Goal branches(
      Term condition, Goal then, Goal otherwise, BinaryOperator<Goal> join, GoalSite site) {
    return join.apply(then, otherwise);
  }

  /** What comes before a search goes on below a unit that is not in force. */
  default Goal passed(Scope scope) {
    return Goal.truth();
  }
}
