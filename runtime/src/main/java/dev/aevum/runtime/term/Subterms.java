package dev.aevum.runtime.term;

import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Walks a term and its subterms, depth first from the left. Far into a walk that keeps meeting the
 * same compounds it skips those, so it ends on cyclic terms.
 */
public final class Subterms {
  /** Up to here a walk gives every occurrence, which hashing and counting rely on. */
  private static final int UNGUARDED_CELLS = 1 << 23;

  private static final int SMALL = 256;

  private Term[] pending = new Term[8];
  private int size;
  private final int unguarded;
  private long cells;
  private @Nullable Repetition repetition;
  private @Nullable IdentityHashMap<Compound, Compound> met;

  public Subterms(Term root) {
    this(root, UNGUARDED_CELLS);
  }

  private Subterms(Term root, int unguarded) {
    this.unguarded = unguarded;
    pending[size++] = root;
  }

  /** The next subterm, dereferenced, or null at the end. */
  public @Nullable Term next() {
    if (size == 0) {
      return null;
    }
    Term term = pending[--size].deref();
    if (term instanceof Compound compound && isNew(compound)) {
      int arity = compound.functor.arity;
      if (size + arity > pending.length) {
        pending = Arrays.copyOf(pending, 2 * (size + arity));
      }
      for (int i = arity - 1; i >= 0; i--) {
        pending[size++] = compound.stored(i);
      }
    }
    return term;
  }

  private boolean isNew(Compound compound) {
    cells += compound.functor.arity;
    if (cells < SMALL) {
      return true;
    }
    if (repetition == null) {
      repetition = new Repetition();
    }
    if (!repetition.isEvident(compound) || cells < unguarded) {
      return true;
    }
    if (met == null) {
      met = new IdentityHashMap<>();
    }
    return met.put(compound, compound) == null;
  }

  /** A walk for a caller that needs each subterm only once: it skips repetitions much sooner. */
  public static Subterms distinct(Term root) {
    return new Subterms(root, 0);
  }

  public static boolean isGround(Term term) {
    Term value = term.deref();
    if (!(value instanceof Compound)) {
      return !(value instanceof Var);
    }
    Subterms walk = distinct(value);
    for (Term next = walk.next(); next != null; next = walk.next()) {
      if (next instanceof Var) {
        return false;
      }
    }
    return true;
  }

  /** The unbound variables of a term, in order of first occurrence. */
  public static Set<Var> variables(Term term) {
    Set<Var> variables = new LinkedHashSet<>();
    Subterms walk = distinct(term);
    for (Term next = walk.next(); next != null; next = walk.next()) {
      if (next instanceof Var variable) {
        variables.add(variable);
      }
    }
    return variables;
  }
}
