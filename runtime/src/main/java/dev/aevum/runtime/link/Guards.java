package dev.aevum.runtime.link;

import dev.aevum.runtime.term.Atom;
import dev.aevum.runtime.term.Compound;
import dev.aevum.runtime.term.Cons;
import dev.aevum.runtime.term.Functor;
import dev.aevum.runtime.term.Int;
import dev.aevum.runtime.term.Term;
import dev.aevum.runtime.term.Var;

/**
 * Tests that rule a clause out before it is tried. Each is true only if the clause is certain to
 * fail, whatever its head binds. Terms arrive dereferenced.
 */
public final class Guards {
  private static final Var UNKNOWN = new Var(0);

  private Guards() {}

  /** An argument of a term with the given functor, or else a variable. */
  public static Term child(Term term, Functor functor, int index) {
    return term instanceof Compound compound && compound.functor == functor
        ? compound.stored(index)
        : UNKNOWN;
  }

  /** The head of a list cell, or else a variable. */
  public static Term head(Term term) {
    return term instanceof Cons cell ? cell.head : UNKNOWN;
  }

  /** The tail of a list cell, or else a variable. */
  public static Term tail(Term term) {
    return term instanceof Cons cell ? cell.tail : UNKNOWN;
  }

  public static boolean less(Term a, Term b) {
    return a instanceof Int x && b instanceof Int y && x.value < y.value;
  }

  public static boolean lessOrEqual(Term a, Term b) {
    return a instanceof Int x && b instanceof Int y && x.value <= y.value;
  }

  public static boolean equal(Term a, Term b) {
    return a instanceof Int x && b instanceof Int y && x.value == y.value;
  }

  public static boolean unequal(Term a, Term b) {
    return a instanceof Int x && b instanceof Int y && x.value != y.value;
  }

  /** Whether two terms are certain not to unify, judging by their outermost parts. */
  public static boolean clash(Term a, Term b) {
    if (a == b || a instanceof Var || b instanceof Var) {
      return false;
    }
    if (a instanceof Compound x) {
      return !b.has(x.functor);
    }
    return a instanceof Int x ? !(b instanceof Int y && x.value == y.value) : a instanceof Atom;
  }

  /** Whether two terms are certain to be identical. */
  public static boolean same(Term a, Term b) {
    return (a == b && a != UNKNOWN) || equal(a, b);
  }
}
