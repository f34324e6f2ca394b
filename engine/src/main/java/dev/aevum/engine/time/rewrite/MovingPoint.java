package dev.aevum.engine.time.rewrite;

import dev.aevum.engine.goal.Bodies;
import dev.aevum.engine.goal.Purity;
import dev.aevum.engine.time.period.PointFormula;
import dev.aevum.engine.time.period.Thresholds;
import dev.aevum.runtime.term.Atom;
import dev.aevum.runtime.term.Compound;
import dev.aevum.runtime.term.Cons;
import dev.aevum.runtime.term.Functor;
import dev.aevum.runtime.term.Int;
import dev.aevum.runtime.term.Struct2;
import dev.aevum.runtime.term.Subterms;
import dev.aevum.runtime.term.Term;
import dev.aevum.runtime.term.Var;
import dev.aevum.runtime.time.Annotation;
import dev.aevum.runtime.timeline.Timeline;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Rewrites the goals that use a clause's own point so that they follow the time by themselves. They
 * then need no constraint and no stepping, and give their answers in the order of a plain point.
 *
 * <pre>
 *   G at T - 1                        '$time_at'(G, '$now' - 1, ...)
 *   G in [T - 30, T]                  '$time_within'(G, in, '$now' - 30, '$now', ...)
 *   N is T - Start, N >= 90           '$time_compare'('$now' - Start, ..., 90)
 *   date_diff(years, Born, T, Age)    '$time_values'('$date_diff'(years, Born, '$now'), Age, ...)
 * </pre>
 *
 * Any other use of the point is left as it is.
 */
final class MovingPoint {
  private final Timeline timeline;
  private final Purity.Oracle oracle;
  private final Atom clause;

  /** The variables that depend on the point, and how. */
  private final Map<Var, Term> formulas = new HashMap<>();

  /** The variables that an earlier goal or the caller may have bound. */
  private final Set<Var> seen;

  MovingPoint(Timeline timeline, Purity.Oracle oracle, Atom clause, Term before) {
    this.timeline = timeline;
    this.oracle = oracle;
    this.clause = clause;
    seen = new HashSet<>(Subterms.variables(before));
  }

  /** The goals of a clause in which a variable is the point less an offset. */
  List<Term> rewrite(Var point, long offset, List<Term> goals) {
    formulas.put(
        point,
        offset == 0 ? PointFormula.NOW : Functor.MINUS.apply(PointFormula.NOW, Int.of(offset)));
    List<Term> rewritten = new ArrayList<>();
    Map<Integer, Var> definitions = new HashMap<>();
    for (Term goal : goals) {
      Term formula = defined(goal);
      if (formula != null
          && resultOf(goal) instanceof Var variable
          && !seen.contains(variable)
          && !formulas.containsKey(variable)) {
        definitions.put(rewritten.size(), variable);
        rewritten.add(goal(goal));
        formulas.put(variable, formula);
      } else {
        rewritten.add(goal(goal));
      }
    }
    Set<Var> used = new HashSet<>();
    for (int i = rewritten.size() - 1; i >= 0; i--) {
      if (definitions.containsKey(i) && !used.contains(definitions.get(i))) {
        rewritten.remove(i);
      } else {
        used.addAll(Subterms.variables(rewritten.get(i)));
      }
    }
    return rewritten;
  }

  private static Term resultOf(Term goal) {
    Compound call = (Compound) goal;
    return call.arg(call.functor.arity == 2 ? 0 : call.functor.arity - 1);
  }

  /** The formula whose value a goal gives to its result, or null. */
  private @Nullable Term defined(Term goal) {
    if (!(goal instanceof Compound call) || oracle.of(call.functor) != null) {
      return null;
    }
    return switch (call.functor.toString()) {
      case "is/2" -> formula(call.arg(1));
      case "#=/2" -> {
        Term formula = formula(call.arg(1));
        yield formula != null && rises(formula) && Subterms.isGround(formula) ? formula : null;
      }
      case "date_add/3" -> formula(PointFormula.DATE_ADD.apply(call.arg(0), call.arg(1)));
      case "date_diff/4" ->
          formula(PointFormula.DATE_DIFF.apply(call.arg(0), call.arg(1), call.arg(2)));
      default -> null;
    };
  }

