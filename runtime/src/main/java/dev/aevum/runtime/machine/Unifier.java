package dev.aevum.runtime.machine;

import dev.aevum.runtime.term.Atom;
import dev.aevum.runtime.term.Compound;
import dev.aevum.runtime.term.Cons;
import dev.aevum.runtime.term.Int;
import dev.aevum.runtime.term.Numeric;
import dev.aevum.runtime.term.Struct1;
import dev.aevum.runtime.term.Struct2;
import dev.aevum.runtime.term.Struct3;
import dev.aevum.runtime.term.Struct4;
import dev.aevum.runtime.term.StructN;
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
  static boolean compounds(Stacks store, Compound a, Compound b) {
    int result = visit(store, a, b, 0, BUDGET);
    return result == TOO_LARGE ? visitDeep(store, a, b) : result >= 0;
  }

  /** Unifies two different, dereferenced terms that are not both compounds. */
  static boolean leaves(Stacks store, Term a, Term b) {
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

  private static int visit(Stacks store, Compound a, Compound b, int depth, int budget) {
    if (a.functor != b.functor) {
      return FAILED;
    }
    if (depth == RECURSION_LIMIT || budget == 0) {
      return TOO_LARGE;
    }
    int left = budget - 1;
    // Equal functors mean equal classes.
    if (a instanceof Cons x) {
      left = pair(store, x.head, ((Cons) b).head, depth, left);
      return left >= 0 ? pair(store, x.tail, ((Cons) b).tail, depth, left) : left;
    }
    if (a instanceof StructN x) {
      Term[] others = ((StructN) b).arguments;
      for (int i = 0; left >= 0 && i < others.length; i++) {
        left = pair(store, x.arguments[i], others[i], depth, left);
      }
      return left;
    }
    // One loop for the other classes keeps the compiled code small.
    for (int i = 0; left >= 0 && i < a.functor.arity; i++) {
      left = pair(store, field(a, i), field(b, i), depth, left);
    }
    return left;
  }

  private static Term field(Compound term, int index) {
    if (term instanceof Struct2 two) {
      return index == 0 ? two.a0 : two.a1;
    }
    if (term instanceof Struct3 three) {
      return index == 0 ? three.a0 : index == 1 ? three.a1 : three.a2;
    }
    return term instanceof Struct4 four ? four.stored(index) : ((Struct1) term).a0;
  }

  private static int pair(Stacks store, Term left, Term right, int depth, int budget) {
    Term a = left;
    Term b = right;
    if (a == b) {
      return budget;
    }
    // Written out, so that these tests have a profile of their own.
    if (a instanceof Var variable) {
      a = variable.follow();
    }
    if (b instanceof Var variable) {
      b = variable.follow();
    }
    if (a == b) {
      return budget;
    }
    if (a instanceof Var x) {
      return (b instanceof Var y && y.stamp > x.stamp ? store.bind(y, x) : store.bind(x, b))
          ? budget
          : FAILED;
    }
    if (b instanceof Var y) {
      return store.bind(y, a) ? budget : FAILED;
    }
    if (a instanceof Atom) {
      return FAILED;
    }
    if (a instanceof Compound x) {
      return b instanceof Compound y ? visit(store, x, y, depth + 1, budget) : FAILED;
    }
    return leaves(store, a, b) ? budget : FAILED;
  }

  private static boolean visitDeep(Stacks store, Term left, Term right) {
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
