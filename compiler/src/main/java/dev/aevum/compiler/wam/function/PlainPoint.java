package dev.aevum.compiler.wam.function;

import dev.aevum.compiler.core.Goal;
import dev.aevum.compiler.core.Operation;
import dev.aevum.compiler.core.Scope;
import dev.aevum.compiler.link.Library;
import dev.aevum.compiler.link.Symbol;
import dev.aevum.engine.time.period.PointFormula;
import dev.aevum.runtime.term.Compound;
import dev.aevum.runtime.term.Functor;
import dev.aevum.runtime.term.Term;
import dev.aevum.runtime.term.Var;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Takes out of a goal what has nothing to do where a function runs: at one point without a horizon,
 * with no unbound time and no goal to wake.
 *
 * <p>A soft cut, and the agreement of a value's answers, differ from a plain condition only if that
 * has several solutions. They become one, which {@link #ONLY} ends: a function gives up there
 * rather than drop a second solution.
 */
final class PlainPoint {
  static final Goal ONLY = Goal.apply(Operation.SOFT_CUT);

  /** Follows a goal whose solutions are all run before any is used. */
  static final Goal EXHAUSTED = Goal.apply(Operation.SOFT_ELSE);

  private PlainPoint() {}

  static Goal simplify(Goal goal) {
    List<Goal> given = goal.conjuncts();
    List<Goal> kept = new ArrayList<>();
    for (int i = 0; i < given.size(); i++) {
      Goal next = given.get(i);
      Goal paired =
          i + 1 < given.size() && given.get(i + 1) instanceof Goal.Or either
              ? pair(next, either)
              : null;
      if (paired != null) {
        kept.add(paired);
        i++;
      } else if (next instanceof Goal.If guard
          && is(guard.condition(), Operation.HAS_UNBOUND_TIME)) {
        kept.add(simplify(guard.otherwise()));
      } else if (next instanceof Goal.Apply open && open.operation() == Operation.SWEEP_OPEN) {
        kept.add(new Goal.Unify(Objects.requireNonNull(open.result()), open.arguments().get(0)));
      } else if (calls(next, "$time_values") && isAge(next.terms().get(0).deref())) {
        kept.add(age((Goal.Call) next));
      } else if (!isIdle(next)) {
        kept.add(next.mapParts(PlainPoint::simplify));
      }
    }
    return Goal.and(kept);
  }

  /** Whether a formula is the time from a date to the point. */
  private static boolean isAge(Term formula) {
    return formula instanceof Compound call
        && call.has(PointFormula.DATE_DIFF)
        && !(call.arg(1) instanceof Compound)
        && call.arg(1) != PointFormula.NOW
        && call.arg(2) == PointFormula.NOW;
  }

  /** Works that out without building the formula. */
  private static Goal age(Goal.Call values) {
    Compound formula = (Compound) values.arguments().get(0).deref();
    Var now = new Var(0);
    return Goal.and(
        library("$fixed", values.scope(), PointFormula.NOW, now),
        library(
            "date_diff",
            values.scope(),
            formula.arg(0),
            formula.arg(1),
            now,
            values.arguments().get(1)));
  }

  private static Goal library(String name, Scope scope, Term... arguments) {
    Symbol symbol = Library.standard().find(Functor.of(name, arguments.length));
    return new Goal.Call(Objects.requireNonNull(symbol), List.of(arguments), scope);
  }

  private static boolean isIdle(Goal goal) {
    return goal instanceof Goal.Line
        || is(goal, Operation.WAKE)
        || is(goal, Operation.SWEEP_STEP)
        || is(goal, Operation.SWEEP_LEAVE)
        || calls(goal, "$time_points");
  }

  /** What a goal and the disjunction after it come to, if they are one of the two patterns. */
  private static @Nullable Goal pair(Goal opening, Goal.Or either) {
    boolean soft = is(opening, Operation.SOFT_OPEN);
    if (!soft && !calls(opening, "$agreement")) {
      return null;
    }
    List<Goal> left = either.left().conjuncts();
    int end = 0;
    while (end < left.size()
        && !(soft ? is(left.get(end), Operation.SOFT_CUT) : calls(left.get(end), "$agree"))) {
      end++;
    }
    Goal condition = simplify(Goal.and(left.subList(0, end)));
    if (end == left.size() || condition.anyMatch(Goal.Or.class::isInstance)) {
      return null;
    }
    if (!soft) {
      return Goal.and(condition, EXHAUSTED, ONLY);
    }
    List<Goal> right = either.right().conjuncts();
    return new Goal.If(
        Goal.and(condition, ONLY),
        simplify(Goal.and(left.subList(end + 1, left.size()))),
        simplify(Goal.and(right.subList(1, right.size()))),
        (Var) opening.terms().get(0));
  }

  static boolean is(Goal goal, Operation operation) {
    return goal instanceof Goal.Apply apply && apply.operation() == operation;
  }

  private static boolean calls(Goal goal, String name) {
    return goal instanceof Goal.Call call
        && call.callee() instanceof Symbol symbol
        && symbol.functor().name.name.equals(name);
  }
}
