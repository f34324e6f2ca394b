package dev.aevum.engine.time.rewrite;

import dev.aevum.engine.goal.Bodies;
import dev.aevum.engine.goal.Construct;
import dev.aevum.engine.goal.Purity;
import dev.aevum.engine.time.period.PointFormula;
import dev.aevum.runtime.term.Atom;
import dev.aevum.runtime.term.Compound;
import dev.aevum.runtime.term.Cons;
import dev.aevum.runtime.term.Functor;
import dev.aevum.runtime.term.Int;
import dev.aevum.runtime.term.StandardOrder;
import dev.aevum.runtime.term.Struct2;
import dev.aevum.runtime.term.Subterms;
import dev.aevum.runtime.term.Term;
import dev.aevum.runtime.term.Var;
import dev.aevum.runtime.term.VarSource;
import dev.aevum.runtime.time.Annotation;
import dev.aevum.runtime.timeline.SteppedTimeline;
import dev.aevum.runtime.timeline.Timeline;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Rewrites a clause whose annotation is not a known period, or that asks {@code now/1}, as a plain
 * one. The compiler and the database both use it, so that they agree.
 *
 * <pre>
 *   H th J :- G th J.           H :- G.
 *   H at T :- weekday(T, 1).    H :- value(T), weekday(T, 1).
 *   H at T :- T #< 9, G(T).     H :- enter(T), T #< 9, enter(T), G(T), leave(T).
 *   H th [A, Z] :- G, !.        H :- G, leave(A, Z), !, leave(A, Z).
 * </pre>
 *
 * Before that, {@link MovingPoint} takes out the uses of the point that can follow the time.
 */
public final class DatedClause {
  private static final Functor NOW = Functor.of("now", 1);

  private final Term head;
  private final Atom name;
  private final Purity.Oracle oracle;
  private final Timeline timeline;
  private final boolean plainPoint;

  /**
   * @param head without its annotation, and with all else that the caller sees: the unit's
   *     arguments
   * @param name what an error calls the clause; it also tells one {@code in} clause from another
   * @param plainPoint whether the body is for one call, at a point without a horizon
   */
  public DatedClause(
      Term head, Atom name, Purity.Oracle oracle, Timeline timeline, boolean plainPoint) {
    this.timeline = timeline;
    this.plainPoint = plainPoint;
    this.head = head;
    this.name = name;
    this.oracle = oracle;
  }

  /** Whether a body has {@code now/1} among its outermost goals. */
  public static boolean asksNow(Term body) {
    Term rest = body.deref();
    while (rest.has(Functor.COMMA) && !((Compound) rest).arg(0).has(NOW)) {
      rest = ((Compound) rest).arg(1);
    }
    return rest.has(Functor.COMMA) || rest.has(NOW);
  }

  /** The body for a clause whose annotation, if any, is checked before it. */
  public Term body(Term body) {
    return join(withNow(conjuncts(body)));
  }

  /** The body that gives the plain head the meaning of the annotated one. */
  public Term body(Annotation annotation, Term when, Term body, VarSource variables) {
    List<Term> goals = withNow(conjuncts(body));
    Term period = when.deref();
    if (annotation == Annotation.AT) {
      return join(at(period, head, goals));
    }
    boolean listed = Cons.end(period) == Atom.NIL && Cons.elements(period).size() == 2;
    Term start = listed ? Cons.elements(period).get(0) : variables.newVar();
    Term end = listed ? Cons.elements(period).get(1) : variables.newVar();
    boolean coarse = Subterms.isGround(start) && timeline.first(start) != timeline.last(start);
    if (StandardOrder.identical(start, end) && !(coarse && annotation == Annotation.IN)) {
      return join(at(start, head, goals));
    }
    if (annotation == Annotation.TH
        && (period instanceof Var || (start instanceof Var && end instanceof Var))) {
      List<Term> direct = withoutAnnotation(goals, Annotation.TH, period);
      if (!shares(period, Functor.COMMA.apply(head, join(direct)))) {
        return join(direct);
      }
    }
    List<Term> all =
        annotation == Annotation.TH
            ? throughout(start, end, period, goals)
            : indefinite(start, end, period, goals);
    if (!listed) {
      all.add(0, Compound.of("$time_ends", period, start, end));
    }
    return join(all);
  }

