package dev.aevum.engine.database;

import dev.aevum.runtime.term.Compound;
import dev.aevum.runtime.term.Term;
import dev.aevum.runtime.term.Var;
import dev.aevum.runtime.term.Variant;

/**
 * Hashes the first few subterms of some arguments. Two terms that unify, and have no variable among
 * those subterms, get the same key.
 */
final class IndexKey {
  /** The key of arguments that are not bound far enough to have one. */
  static final long NONE = Long.MIN_VALUE;

  private static final int SUBTERMS_PER_ARGUMENT = 100;

  private int hash;
  private int budget;

  private IndexKey() {}

  /** The key of one dereferenced argument, by its constant or its functor. */
  static long outermost(Term argument) {
    return argument instanceof Var ? NONE : Variant.hashOfOutermost(argument);
  }

  /** The key of the arguments in a set of positions, one bit each. */
  static long deep(Term[] arguments, long positions) {
    IndexKey key = new IndexKey();
    for (long rest = positions; rest != 0; rest &= rest - 1) {
      if (!key.addArgument(arguments[Long.numberOfTrailingZeros(rest)])) {
        return NONE;
      }
    }
    return key.hash;
  }

  /** The positions of the arguments that have a deep key. */
  static long positions(Term[] arguments) {
    IndexKey key = new IndexKey();
    long positions = 0;
    for (int i = 0; i < Math.min(arguments.length, Long.SIZE); i++) {
      positions |= key.addArgument(arguments[i]) ? 1L << i : 0;
    }
    return positions;
  }

  private boolean addArgument(Term argument) {
    budget = SUBTERMS_PER_ARGUMENT;
    return add(argument.deref());
  }

  private boolean add(Term term) {
    if (term instanceof Var) {
      return false;
    }
    hash = hash * 0x9E3779B1 + Variant.hashOfOutermost(term);
    budget--;
    if (term instanceof Compound compound) {
      for (int i = 0; i < compound.functor.arity && budget > 0; i++) {
        if (!add(compound.arg(i))) {
          return false;
        }
      }
    }
    return true;
  }
}
