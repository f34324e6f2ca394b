package dev.aevum.runtime.constraint.fd.search;

import dev.aevum.runtime.constraint.fd.Bounds;
import dev.aevum.runtime.constraint.fd.IntVar;
import dev.aevum.runtime.constraint.fd.Solver;
import dev.aevum.runtime.term.Atom;
import dev.aevum.runtime.term.Errors;
import dev.aevum.runtime.term.Opaque;
import dev.aevum.runtime.term.Term;
import java.util.Random;
import org.jspecify.annotations.Nullable;

/**
 * The decisions of one search. The library's {@code labeling.pl} makes the choice points, so that
 * goals which a binding wakes run between the decisions.
 */
public final class Labeling extends Opaque {
  /** How a domain is split in two. */
  public enum Branching {
    /** A value or the rest; then any variable may be next. */
    STEP,
    /** A value or the rest; the same variable stays until it is fixed. */
    ENUM,
    BISECT
  }

  private final Solver solver;
  private final IntVar[] variables;
  private final VariableOrder selection;
  private final ValueOrder order;
  private final Branching branching;

  /** Seeded, so that a program gives the same answers each time. */
  private final Random random = new Random(0);

  private @Nullable IntVar objective;
  private boolean maximizes;

  /** The lowest cost so far: the objective, or its negation if that is to be great. */
  private long best = Bounds.SUP;

  private long backtracks;

  /** Raises an instantiation error unless all the domains are finite. */
  public Labeling(
      Solver solver,
      IntVar[] variables,
      VariableOrder selection,
      ValueOrder order,
      Branching branching) {
    for (IntVar variable : variables) {
      if (!variable.isBounded()) {
        throw Errors.of(Atom.of("instantiation_error"), "labeling needs a finite domain");
      }
    }
    this.solver = solver;
    this.variables = variables;
    this.selection = selection;
    this.order = order;
    this.branching = branching;
  }

  /** The index of the variable to decide on after the one at an index, or -1 when all are fixed. */
  public int next(int previous) {
    if (previous >= 0 && branching == Branching.ENUM && !variables[previous].isFixed()) {
      return previous;
    }
    int chosen = -1;
    long lowest = 0;
    boolean leftmost = selection == VariableOrder.LEFTMOST;
    for (int i = leftmost ? Math.max(previous, 0) : 0; i < variables.length; i++) {
      if (!variables[i].isFixed()) {
        if (leftmost) {
          return i;
        }
        long rank = selection.rank(variables[i], random);
        if (chosen < 0 || rank < lowest || (rank == lowest && isMoreConstrained(i, chosen))) {
          chosen = i;
          lowest = rank;
        }
      }
    }
    return chosen;
  }

  private boolean isMoreConstrained(int one, int other) {
    return selection.countsConstraints()
        && variables[one].propagators().size() > variables[other].propagators().size();
  }

  /** The value at which the domain of a variable is split. */
  public long pivot(int index) {
    return branching == Branching.BISECT
        ? ValueOrder.middle(variables[index])
        : order.first(variables[index], random);
  }

  /** Takes the first or the second branch at a pivot. */
  public boolean branch(int index, long pivot, boolean first) {
    IntVar x = variables[index];
    solver.begin();
    if (!first) {
      backtracks++;
    }
    if (objective != null
        && best != Bounds.SUP
        && !(maximizes ? objective.setMin(1 - best) : objective.setMax(best - 1))) {
      return false;
    }
    if (branching == Branching.BISECT) {
      return (first == (order == ValueOrder.DOWN) ? x.setMin(pivot + 1) : x.setMax(pivot))
          && solver.propagate();
    }
    return (first ? x.assign(pivot) : x.remove(pivot)) && solver.propagate();
  }

  /** Makes this a branch and bound: after a solution is noted, only better ones are sought. */
  public void optimize(IntVar variable, boolean greatest) {
    objective = variable;
    maximizes = greatest;
  }

  /** Notes the cost of the solution at hand. */
  public void noteSolution() {
    if (objective == null || !objective.isFixed()) {
      throw Errors.of(Atom.of("instantiation_error"), "labeling has to fix what it optimises");
    }
    best = Math.min(best, maximizes ? -objective.min() : objective.min());
  }

  /** The best value noted, or null. */
  public @Nullable Term best() {
    return objective == null || best == Bounds.SUP
        ? null
        : objective.show(maximizes ? -best : best);
  }

  public long backtracks() {
    return backtracks;
  }
}