  private List<Term> withNow(List<Term> goals) {
    List<Term> result = new ArrayList<>(goals);
    for (int i = oracle.of(NOW) == null ? goals.size() - 1 : -1; i >= 0; i--) {
      if (result.get(i) instanceof Compound now && now.functor == NOW) {
        List<Term> rest = result.subList(i + 1, result.size());
        List<Term> dated =
            at(now.arg(0), Functor.COMMA.apply(head, join(result.subList(0, i))), rest);
        result = new ArrayList<>(result.subList(0, i));
        result.addAll(dated);
      }
    }
    return result;
  }

  /** The goals for a point, which may also occur in what comes before them. */
  private List<Term> at(Term point, Term before, List<Term> written) {
    List<Term> goals =
        point instanceof Var ? withoutAnnotation(written, Annotation.AT, point) : written;
    Term base = point;
    long offset = 0;
    if (point instanceof Struct2 sum
        && (sum.has(PointFormula.PLUS) || sum.has(Functor.MINUS))
        && sum.arg(1) instanceof Int step) {
      base = sum.arg(0);
      offset = sum.has(PointFormula.PLUS) ? step.value : -step.value;
    }
    // A plain point needs no following, except that T in at T + 1 may lie before the beginning.
    boolean follows = timeline instanceof SteppedTimeline && (!plainPoint || offset > 0);
    if (!follows || !(base instanceof Var variable)) {
      return openPoint(point, before, goals);
    }
    goals = new MovingPoint(timeline, oracle, name, before).rewrite(variable, offset, goals);
    boolean left = shares(point, Functor.COMMA.apply(before, join(goals)));
    return left ? openPoint(point, before, goals) : goals;
  }

  private List<Term> openPoint(Term point, Term before, List<Term> goals) {
    List<Term> result = new ArrayList<>();
    int next = 0;
    if (point instanceof Var && !shares(point, before)) {
      while (next < goals.size() && !shares(point, goals.get(next))) {
        result.add(goals.get(next++));
      }
      if (next == goals.size() || shares(point, variablesOf(goals.get(next), Purity.FUNCTIONAL))) {
        if (next < goals.size()) {
          result.add(Compound.of("$time_value", point, name));
        }
        result.addAll(goals.subList(next, goals.size()));
        return result;
      }
    }
    Term leave = Compound.of("$time_leave_point", point, head, name);
    Term enter = Compound.of("$time_enter_point", point, name);
    result.add(enter);
    for (int i = next; i < goals.size(); i++) {
      Term goal = goals.get(i);
      Term needed = variablesOf(goal, Purity.FUNCTIONAL);
      if (needed != Atom.NIL) {
        result.add(Compound.of("$time_expose", point, needed, name));
      }
      if (Bodies.hasCut(goal)) {
        result.add(Compound.of("$time_leave_point", point, seenAfterCut(goals, i, point), name));
      }
      result.add(goal);
      if (Purity.constrains(goal)) {
        result.add(enter);
      }
    }
    result.add(leave);
    return result;
  }

  /** What a cut commits to: the head, and the variables that later goals get from earlier ones. */
  private Term seenAfterCut(List<Term> goals, int cut, Term time) {
    Set<Var> shared = Subterms.variables(join(goals.subList(cut, goals.size())));
    shared.retainAll(Subterms.variables(join(goals.subList(0, cut))));
    shared.removeAll(Subterms.variables(time));
    return Cons.list(new ArrayList<>(shared), head);
  }

