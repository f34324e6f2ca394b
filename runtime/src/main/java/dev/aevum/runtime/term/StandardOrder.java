package dev.aevum.runtime.term;

import java.util.Arrays;
import java.util.Comparator;

/** The standard order of terms: variables, numbers by value, atoms, then compounds. */
public final class StandardOrder implements Comparator<Term> {
  public static final StandardOrder COMPARATOR = new StandardOrder();

  private static final int RECURSION_LIMIT = 200;

  /** The compounds that recursion may visit: shared subterms can make a shallow term enormous. */
  private static final int BUDGET = 1 << 20;

  // A visit gives one of these, or else, for identical terms, what is left of its budget.
  private static final int BEFORE = -1;
  private static final int AFTER = -2;
  private static final int TOO_LARGE = -3;

  private StandardOrder() {}

  @Override
  public int compare(Term a, Term b) {
    return of(a, b);
  }

  /** Whether two terms are identical, as {@code ==/2} asks. */
  public static boolean identical(Term left, Term right) {
    Term a = left.deref();
    Term b = right.deref();
    if (a == b) {
      return true;
    }
    return a instanceof Numeric ? a.equals(b) : a instanceof Compound && of(a, b) == 0;
  }

  /** -1, 0 or 1 as the first term comes before, is identical to or comes after the second. */
  public static int of(Term a, Term b) {
    int result = visit(a.deref(), b.deref(), 0, BUDGET);
    if (result >= 0) {
      return 0;
    }
    return result == TOO_LARGE ? visitDeep(a, b) : result == BEFORE ? -1 : 1;
  }

  private static int visit(Term a, Term b, int depth, int budget) {
    if (a == b) {
      return budget;
    }
    if (!(a instanceof Compound x && b instanceof Compound y && x.functor == y.functor)) {
      int order = outermost(a, b);
      return order == 0 ? budget : order < 0 ? BEFORE : AFTER;
    }
    int result = depth == RECURSION_LIMIT || budget == 0 ? TOO_LARGE : budget - 1;
    for (int i = 0; result >= 0 && i < x.functor.arity; i++) {
      result = visit(x.arg(i), y.arg(i), depth + 1, result);
    }
    return result;
  }

  private static int visitDeep(Term left, Term right) {
    TermPairs pairs = new TermPairs(left, right);
    int order = 0;
    while (order == 0 && pairs.hasNext()) {
      Term a = pairs.next();
      Term b = pairs.next();
      if (a != b && a instanceof Compound x && b instanceof Compound y && x.functor == y.functor) {
        pairs.descend(x, y);
      } else if (a != b) {
        order = outermost(a, b);
      }
    }
    return order;
  }

  private static int outermost(Term a, Term b) {
    if (a instanceof Numeric x && b instanceof Numeric y) {
      int byValue = Numeric.compareValues(x, y);
      if (byValue != 0) {
        return byValue;
      }
      return x instanceof Real p && y instanceof Real q
          ? Double.compare(p.value, q.value)
          : Boolean.compare(y instanceof Real, x instanceof Real);
    }
    if (a instanceof Atom x && b instanceof Atom y) {
      return names(x.name, y.name);
    }
    if (a instanceof Compound x && b instanceof Compound y) {
      int byArity = Integer.compare(x.functor.arity, y.functor.arity);
      return byArity != 0 ? byArity : names(x.functor.name.name, y.functor.name.name);
    }
    if (a instanceof Var x && b instanceof Var y) {
      return Long.compare(x.number(), y.number());
    }
    return a instanceof Opaque && b instanceof Opaque
        ? Integer.compare(System.identityHashCode(a), System.identityHashCode(b))
        : Integer.compare(rank(a), rank(b));
  }

  /** Compares by code point, which differs from Java's order beyond the basic plane. */
  private static int names(String a, String b) {
    int order = a.compareTo(b);
    if (order == 0
        || (a.codePointCount(0, a.length()) == a.length()
            && b.codePointCount(0, b.length()) == b.length())) {
      return Integer.signum(order);
    }
    return Integer.signum(Arrays.compare(a.codePoints().toArray(), b.codePoints().toArray()));
  }

  private static int rank(Term term) {
    if (term instanceof Var) {
      return 0;
    }
    if (term instanceof Numeric) {
      return 1;
    }
    return term instanceof Atom ? 2 : term instanceof Opaque ? 3 : 4;
  }
}