  private Term goal(Term goal) {
    Term result =
        goal instanceof Compound call && mentions(call) && oracle.of(call.functor) == null
            ? compound(call)
            : goal;
    seen.addAll(Subterms.variables(goal));
    return result;
  }

  private Term compound(Compound goal) {
    return switch (goal.functor.toString()) {
      case ",/2", ";/2", "->/2", "*->/2", "forall/2" -> inside(goal, 0, 1);
      case "\\+/1", "not/1", "once/1", "ignore/1", "call/1", ":^/1", ":#/1" -> inside(goal, 0);
      case "findall/3", "findall/4", "aggregate_all/3", "bagof/3", "setof/3", "^/2", "::/2" ->
          inside(goal, 1);
      case "aggregate_over/4" -> aggregated(goal);
      case "period_of/3" -> {
        Term point = mentions(Cons.list(goal.arg(0), goal.arg(2))) ? null : time(goal.arg(1));
        yield point == null || !timeline.isCalendar()
            ? goal
            : Compound.of("$period_of_moving", goal.arg(0), point, goal.arg(2), clause);
      }
      case "catch/3" -> inside(goal, 0, 2);
      case ":>/2", ":</2" -> inContext(goal);
      case "at/2", "th/2", "in/2" -> annotated(goal, goal.functor, goal.arg(0), goal.arg(1));
      case "</2" -> compared(goal, Thresholds.LESS);
      case ">/2" -> compared(goal, Thresholds.GREATER);
      case "=:=/2" -> compared(goal, Thresholds.EQUAL);
      case "=</2" -> compared(goal, Thresholds.LESS | Thresholds.EQUAL);
      case ">=/2" -> compared(goal, Thresholds.GREATER | Thresholds.EQUAL);
      case "=\\=/2" -> compared(goal, Thresholds.LESS | Thresholds.GREATER);
      case "#</2" -> constrained(goal, Thresholds.LESS);
      case "#>/2" -> constrained(goal, Thresholds.GREATER);
      case "#=/2" -> constrained(goal, Thresholds.EQUAL);
      case "#=</2" -> constrained(goal, Thresholds.LESS | Thresholds.EQUAL);
      case "#>=/2" -> constrained(goal, Thresholds.GREATER | Thresholds.EQUAL);
      case "#\\=/2" -> constrained(goal, Thresholds.LESS | Thresholds.GREATER);
      default -> {
        Term formula = defined(goal);
        yield formula == null ? goal : Compound.of("$time_values", formula, resultOf(goal), clause);
      }
    };
  }

  private Term inside(Compound goal, int... positions) {
    Term[] arguments = Compound.argumentsOf(goal);
    boolean same = true;
    for (int position : positions) {
      arguments[position] = goal(goal.arg(position));
      same &= arguments[position] == goal.arg(position);
    }
    return same ? goal : goal.functor.apply(arguments);
  }

  private Term aggregated(Compound goal) {
    List<Term> ends = Cons.end(goal.arg(2)) == Atom.NIL ? Cons.elements(goal.arg(2)) : List.of();
    if (ends.size() != 2 || mentions(Cons.list(goal.arg(0), goal.arg(1), goal.arg(3)))) {
      return goal;
    }
    Term start = time(ends.get(0));
    Term end = time(ends.get(1));
    return start == null || end == null
        ? goal
        : Compound.of(
            "$aggregate_moving", goal.arg(0), goal.arg(1), start, end, goal.arg(3), clause);
  }

  private Term inContext(Compound goal) {
    if (!(goal.arg(0) instanceof Compound units) || Annotation.of(units) == null) {
      return goal.arg(0) instanceof Var ? goal : inside(goal, 1);
    }
    Term plain = goal.functor.apply(units.arg(0), goal.arg(1));
    return Bodies.hasCut(plain) ? goal : annotated(goal, units.functor, plain, units.arg(1));
  }

