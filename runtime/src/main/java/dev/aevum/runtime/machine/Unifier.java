package dev.aevum.runtime.machine;

import dev.aevum.runtime.term.Compound;
import dev.aevum.runtime.term.Cons;
import dev.aevum.runtime.term.Int;
import dev.aevum.runtime.term.Numeric;
import dev.aevum.runtime.term.Struct2;
import dev.aevum.runtime.term.Struct3;
import dev.aevum.runtime.term.Struct4;
import dev.aevum.runtime.term.Term;
import dev.aevum.runtime.term.TermPairs;
import dev.aevum.runtime.term.Var;

/** General unification, without the occurs check. It ends on cyclic terms. */
final class Unifier {
  private static final int RECURSION_LIMIT = 200;

  /** The compounds that recursion may visit: shared subterms can make a shallow term enormous. */
  private static final int BUDGET = 1 << 20;

  // A visit gives one of these, or else what is left of its budget.
  private static final int FAILED = -1;
  private static final int TOO_LARGE = -2;

  private Unifier() {}

  /** Unifies two compounds. Starting over on deep ones is safe: what was bound stays right. */
  static boolean compounds(Store store, Compound a, Compound b) {
    int result = visit(store, a, b, 0, BUDGET);
    return result == TOO_LARGE ? visitDeep(store, a, b) : result >= 0;
  }

  /** Unifies two different, dereferenced terms that are not both compounds. */
  static boolean leaves(Store store, Term a, Term b) {
    if (a instanceof Var x) {
      return b instanceof Var y && y.stamp > x.stamp ? store.bind(y, x) : store.bind(x, b);
    }
    if (b instanceof Var y) {
      return store.bind(y, a);
    }
    if (a instanceof Int x) {
      return b instanceof Int y && x.value == y.value;
    }
    return a instanceof Numeric && a.equals(b);
  }

  private static int visit(Store store, Compound a, Compound b, int depth, int budget) {
    if (a.functor != b.functor) {
      return FAILED;
    }
    if (depth == RECURSION_LIMIT || budget == 0) {
      return TOO_LARGE;
    }
    if (a instanceof Cons x && b instanceof Cons y) {
      int result = pair(store, x.head, y.head, depth, budget - 1);
      return result >= 0 ? pair(store, x.tail, y.tail, depth, result) : result;
    }
    if (a instanceof Struct2 x && b instanceof Struct2 y) {
      int result = pair(store, x.a0, y.a0, depth, budget - 1);
      return result >= 0 ? pair(store, x.a1, y.a1, depth, result) : result;
    }
    if (a instanceof Struct3 x && b instanceof Struct3 y) {
      int result = pair(store, x.a0, y.a0, depth, budget - 1);
      result = result >= 0 ? pair(store, x.a1, y.a1, depth, result) : result;
      return result >= 0 ? pair(store, x.a2, y.a2, depth, result) : result;
    }
    if (a instanceof Struct4 x && b instanceof Struct4 y) {
      int result = pair(store, x.a0, y.a0, depth, budget - 1);
      result = result >= 0 ? pair(store, x.a1, y.a1, depth, result) : result;
      result = result >= 0 ? pair(store, x.a2, y.a2, depth, result) : result;
      return result >= 0 ? pair(store, x.a3, y.a3, depth, result) : result;
    }
    int result = budget - 1;
    for (int i = 0; result >= 0 && i < a.functor.arity; i++) {
      result = pair(store, a.stored(i), b.stored(i), depth, result);
    }
    return result;
  }

  private static int pair(Store store, Term left, Term right, int depth, int budget) {
    Term a = left.deref();
    Term b = right.deref();
    if (a == b) {
      return budget;
    }
    if (a instanceof Compound x && b instanceof Compound y) {
      return visit(store, x, y, depth + 1, budget);
    }
    return leaves(store, a, b) ? budget : FAILED;
  }

  private static boolean visitDeep(Store store, Term left, Term right) {
    TermPairs pairs = new TermPairs(left, right);
    while (pairs.hasNext()) {
      Term a = pairs.next();
      Term b = pairs.next();
      if (a == b) {
        continue;
      }
      if (a instanceof Compound x && b instanceof Compound y) {
        if (x.functor != y.functor) {
          return false;
        }
        pairs.descend(x, y);
      } else if (!leaves(store, a, b)) {
        return false;
      }
    }
    return true;
  }
}
