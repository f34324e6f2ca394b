package dev.aevum.engine.linear;

import dev.aevum.runtime.constraint.Suspensions;
import dev.aevum.runtime.machine.Machine;
import dev.aevum.runtime.term.Int;
import dev.aevum.runtime.term.Numeric;
import dev.aevum.runtime.term.Term;
import dev.aevum.runtime.term.Var;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * What the tableau says of some variables alone. Equations eliminate what they can, and
 * Fourier-Motzkin the rest. An unknown that a disequality needs stays, as a new variable.
 */
final class TableauProjection {
  private final Machine m;

  /** A new unknown for each variable, so that the result does not depend on past pivots. */
  private final Map<Unknown, Term> names = new TreeMap<>();

  private final List<Constraint> constraints = new ArrayList<>();

  private TableauProjection(Machine m) {
    this.m = m;
  }

  /** The comparisons between distinct variables: equations first, solved for the earliest. */
  static List<Term> onto(Machine m, List<Var> variables) {
    return new TableauProjection(m).project(variables);
  }

  /** The unknowns that rows connect with some others. */
  static Set<Unknown> component(Machine m, List<Unknown> roots) {
    Set<Unknown> found = new TreeSet<>();
    Deque<Unknown> pending = new ArrayDeque<>(roots);
    while (!pending.isEmpty()) {
      m.tick();
      Unknown next = pending.pop();
      if (found.add(next)) {
        pending.addAll(next.dependants());
        pending.addAll(unknowns(next.expression()));
      }
    }
    return found;
  }

  private static List<Unknown> unknowns(LinearExpression sum) {
    List<Unknown> unknowns = new ArrayList<>();
    for (int i = 0; i < sum.size(); i++) {
      unknowns.add(sum.unknown(i));
    }
    return unknowns;
  }

  /** The solutions have full dimension, so only a parallel disequality takes out an inner value. */
  static @Nullable List<Numeric> holes(Machine m, LinearExpression sum) {
    List<Numeric> holes = new ArrayList<>();
    for (Unknown member : component(m, unknowns(sum))) {
      if (member.variable != null && !Suspensions.on(member.variable).isEmpty()) {
        return null;
      }
      LinearExpression row = member.expression();
      if (member.nonzero && row.size() > 0) {
        LinearExpression rest = sum.with(row.unknown(0), row.solvedFor(0));
        if (rest.size() == 0) {
          holes.add(rest.constant);
        }
      }
    }
    return holes;
  }

  private List<Term> project(List<Var> variables) {
    List<Unknown> roots = new ArrayList<>();
    List<LinearExpression> equations = new ArrayList<>();
    for (Var variable : variables) {
      Unknown own = LinearAttribute.find(variable);
      if (own != null) {
        Unknown named = new Unknown(m, null);
        names.put(named, variable);
        roots.add(own);
        equations.add(own.expression().minus(LinearExpression.of(named)));
      }
    }
    for (Unknown member : component(m, roots)) {
      addConstraintsOf(member);
    }
    List<Term> result = new ArrayList<>();
    for (Map.Entry<Unknown, LinearExpression> solved : solve(equations).entrySet()) {
      result.add(ConstraintTerms.equation(solved.getKey(), solved.getValue(), names));
    }
    List<Constraint> inequalities = new ArrayList<>();
    for (Constraint constraint : constraints) {
      if (constraint.relation().isInequality()) {
        inequalities.add(constraint);
      }
    }
    List<Constraint> disequalities = disequalities(inequalities);
    List<Constraint> shown = new FourierMotzkin(m, inequalities).keeping(names.keySet());
    shown.addAll(disequalities);
    for (Constraint constraint : shown) {
      result.add(ConstraintTerms.comparison(constraint, names));
    }
    return result;
  }

  private void addConstraintsOf(Unknown member) {
    for (int direction = -1; direction <= 1; direction += 2) {
      Bound bound = member.bound(direction);
      if (bound != null) {
        LinearExpression excess =
            member.expression().minus(LinearExpression.of(bound.value())).times(Int.of(direction));
        constraints.add(
            new Constraint(excess, bound.strict() ? LinearRelation.BELOW : LinearRelation.AT_MOST));
      }
    }
    if (member.nonzero) {
      constraints.add(new Constraint(member.expression(), LinearRelation.DIFFERENT));
    }
  }

  /**
   * Solves each equation for its oldest unknown, and puts that into all else. The named unknowns
   * are the youngest, so they are solved for only where no other is left.
   */
  private Map<Unknown, LinearExpression> solve(List<LinearExpression> equations) {
    Map<Unknown, LinearExpression> solved = new TreeMap<>();
    for (int i = 0; i < equations.size(); i++) {
      m.tick();
      Unknown unknown = equations.get(i).unknown(0);
      LinearExpression value = equations.get(i).solvedFor(0);
      for (int later = i + 1; later < equations.size(); later++) {
        equations.set(later, equations.get(later).with(unknown, value));
      }
      for (int j = 0; j < constraints.size(); j++) {
        Constraint old = constraints.get(j);
        constraints.set(j, new Constraint(old.sum().with(unknown, value), old.relation()));
      }
      for (Map.Entry<Unknown, LinearExpression> earlier : solved.entrySet()) {
        earlier.setValue(earlier.getValue().with(unknown, value));
      }
      if (names.containsKey(unknown)) {
        solved.put(unknown, value);
      }
    }
    return solved;
  }

  /** Those that can fail. One with an unnamed unknown that nothing bounds never does. */
  private List<Constraint> disequalities(List<Constraint> inequalities) {
    Set<Unknown> tied = new TreeSet<>(names.keySet());
    for (Constraint inequality : inequalities) {
      tied.addAll(unknowns(inequality.sum()));
    }
    List<Constraint> kept = new ArrayList<>();
    for (Constraint constraint : constraints) {
      if (constraint.relation() == LinearRelation.DIFFERENT
          && tied.containsAll(unknowns(constraint.sum()))
          && FourierMotzkin.satisfiable(m, inequalities, kept, constraint.negated())) {
        kept.add(constraint);
        for (Unknown unknown : unknowns(constraint.sum())) {
          names.putIfAbsent(unknown, m.newVar());
        }
      }
    }
    return kept;
  }
}
