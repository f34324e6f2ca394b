package dev.aevum.runtime.timeline;

import dev.aevum.runtime.machine.Machine;
import dev.aevum.runtime.term.Term;
import org.jspecify.annotations.Nullable;

/**
 * Constraints on times that are not known yet, for one timeline. An expression is what an
 * annotation may hold, with variables: {@code T}, {@code T + 30}, {@code '2020-01-01' + N}. A
 * variable that stands for a point lies between the beginning and the open end, and binds to a
 * point as answers show it. Posting gives false where it finds a contradiction.
 */
public interface TimeSolver {
  /** As the lower bound of {@link #within}, it lets an expression lie before the beginning. */
  long UNBOUNDED = Long.MIN_VALUE;

  /** Posts that an expression lies between two points. {@link Timeline#INF} sets no upper bound. */
  boolean within(Machine m, Term expression, long from, long to);

  /** Posts that a start is not after another time. Each has a variable. */
  boolean notAfter(Machine m, Term earlier, Term later);

  /** Posts that two expressions are the same point. Each has a variable. */
  boolean same(Machine m, Term one, Term other);

  /** A point that the expression is known not to be before. It constrains nothing. */
  long earliest(Machine m, Term expression);

  /**
   * A point that the expression is known not to be after, or {@link Timeline#INF}. It constrains
   * nothing.
   */
  long latest(Machine m, Term expression);

  /**
   * The points that an expression can take under all the constraints so far, as the starts and ends
   * of disjoint runs in order. It leaves nothing bound or constrained.
   *
   * @return null if they are endless and cannot be found without trying each
   */
  long @Nullable [] project(Machine m, Term expression);
}
