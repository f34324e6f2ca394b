package dev.aevum.runtime.term;

import org.jspecify.annotations.Nullable;

/** A hash key for a term, equal for terms that differ only in the names of their variables. */
public final class Variant {
  /** Where the hash stops: short of where a walk may skip shared subterms, so equal terms agree. */
  private static final int HASHED_SUBTERMS = 1 << 16;

  private final Term term;
  private final int hash;
  private final boolean ground;

  /** Takes a detached copy, so later bindings do not change the key. */
  public Variant(Term original) {
    term = Copier.detach(original);
    int sum = 0;
    boolean noVariables = true;
    Subterms walk = new Subterms(term);
    int count = 0;
    for (Term next = walk.next(); next != null && count++ < HASHED_SUBTERMS; next = walk.next()) {
      noVariables &= !(next instanceof Var);
      sum = sum * 0x9E3779B1 + hashOfOutermost(next);
    }
    hash = sum;
    ground = noVariables && (count <= HASHED_SUBTERMS || Subterms.isGround(term));
  }

  /** A hash of a dereferenced term that ignores its arguments. */
  public static int hashOfOutermost(Term term) {
    if (term instanceof Atom atom) {
      return atom.hash;
    }
    if (term instanceof Compound compound) {
      return compound.functor.hash;
    }
    return term instanceof Var variable ? (int) variable.stamp : term.hashCode();
  }

  /** The detached term. Use {@link #instance} for one that may be unified. */
  public Term term() {
    return term;
  }

  public boolean isGround() {
    return ground;
  }

  /** The term with fresh variables. */
  public Term instance(VarSource source) {
    return ground ? term : Copier.copy(term, source);
  }

  // Detaching numbers variables by first occurrence, and the standard order compares those numbers.
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Variant that
        && hash == that.hash
        && StandardOrder.of(term, that.term) == 0;
  }

  @Override
  public int hashCode() {
    return hash;
  }
}
