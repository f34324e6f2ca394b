package dev.aevum.runtime.term;

import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Walks a term and its subterms, depth first from the left. Far into a walk it skips compounds that
 * it has met before, so it ends on cyclic terms.
 */
public final class Subterms {
  private static final int UNGUARDED_COMPOUNDS = 1 << 22;

  private Term[] pending = new Term[8];
  private int size;
  private int compounds;
  private @Nullable IdentityHashMap<Compound, Compound> met;

  public Subterms(Term root) {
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
    if (met == null) {
      if (++compounds < UNGUARDED_COMPOUNDS && size < UNGUARDED_COMPOUNDS) {
        return true;
      }
      met = new IdentityHashMap<>();
    }
    return met.put(compound, compound) == null;
  }

  public static boolean isGround(Term term) {
    Term value = term.deref();
    if (!(value instanceof Compound)) {
      return !(value instanceof Var);
    }
    Subterms walk = new Subterms(value);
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
    Subterms walk = new Subterms(term);
    for (Term next = walk.next(); next != null; next = walk.next()) {
      if (next instanceof Var variable) {
        variables.add(variable);
      }
    }
    return variables;
  }
}
