package dev.aevum.runtime.index;

import dev.aevum.runtime.term.Atom;
import dev.aevum.runtime.term.Compound;
import dev.aevum.runtime.term.Int;
import dev.aevum.runtime.term.Subterms;
import dev.aevum.runtime.term.Term;
import dev.aevum.runtime.term.Variant;

/** The hash by which tables find a ground term. It is stored, so it is the same in every run. */
public final class KeyHash {
  private KeyHash() {}

  /** The hash of a ground, dereferenced term. */
  public static int of(Term term) {
    if (term instanceof Atom atom) {
      return atom.hash;
    }
    if (term instanceof Int integer) {
      return Long.hashCode(integer.value);
    }
    return term instanceof Compound ? ofCompound(term) : term.hashCode();
  }

  private static int ofCompound(Term term) {
    int hash = 0;
    Subterms walk = new Subterms(term);
    for (Term next = walk.next(); next != null; next = walk.next()) {
      hash = combine(hash, Variant.hashOfOutermost(next));
    }
    return hash;
  }

  /** Adds a part to a hash. The high bits of the result are the well mixed ones. */
  public static int combine(int hash, int part) {
    return (Integer.rotateLeft(hash, 13) + part) * 0x9E3779B1;
  }
}