  private Term annotated(Term written, Functor annotation, Term goal, Term when) {
    if (mentions(goal)) {
      return written;
    }
    if (annotation == Annotation.AT.functor) {
      Term point = time(when);
      return point == null ? written : Compound.of("$time_at", goal, point, clause);
    }
    if (Cons.end(when) != Atom.NIL || Cons.elements(when).size() != 2) {
      return written;
    }
    Term start = time(Cons.elements(when).get(0));
    Term end = time(Cons.elements(when).get(1));
    return start == null || end == null
        ? written
        : Compound.of("$time_within", goal, annotation.name, start, end, clause);
  }

  /** A time that rises with the point or stands still, or null. */
  private @Nullable Term time(Term expression) {
    Term formula = mentions(expression) ? formula(expression) : expression;
    return formula != null
            && seen.containsAll(Subterms.variables(formula))
            && (formula == expression || rises(formula))
        ? formula
        : null;
  }

  private static boolean rises(Term formula) {
    return formula == PointFormula.NOW
        || (formula instanceof Struct2 pair
            && (pair.has(PointFormula.PLUS)
                || pair.has(Functor.MINUS)
                || pair.has(PointFormula.DATE_ADD))
            && rises(pair.arg(0)));
  }

  /** A constraint between the point and a literal point is only a comparison. */
  private Term constrained(Compound goal, int accepted) {
    Term formula = formula(goal.arg(0));
    return formula != null && rises(formula) && Subterms.isGround(formula) && isPoint(goal.arg(1))
        ? compared(goal, accepted)
        : goal;
  }

  private boolean isPoint(Term literal) {
    if (timeline == Timeline.integer()) {
      return literal instanceof Int;
    }
    return literal instanceof Atom
        && Timeline.needed(literal) == Timeline.of(timeline.declaration())
        && timeline.first(literal) == timeline.last(literal);
  }

  private Term compared(Compound goal, int accepted) {
    boolean left = mentions(goal.arg(0));
    Term bound = goal.arg(left ? 1 : 0);
    Term formula = formula(goal.arg(left ? 0 : 1));
    int mirrored = Integer.reverse(accepted) >>> (Integer.SIZE - 3);
    return formula == null || !isStill(bound)
        ? goal
        : Compound.of("$time_compare", formula, Int.of(left ? accepted : mirrored), bound);
  }

  /** The formula for an expression that is monotone in the point, or null. */
  private @Nullable Term formula(Term expression) {
    if (!(expression instanceof Compound call)) {
      return formulas.get(expression);
    }
    int moving = 0;
    while (moving < call.functor.arity && !mentions(call.arg(moving))) {
      moving++;
    }
    if (moving == call.functor.arity || !isMonotone(call, moving)) {
      return null;
    }
    Term[] operands = Compound.argumentsOf(call);
    for (int i = 0; i < operands.length; i++) {
      Term operand = i == moving ? formula(call.arg(i)) : isStill(call.arg(i)) ? call.arg(i) : null;
      if (operand == null) {
        return null;
      }
      operands[i] = operand;
    }
    return call.has(PointFormula.PLUS) && moving == 1
        ? PointFormula.PLUS.apply(operands[1], operands[0])
        : call.functor.apply(operands);
  }

  /** Clamping to a month's end keeps the order of days, but not of the times within them. */
  private boolean isMonotone(Compound call, int operand) {
    boolean days = timeline.hasDays();
    return switch (call.functor.toString()) {
      case "+/2", "-/2", "*/2" -> true;
      case "///2", "div/2" -> operand == 0;
      case "$date_add/2" -> operand == 0 && days;
      case "$date_diff/3" -> operand == 2 || (operand == 1 && days);
      default -> false;
    };
  }

  /** What a division means depends on its file, which only compiled arithmetic knows. */
  private boolean isStill(Term expression) {
    Subterms walk = new Subterms(expression);
    for (Term part = walk.next(); part != null; part = walk.next()) {
      if (part.has(Functor.SLASH)) {
        return false;
      }
    }
    return !mentions(expression);
  }

  private boolean mentions(Term term) {
    return !Collections.disjoint(Subterms.variables(term), formulas.keySet());
  }
}
