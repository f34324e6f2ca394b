package dev.aevum.runtime.link;

import dev.aevum.runtime.calendar.Moment;
import dev.aevum.runtime.term.Atom;
import dev.aevum.runtime.term.Compound;
import dev.aevum.runtime.term.Int;
import dev.aevum.runtime.term.Numeric;
import dev.aevum.runtime.term.Opaque;
import dev.aevum.runtime.term.PrologError;
import dev.aevum.runtime.term.StandardOrder;
import dev.aevum.runtime.term.Term;
import dev.aevum.runtime.term.Var;
import dev.aevum.runtime.time.Time;

/**
 * What functions call. A function returns its output, null for failure, or {@link #GIVEN_UP}. Terms
 * arrive dereferenced.
 */
public final class FunctionInstructions {
  /** The result of a function that leaves the call to its predicate. */
  public static final Term GIVEN_UP = new Opaque() {};

  /** The failure of a function that returns an integer; anything lower means that it gave up. */
  public static final long FAILED = Long.MIN_VALUE + 1;

  /** The result of {@link #same} where a variable could decide, or the terms are very large. */
  public static final int UNKNOWN = -1;

  private static final int DEEPEST = 64;
  private static final int MOST_STEPS = 1 << 14;
  private static final int DIFFERENT = -2;
  private static final int BEFORE = -3;
  private static final Term[] ORDERS = {Atom.of("<"), Atom.of("="), Atom.of(">")};

  private static final Atom RANDOM = Atom.of("random");
  private static final Atom RANDOM_FLOAT = Atom.of("random_float");

  private FunctionInstructions() {}

  /** 1 if two terms are identical, 0 if they can never be, else {@link #UNKNOWN}. */
  public static int same(Term a, Term b) {
    if (a == b) {
      return 1;
    }
    if (a instanceof Int x && b instanceof Int y) {
      return x.value == y.value ? 1 : 0;
    }
    if (a instanceof Atom && b instanceof Atom) {
      return 0;
    }
    int result = walk(a, b, false, 0, MOST_STEPS);
    return result >= 0 ? 1 : result == UNKNOWN ? UNKNOWN : 0;
  }

  /** The atom for the standard order of two terms, or {@link #GIVEN_UP}. */
  public static Term order(Term a, Term b) {
    if (a instanceof Int x && b instanceof Int y) {
      return ORDERS[x.value < y.value ? 0 : x.value == y.value ? 1 : 2];
    }
    int result = walk(a, b, true, 0, MOST_STEPS);
    return result == UNKNOWN ? GIVEN_UP : ORDERS[result >= 0 ? 1 : result == BEFORE ? 0 : 2];
  }

  /** The steps that are left if the terms are identical; else how their first difference goes. */
  private static int walk(Term left, Term right, boolean ordering, int depth, int steps) {
    Term a = left;
    Term b = right;
    int remaining = steps;
    while (a != b) {
      if (a instanceof Var || b instanceof Var || depth == DEEPEST || --remaining < 0) {
        return UNKNOWN;
      }
      if (!(a instanceof Compound x && b instanceof Compound y && x.functor == y.functor)) {
        int order = ordering ? StandardOrder.of(a, b) : a instanceof Numeric && a.equals(b) ? 0 : 1;
        return order == 0 ? remaining : order < 0 ? BEFORE : DIFFERENT;
      }
      int last = x.functor.arity - 1;
      for (int i = 0; i < last && remaining >= 0; i++) {
        remaining = walk(x.arg(i), y.arg(i), ordering, depth + 1, remaining);
      }
      if (remaining < 0) {
        return remaining;
      }
      a = x.arg(last);
      b = y.arg(last);
    }
    return remaining;
  }

  /**
   * Whether evaluating a term, as {@code sum_list/2} may, draws a number. That cannot be undone.
   */
  public static boolean isRandom(Term term) {
    return term == RANDOM
        || term == RANDOM_FLOAT
        || (term instanceof Compound call && call.functor.name == RANDOM);
  }

  /**
   * A term itself if it is ground, not very large and has nothing random; else {@link #GIVEN_UP}.
   */
  public static Term ground(Term term) {
    return term instanceof Numeric || term instanceof Opaque || ground(term, 0, MOST_STEPS) >= 0
        ? term
        : GIVEN_UP;
  }

  private static int ground(Term term, int depth, int steps) {
    int remaining = steps;
    Term rest = term;
    for (; rest instanceof Compound compound; rest = compound.arg(compound.functor.arity - 1)) {
      remaining = depth == DEEPEST || isRandom(compound) ? UNKNOWN : remaining - 1;
      for (int i = 0; i < compound.functor.arity - 1 && remaining >= 0; i++) {
        remaining = ground(compound.arg(i), depth + 1, remaining);
      }
      if (remaining < 0) {
        return UNKNOWN;
      }
    }
    return rest instanceof Var || isRandom(rest) ? UNKNOWN : remaining;
  }

  /** Whether an operand is a number or a time, and so has the same value when it is used again. */
  public static boolean isSteady(Term term) {
    return term instanceof Numeric
        || term == Atom.INF
        || (term instanceof Atom && Moment.readAsWritten(term) != null);
  }

  /** Whether the T register holds one point, with no horizon to lower. */
  public static boolean isPlainPoint(Term time) {
    return !((Time) time).isPeriod() && !((Time) time).hasExtent();
  }

  /** Whether a term can take a function's output without anything being woken. */
  public static boolean isPlainVariable(Term term) {
    return term instanceof Var variable && variable.isPlain();
  }

  /** Swallows an error of a function, which the predicate will raise in its proper place. */
  public static void recover(Throwable raised) {
    if (raised instanceof PrologError error && !error.isCatchable()) {
      throw error;
    }
  }
}
