package dev.aevum.engine.linear;

import dev.aevum.runtime.arithmetic.Exact;
import dev.aevum.runtime.machine.Machine;
import dev.aevum.runtime.term.Numeric;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * One change to the tableau, which is spread over the unknowns themselves.
 *
 * <p>Equations are kept solved. The assignment satisfies every bound <em>strictly</em>, so no
 * equation hides among the inequalities: where that cannot be done, the row that shows it is either
 * a contradiction or such an equation, which is then solved too. An unknown is therefore fixed
 * exactly when its row is a constant, and a disequality fails only then. Pivots follow Bland's
 * rule, which cannot cycle.
 */
final class Simplex {
  private final Machine m;

  /** The unknowns that may be out of bounds, or newly fixed. */
  private final TreeSet<Unknown> unchecked = new TreeSet<>();

  private final List<Unknown> fixed = new ArrayList<>();

  Simplex(Machine m) {
    this.m = m;
  }

  /** The unknowns that this change has left with one value. */
  List<Unknown> fixed() {
    return fixed;
  }

  /** Adds a constraint; false if there is then no solution. */
  boolean add(Constraint constraint) {
    LinearExpression sum = constraint.sum().reduced();
    LinearRelation relation = constraint.relation();
    if (sum.size() == 0) {
      return relation.holds(Exact.signum(sum.constant));
    }
    if (relation == LinearRelation.DIFFERENT) {
      slack(sum).nonzero = true;
      return true;
    }
    if (relation == LinearRelation.EQUAL) {
      equate(sum);
      return repair();
    }
    LinearExpression single =
        constraint.sum().size() == 1
            ? constraint.sum()
            : sum.size() == 1 ? sum : LinearExpression.of(slack(sum));
    Bound bound = new Bound(single.solvedFor(0).constant, relation == LinearRelation.BELOW);
    return restrict(single.unknown(0), single.sign(0), bound) && repair();
  }

  /** A new unknown that equals a reduced sum. */
  Unknown slack(LinearExpression sum) {
    Unknown slack = new Unknown(m, null);
    slack.define(m, sum);
    return slack;
  }

  /** Solves the equation of a sum with zero, for the unknown that disturbs the fewest rows. */
  private void equate(LinearExpression equation) {
    LinearExpression sum = equation.reduced();
    int best = sum.size() - 1;
    for (int i = best - 1; i >= 0; i--) {
      if (disturbance(sum.unknown(i)) < disturbance(sum.unknown(best))) {
        best = i;
      }
    }
    if (best >= 0) {
      eliminate(sum.unknown(best), sum.solvedFor(best));
    }
  }

  private static int disturbance(Unknown unknown) {
    return (unknown.isInRows() ? 2 : 0) + (unknown.isBounded() ? 1 : 0);
  }

  private void eliminate(Unknown unknown, LinearExpression row) {
    for (Unknown dependant : unknown.dependants()) {
      m.tick();
      dependant.define(m, dependant.expression().with(unknown, row));
      unchecked.add(dependant);
    }
    unknown.define(m, row);
    unchecked.add(unknown);
  }

  private boolean restrict(Unknown unknown, int direction, Bound bound) {
    Bound same = unknown.bound(direction);
    int slackness = same == null ? -1 : direction * compare(bound, same);
    if (slackness > 0 || (slackness == 0 && !bound.strict())) {
      return true;
    }
    unknown.restrict(m, direction, bound);
    Bound opposite = unknown.bound(-direction);
    int room = opposite == null ? 1 : direction * compare(bound, opposite);
    if (room == 0) {
      equate(LinearExpression.of(unknown).minus(LinearExpression.of(bound.value())));
    } else if (room > 0 && unknown.row() != null) {
      unchecked.add(unknown);
    } else if (room > 0 && isOutside(unknown, unknown.assigned(), direction)) {
      unknown.assign(m, Objects.requireNonNull(unknown.limit(direction)));
      unchecked.addAll(unknown.dependants());
    }
    return room >= 0;
  }

  private static int compare(Bound a, Bound b) {
    return Numeric.compareValues(a.value(), b.value());
  }

  private static boolean isOutside(Unknown unknown, Delta value, int direction) {
    Delta limit = unknown.limit(direction);
    return limit != null && value.isBeyond(limit, direction);
  }

