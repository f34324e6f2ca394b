package dev.aevum.engine.linear;

import dev.aevum.runtime.arithmetic.Exact;
import dev.aevum.runtime.machine.Machine;
import dev.aevum.runtime.term.Atom;
import dev.aevum.runtime.term.Compound;
import dev.aevum.runtime.term.Errors;
import dev.aevum.runtime.term.Functor;
import dev.aevum.runtime.term.Int;
import dev.aevum.runtime.term.Numeric;
import dev.aevum.runtime.term.Struct2;
import dev.aevum.runtime.term.Term;
import dev.aevum.runtime.term.Var;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The solver as the rest of the system sees it. Constraints are terms, as inside {@code {}}. */
public final class LinearSolver {
  private static final Set<String> COMPARISONS = Set.of("=", "=:=", "=\\=", "<", "=<", ">", ">=");

  private LinearSolver() {}

  /** Posts a conjunction of comparisons; false if there is then no solution. */
  public static boolean post(Machine m, Term constraints) {
    for (Compound comparison : comparisons(m, constraints)) {
      if (!postOne(m, comparison)) {
        return false;
      }
    }
    return true;
  }

  private static boolean postOne(Machine m, Compound comparison) {
    Linearizer reader = new Linearizer(m);
    Constraint constraint = read(reader, comparison);
    if (constraint == null) {
      Delayed.post(m, comparison, reader.factors());
      return true;
    }
    return constraint.relation() == LinearRelation.EQUAL
            && comparison.arg(0) instanceof Var
            && comparison.arg(1) instanceof Var
        ? m.unify(comparison.arg(0), comparison.arg(1))
        : add(m, constraint);
  }

  /** Whether the linear constraints so far imply each comparison of a conjunction. */
  public static boolean entails(Machine m, Term constraints) {
    int choice = m.reserve();
    boolean entailed = true;
    for (Compound comparison : comparisons(m, constraints)) {
      Constraint constraint = read(new Linearizer(m), comparison);
      entailed &= constraint != null && !Simplex.allows(m, constraint.negated());
    }
    m.backtrack(choice);
    return entailed;
  }

  /** Whether an expression is linear by now. */
  public static boolean isLinear(Machine m, Term expression) {
    int choice = m.reserve();
    boolean linear = new Linearizer(m).read(expression) != null;
    m.backtrack(choice);
    return linear;
  }

  /** The greatest lower bound of a linear expression, or null if it has none. */
  public static @Nullable Bound infimum(Machine m, Term expression) {
    return bound(m, expression, -1);
  }

  /** The least upper bound of a linear expression, or null if it has none. */
  public static @Nullable Bound supremum(Machine m, Term expression) {
    return bound(m, expression, 1);
  }

  private static @Nullable Bound bound(Machine m, Term expression, int direction) {
    int choice = m.reserve();
    Bound bound = bound(m, sum(m, expression), direction);
    m.backtrack(choice);
    return bound;
  }

  static @Nullable Bound bound(Machine m, LinearExpression sum, int direction) {
    int choice = m.reserve();
    Numeric extreme = new Simplex(m).supremum(sum.times(Int.of(direction)));
    m.backtrack(choice);
    if (extreme == null) {
      return null;
    }
    Numeric value = Exact.multiply(Int.of(direction), extreme);
    return new Bound(
        value,
        !Simplex.allows(
            m, new Constraint(sum.minus(LinearExpression.of(value)), LinearRelation.EQUAL)));
  }

  /**
   * The values that disequalities deny a linear expression between its bounds, and perhaps some
   * outside them.
   *
   * @return null if something that waits on its variables may deny it others
   */
  public static @Nullable List<Numeric> holes(Machine m, Term expression) {
    int choice = m.reserve();
    List<Numeric> holes = TableauProjection.holes(m, sum(m, expression).reduced());
    m.backtrack(choice);
    return holes;
  }

  /** Whether no constraint ties a variable to another one, or leaves a hole in its values. */
  public static boolean isAlone(Machine m, Var variable) {
    Unknown unknown = LinearAttribute.find(variable);
    return unknown == null || TableauProjection.component(m, List.of(unknown)).size() == 1;
  }

  /** The comparisons that hold between some variables, with all others projected away. */
  public static List<Term> project(Machine m, List<Var> variables) {
    return TableauProjection.onto(m, variables);
  }

  /** Adds a constraint. Variables are bound only once the tableau is sound again. */
  static boolean add(Machine m, Constraint constraint) {
    Simplex change = new Simplex(m);
    if (!change.add(constraint)) {
      return false;
    }
    for (Unknown fixed : change.fixed()) {
      if (fixed.variable != null
          && fixed.variable.deref() instanceof Var unbound
          && !m.bind(unbound, fixed.expression().constant)) {
        return false;
      }
      Delayed listener = fixed.listener;
      if (listener != null && listener.isWaiting() && !listener.resume(m)) {
        return false;
      }
    }
    return true;
  }

  private static LinearExpression sum(Machine m, Term expression) {
    LinearExpression sum = new Linearizer(m).read(expression);
    if (sum == null) {
      throw Errors.of(Atom.of("instantiation_error"), "the expression is not linear yet");
    }
    return sum;
  }

  private static List<Compound> comparisons(Machine m, Term conjunction) {
    List<Compound> comparisons = new ArrayList<>();
    Deque<Term> pending = new ArrayDeque<>(List.of(conjunction));
    while (!pending.isEmpty()) {
      m.tick();
      Term part = pending.pop().deref();
      if (part.has(Functor.COMMA)) {
        pending.push(((Compound) part).arg(1));
        pending.push(((Compound) part).arg(0));
      } else if (part instanceof Struct2 pair && COMPARISONS.contains(pair.functor.name.name)) {
        comparisons.add(pair);
      } else if (part instanceof Var) {
        throw Errors.instantiation();
      } else {
        throw Errors.of(
            Compound.of("type_error", Atom.of("linear_constraint"), part),
            "compare with =, =\\=, <, =<, > or >=, and join with commas");
      }
    }
    return comparisons;
  }

  private static @Nullable Constraint read(Linearizer reader, Compound comparison) {
    String name = comparison.functor.name.name;
    Term left = comparison.arg(0);
    Term right = comparison.arg(1);
    LinearExpression sum =
        left == Atom.INF || right == Atom.INF
            ? LinearExpression.of(Int.of(Boolean.compare(left == Atom.INF, right == Atom.INF)))
            : reader.read(Functor.MINUS.apply(left, right));
    if (sum == null) {
      return null;
    }
    return new Constraint(
        name.charAt(0) == '>' ? sum.times(Exact.MINUS_ONE) : sum,
        switch (name) {
          case "<", ">" -> LinearRelation.BELOW;
          case "=<", ">=" -> LinearRelation.AT_MOST;
          case "=\\=" -> LinearRelation.DIFFERENT;
          default -> LinearRelation.EQUAL;
        });
  }
}