  private List<Term> throughout(Term start, Term end, Term period, List<Term> goals) {
    List<Term> result = new ArrayList<>();
    if (isConstrained(period, goals)) {
      result.add(Compound.of("$time_enter_period", start, end));
    }
    Term leave = Compound.of("$time_leave_period", start, end, head, name);
    Term guard = Compound.of("$time_guard", start, end, name);
    for (int i = 0; i < goals.size(); i++) {
      Term goal = goals.get(i);
      boolean prunes = shares(period, variablesOf(goal, Purity.PRUNING));
      if (!Bodies.hasCut(goal)) {
        result.add(prunes ? Compound.of("$pointwise", Functor.COMMA.apply(guard, goal)) : goal);
      } else {
        result.add(
            shares(period, goal)
                ? guard
                : Compound.of(
                    "$time_leave_period", start, end, seenAfterCut(goals, i, period), name));
        result.add(goal);
      }
    }
    result.add(leave);
    return result;
  }

  private List<Term> indefinite(Term start, Term end, Term period, List<Term> goals) {
    List<Term> result = new ArrayList<>();
    result.add(Compound.of("$time_enter_indefinite", name, start, end));
    if (isConstrained(period, goals) || Subterms.isGround(period)) {
      result.add(Compound.of("$time_bound_indefinite", start, end));
    }
    result.addAll(goals);
    result.add(Compound.of("$time_leave_indefinite", Functor.MINUS.apply(name, head), start, end));
    return result;
  }

  private static boolean isConstrained(Term period, List<Term> goals) {
    for (Term goal : goals) {
      Term annotated = contextOf(goal);
      if (shares(period, goal)
          && (Purity.constrains(goal) || (annotated != null && Annotation.of(annotated) != null))) {
        return true;
      }
    }
    return false;
  }

  /** The list of the variables in the parts of a goal that are at least so impure. */
  private Term variablesOf(Term goal, Purity least) {
    Set<Var> variables = new LinkedHashSet<>();
    Purity.walk(
        goal,
        oracle,
        new Purity.Visitor() {
          @Override
          public void visit(Term part, Purity purity) {
            if (purity.compareTo(least) >= 0) {
              variables.addAll(Subterms.variables(part));
            }
          }
        });
    return Cons.list(new ArrayList<>(variables));
  }

  /** The goals, with those that repeat the head's annotation left to inherit the time instead. */
  private List<Term> withoutAnnotation(List<Term> goals, Annotation annotation, Term when) {
    List<Term> result = new ArrayList<>();
    for (Term goal : goals) {
      Term context = contextOf(goal);
      Term annotated = context == null ? goal : context;
      if (annotated.has(annotation.functor)
          && oracle.of(annotation.functor) == null
          && StandardOrder.identical(((Compound) annotated).arg(1), when)) {
        Term inner = ((Compound) annotated).arg(0);
        Term plain =
            context == null
                ? inner
                : ((Compound) goal).functor.apply(inner, ((Compound) goal).arg(1));
        boolean opaque =
            !plain.isCallable()
                || (Bodies.hasCut(plain) && (context == null || annotation != Annotation.AT));
        if (oracle.allowsIndefinite()) {
          result.add(Compound.of("$time_definite", Int.of(1)));
        }
        result.add(opaque ? Functor.CALL.apply(plain) : plain);
        if (oracle.allowsIndefinite()) {
          result.add(Compound.of("$time_definite", Int.of(-1)));
        }
      } else {
        result.add(goal);
      }
    }
    return result;
  }

  private static @Nullable Term contextOf(Term goal) {
    Construct construct = Construct.of(goal);
    return construct == Construct.EXTEND || construct == Construct.SWITCH
        ? ((Compound) goal).arg(0)
        : null;
  }

  private static boolean shares(Term a, Term b) {
    return !Collections.disjoint(Subterms.variables(a), Subterms.variables(b));
  }

  private static List<Term> conjuncts(Term body) {
    List<Term> goals = new ArrayList<>();
    Term rest = body.deref();
    for (; rest.has(Functor.COMMA); rest = ((Compound) rest).arg(1)) {
      goals.addAll(conjuncts(((Compound) rest).arg(0)));
    }
    if (rest != Atom.TRUE) {
      goals.add(rest);
    }
    return goals;
  }

  private static Term join(List<Term> goals) {
    Term body = goals.isEmpty() ? Atom.TRUE : goals.get(goals.size() - 1);
    for (int i = goals.size() - 2; i >= 0; i--) {
      body = Functor.COMMA.apply(goals.get(i), body);
    }
    return body;
  }
}
