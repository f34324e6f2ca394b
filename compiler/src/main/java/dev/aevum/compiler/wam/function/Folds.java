package dev.aevum.compiler.wam.function;

import dev.aevum.compiler.core.Goal;
import dev.aevum.compiler.core.Operation;
import dev.aevum.compiler.link.Symbol;
import dev.aevum.runtime.term.Compound;
import dev.aevum.runtime.term.Functor;
import dev.aevum.runtime.term.Int;
import dev.aevum.runtime.term.Term;
import dev.aevum.runtime.term.Var;
import java.util.EnumSet;
import java.util.Set;

/**
 * Writes an aggregate over a known goal as a loop.
 *
 * <pre>
 *   aggregate_all(sum(E), G, S)      F := fold_open, ( G, V is E, fold_add(F, V), fail -> fail ; S = fold_sum(F) )
 * </pre>
 */
final class Folds {
  private static final Functor AGGREGATE = Functor.of("aggregate_all", 3);
  private static final Functor FINDALL = Functor.of("findall", 3);
  private static final Functor EXISTS = Functor.of("^", 2);

  static final Set<Operation> OPERATIONS = EnumSet.range(Operation.FOLD_OPEN, Operation.FOLD_LIST);

  private Folds() {}

  static boolean has(Goal.Call call) {
    return call.callee() instanceof Symbol symbol
        && (symbol.functor() == AGGREGATE || symbol.functor() == FINDALL);
  }

  /** Whether a goal adds a solution to a fold. */
  static boolean isStep(Goal goal) {
    return PlainPoint.is(goal, Operation.FOLD_ADD)
        || PlainPoint.is(goal, Operation.FOLD_RANK)
        || PlainPoint.is(goal, Operation.FOLD_APPEND);
  }

  /** The closure whose solutions are folded. */
  static Term closure(Goal.Call call) {
    Term goal = call.arguments().get(1).deref();
    while (goal.has(EXISTS)) {
      goal = ((Compound) goal).arg(1);
    }
    return goal;
  }

  static Goal loop(Goal.Call call, Goal generator, Values values) throws Unsuitable {
    boolean findall = ((Symbol) call.callee()).functor() == FINDALL;
    Term spec = call.arguments().get(0).deref();
    Term result = call.arguments().get(2);
    // Anything else may have to raise an error before the goal runs.
    if (findall ? !values.isFree(result) : !spec.isCallable()) {
      throw new Unsuitable();
    }
    String kind = findall ? "bag/1" : Functor.of(spec).toString();
    Term share = findall ? spec : spec instanceof Compound compound ? compound.arg(0) : Int.of(1);
    Var fold = new Var(0);
    Var value = new Var(0);
    Goal each;
    Operation outcome;
    switch (kind) {
      case "count/0", "sum/1" -> {
        each =
            Goal.and(new Goal.Evaluate(value, share), Goal.apply(Operation.FOLD_ADD, fold, value));
        outcome = Operation.FOLD_SUM;
      }
      case "max/1", "min/1" -> {
        each =
            Goal.and(
                share instanceof Compound
                    ? new Goal.Evaluate(value, share)
                    : new Goal.Unify(value, share),
                Goal.apply(
                    Operation.FOLD_RANK, fold, value, Int.of(kind.equals("max/1") ? 1 : -1)));
        outcome = Operation.FOLD_EXTREME;
      }
      case "bag/1" -> {
        each = Goal.apply(Operation.FOLD_APPEND, fold, share);
        outcome = Operation.FOLD_LIST;
      }
      default -> throw new Unsuitable();
    }
    Var total = new Var(0);
    return Goal.and(
        Goal.compute(fold, Operation.FOLD_OPEN),
        new Goal.If(
            Goal.and(generator, each, new Goal.Fail()),
            new Goal.Fail(),
            Goal.truth(),
            call.scope().time()),
        Goal.compute(total, outcome, fold),
        new Goal.Unify(total, result));
  }
}
