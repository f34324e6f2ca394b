package dev.aevum.compiler.analyse;

import dev.aevum.compiler.core.CoreClause;
import dev.aevum.compiler.core.CorePredicate;
import dev.aevum.compiler.core.CoreProgram;
import dev.aevum.compiler.core.Goal;
import dev.aevum.compiler.core.Operation;
import dev.aevum.engine.module.LibraryProperties;
import dev.aevum.runtime.machine.Property;
import dev.aevum.runtime.term.Functor;
import java.util.ArrayList;
import java.util.List;

/**
 * In a program that suspends goals, runs those that a binding wakes before the next goal of the
 * clause. Other programs pay nothing: there a woken goal waits for the next call or cut.
 */
public final class Wakeups {

  private Wakeups() {}

  public static void insert(CoreProgram program) {
    if (program.isLibrary() || !program.mentions(Wakeups::suspends)) {
      return;
    }
    for (CorePredicate predicate : program.predicates()) {
      predicate.clauses().replaceAll(clause -> clause.with(afterHead(clause)));
    }
  }

  private static boolean suspends(Functor functor) {
    return LibraryProperties.has(functor, Property.DELAYS);
  }

  /** The check of a clause's period stays first, where indexing looks for it. */
  private static Goal afterHead(CoreClause clause) {
    List<Goal> goals = new ArrayList<>(afterBindings(clause.body()).conjuncts());
    int first =
        !goals.isEmpty()
                && goals.get(0) instanceof Goal.Apply apply
                && apply.operation() == Operation.CHECK_TH
            ? 1
            : 0;
    if (goals.size() > first) {
      goals.add(first, Goal.apply(Operation.WAKE));
    }
    return Goal.and(goals);
  }

  private static Goal afterBindings(Goal goal) {
    Goal inner = goal.mapParts(Wakeups::afterBindings);
    if (!(inner instanceof Goal.And and)) {
      return inner;
    }
    List<Goal> goals = new ArrayList<>();
    boolean bound = false;
    for (Goal part : and.goals()) {
      if (bound && !(part instanceof Goal.Line)) {
        goals.add(Goal.apply(Operation.WAKE));
        bound = false;
      }
      goals.add(part);
      bound |= mayBind(part);
    }
    return Goal.and(goals);
  }

  private static boolean mayBind(Goal goal) {
    return goal instanceof Goal.Apply apply
        ? !apply.operation().pure
            && apply.operation() != Operation.CHECK_TH
            && apply.operation() != Operation.SOFT_OPEN
        : !(goal instanceof Goal.Line || goal instanceof Goal.Compare || goal instanceof Goal.Cut);
  }
}
