package dev.aevum.stdlib.terms;

import static dev.aevum.runtime.machine.Property.ISO;

import dev.aevum.runtime.machine.Builtin;
import dev.aevum.runtime.machine.Machine;
import dev.aevum.runtime.term.Compound;
import dev.aevum.runtime.term.Int;
import dev.aevum.runtime.term.StandardOrder;
import dev.aevum.runtime.term.Subterms;
import dev.aevum.runtime.term.Term;
import dev.aevum.runtime.term.TermPairs;
import dev.aevum.runtime.term.Var;
import dev.aevum.runtime.term.Variant;
import java.util.IdentityHashMap;

/** Relatives of unification: with the occurs check, one-sided, and up to renaming. */
public final class Matching {
  private Matching() {}

  @Builtin(value = "unify_with_occurs_check", properties = ISO)
  public static boolean unifyWithOccursCheck(Machine m, Term left, Term right) {
    TermPairs pairs = new TermPairs(left, right);
    while (pairs.hasNext()) {
      m.tick();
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
      } else if (occursIn(a, b) || occursIn(b, a) || !m.unify(a, b)) {
        return false;
      }
    }
    return true;
  }

  private static boolean occursIn(Term variable, Term term) {
    if (variable instanceof Var && term instanceof Compound) {
      Subterms walk = Subterms.distinct(term);
      for (Term next = walk.next(); next != null; next = walk.next()) {
        if (next == variable) {
          return true;
        }
      }
    }
    return false;
  }

  @Builtin(value = "subsumes_term", properties = ISO)
  public static boolean subsumes(Term general, Term specific) {
    IdentityHashMap<Var, Term> substitution = new IdentityHashMap<>();
    for (Var variable : Subterms.variables(specific)) {
      substitution.put(variable, variable);
    }
    TermPairs pairs = new TermPairs(general, specific);
    while (pairs.hasNext()) {
      Term a = pairs.next();
      Term b = pairs.next();
      if (a instanceof Var variable) {
        Term earlier = substitution.putIfAbsent(variable, b);
        if (earlier != null && !StandardOrder.identical(earlier, b)) {
          return false;
        }
      } else if (a != b && !descend(pairs, a, b)) {
        return false;
      }
    }
    return true;
  }

  @Builtin("=@=")
  public static boolean variant(Term left, Term right) {
    IdentityHashMap<Var, Var> forward = new IdentityHashMap<>();
    IdentityHashMap<Var, Var> backward = new IdentityHashMap<>();
    TermPairs pairs = new TermPairs(left, right);
    while (pairs.hasNext()) {
      Term a = pairs.next();
      Term b = pairs.next();
      boolean same =
          a instanceof Var x && b instanceof Var y
              ? renames(forward, x, y) && renames(backward, y, x)
              : descend(pairs, a, b);
      if (!same) {
        return false;
      }
    }
    return true;
  }

  @Builtin("\\=@=")
  public static boolean notVariant(Term left, Term right) {
    return !variant(left, right);
  }

  private static boolean renames(IdentityHashMap<Var, Var> renaming, Var from, Var to) {
    Var earlier = renaming.putIfAbsent(from, to);
    return earlier == null || earlier == to;
  }

  /** Whether two terms agree at the top; if they do, their arguments are scheduled. */
  private static boolean descend(TermPairs pairs, Term a, Term b) {
    if (a instanceof Compound x && b instanceof Compound y && x.functor == y.functor) {
      pairs.descend(x, y);
      return true;
    }
    return a.equals(b);
  }

  /** The same in every run. It stays unbound unless the term is ground. */
  @Builtin("term_hash")
  public static boolean hash(Machine m, Term term, Term hash) {
    Variant key = new Variant(term);
    return !key.isGround() || m.unify(hash, Int.of((key.hashCode() * 0x9E3779B1) >>> 8));
  }
}