  private boolean repair() {
    for (Unknown next = unchecked.pollFirst(); next != null; next = unchecked.pollFirst()) {
      m.tick();
      LinearExpression row = next.row();
      if (row != null && !(row.size() == 0 ? fix(next, row.constant) : repair(next, row))) {
        return false;
      }
    }
    return true;
  }

  private boolean fix(Unknown unknown, Numeric value) {
    for (int direction = -1; direction <= 1; direction += 2) {
      Bound bound = unknown.bound(direction);
      if (bound != null
          && direction * Numeric.compareValues(value, bound.value()) > (bound.strict() ? -1 : 0)) {
        return false;
      }
    }
    fixed.add(unknown);
    return !unknown.nonzero || Exact.signum(value) != 0;
  }

  private boolean repair(Unknown basic, LinearExpression row) {
    if (!basic.isBounded()) {
      return true;
    }
    Delta value = row.value();
    int excess = isOutside(basic, value, 1) ? 1 : isOutside(basic, value, -1) ? -1 : 0;
    if (excess == 0) {
      return true;
    }
    Delta limit = Objects.requireNonNull(basic.limit(excess));
    int entering = movable(row, -excess);
    if (entering >= 0) {
      pivot(basic, row.unknown(entering), limit);
      return true;
    }
    if (!value.real().equals(limit.real())) {
      return false;
    }
    // The row reaches its bound only with each of its unknowns at their own.
    List<LinearExpression> equations = new ArrayList<>();
    for (int i = 0; i < row.size(); i++) {
      equations.add(
          LinearExpression.of(row.unknown(i))
              .minus(LinearExpression.of(row.unknown(i).assigned().real())));
    }
    for (LinearExpression equation : equations) {
      equate(equation);
    }
    return true;
  }

  /** The place of the oldest unknown that can move a row in a direction, or -1. */
  private static int movable(LinearExpression row, int direction) {
    for (int i = 0; i < row.size(); i++) {
      int way = direction * row.sign(i);
      Delta limit = row.unknown(i).limit(way);
      if (limit == null || limit.isBeyond(row.unknown(i).assigned(), way)) {
        return i;
      }
    }
    return -1;
  }

  /** Frees a defined unknown at a value, and defines one from its row in its place. */
  private void pivot(Unknown leaving, Unknown entering, Delta value) {
    LinearExpression equation = leaving.expression().minus(LinearExpression.of(leaving));
    leaving.assign(m, value);
    eliminate(entering, equation.solvedFor(equation.indexOf(entering)));
  }

  /** The least upper bound of a sum, or null if it has none. The caller backtracks afterwards. */
  @Nullable Numeric supremum(LinearExpression sum) {
    Unknown objective = slack(sum.reduced());
    while (true) {
      m.tick();
      LinearExpression row = objective.expression();
      int entering = movable(row, 1);
      if (entering < 0) {
        return row.value().real();
      }
      if (!advance(row.unknown(entering), row.sign(entering))) {
        return null;
      }
    }
  }

  /** Moves a free unknown until it or a row meets a bound; false if none ever does. */
  private boolean advance(Unknown free, int direction) {
    Unknown blocker = free;
    Delta stop = free.limit(direction);
    Delta step = stop == null ? null : free.assigned().stepTo(stop, Exact.ONE);
    for (Unknown dependant : free.dependants()) {
      LinearExpression row = dependant.expression();
      int index = row.indexOf(free);
      Delta limit = dependant.limit(direction * row.sign(index));
      Delta allowed = limit == null ? null : row.value().stepTo(limit, row.coefficient(index));
      if (allowed != null && (step == null || step.isBeyond(allowed, direction))) {
        blocker = dependant;
        stop = limit;
        step = allowed;
      }
    }
    if (stop == null) {
      return false;
    }
    if (blocker == free) {
      free.assign(m, stop);
    } else {
      pivot(blocker, free, stop);
    }
    return true;
  }

  /** Whether a constraint could be added. Nothing changes, and no variable is bound. */
  static boolean allows(Machine m, Constraint constraint) {
    int choice = m.reserve();
    boolean allowed = new Simplex(m).add(constraint);
    m.backtrack(choice);
    return allowed;
  }
}
