package dev.aevum.runtime.term;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Copies terms with their variables replaced. A copy holds no bound variable, so backtracking does
 * not change it; parts that hold no variable at all are shared.
 */
public class Copier {
  private static final int RECURSION_LIMIT = 100;

  private final VarSource source;
  private @Nullable IdentityHashMap<Var, Term> replacements;

  /** A copier that renames variables. Terms copied by one copier share their new variables. */
  public Copier(VarSource source) {
    this.source = source;
  }

  /** A copy with fresh, plain variables. */
  public static Term copy(Term term, VarSource source) {
    Term value = term.deref();
    return value.isAtomic() ? value : new Copier(source).copy(value);
  }

  /** A copy with fresh variables that shares no compound with the original. */
  public static Term duplicate(Term term, VarSource source) {
    return new Copier(source) {
      @Override
      protected boolean sharesGround() {
        return false;
      }
    }.copy(term);
  }

  /** A copy with the same variables that shares no compound with the original. */
  public static Term unshare(Term term) {
    return new Copier(new VarSource()) {
      @Override
      protected Term replace(Var variable) {
        return variable;
      }

      @Override
      protected boolean sharesGround() {
        return false;
      }
    }.copy(term);
  }

  /** A copy whose variables belong to no machine, for storing. Copy it again before unifying it. */
  public static Term detach(Term term) {
    return copy(term, new VarSource());
  }

  public final Term copy(Term term) {
    return visit(term, 0);
  }

  /** What stands for an unbound variable in the copy. Asked once for each variable. */
  protected Term replace(Var variable) {
    return source.newVar();
  }

  /** Whether a compound without variables may be shared with the original. */
  protected boolean sharesGround() {
    return true;
  }

  private Term visit(Term term, int depth) {
    Term value = term.deref();
    if (!(value instanceof Compound compound)) {
      return leaf(value);
    }
    if (depth == RECURSION_LIMIT) {
      return visitDeep(compound);
    }
    Term[] arguments = new Term[compound.functor.arity];
    for (int i = 0; i < arguments.length; i++) {
      arguments[i] = visit(compound.stored(i), depth + 1);
    }
    return rebuild(compound, arguments);
  }

  private Term leaf(Term value) {
    if (!(value instanceof Var variable)) {
      return value;
    }
    if (replacements == null) {
      replacements = new IdentityHashMap<>(4);
    }
    Term replacement = replacements.get(variable);
    if (replacement == null) {
      replacement = replace(variable);
      replacements.put(variable, replacement);
    }
    return replacement;
  }

  private Term rebuild(Compound original, Term[] arguments) {
    boolean same = sharesGround();
    for (int i = 0; same && i < arguments.length; i++) {
      same = arguments[i] == original.stored(i);
    }
    return same ? original : original.functor.apply(arguments);
  }

  /** A compound whose arguments are being copied. */
  private static final class Visit {
    final Compound original;
    final Term[] arguments;
    int done;

    Visit(Compound original) {
      this.original = original;
      this.arguments = new Term[original.functor.arity];
    }
  }

  private Term visitDeep(Compound root) {
    List<Visit> path = new ArrayList<>();
    Visit visit = new Visit(root);
    while (true) {
      if (visit.done == visit.arguments.length) {
        Term copy = rebuild(visit.original, visit.arguments);
        if (path.isEmpty()) {
          return copy;
        }
        visit = path.remove(path.size() - 1);
        visit.arguments[visit.done++] = copy;
      } else if (visit.original.arg(visit.done) instanceof Compound inner) {
        path.add(visit);
        // The descent into a cycle is periodic, so it meets the node at the last power of two
        // again.
        if (path.get(Integer.highestOneBit(path.size()) - 1).original == inner) {
          throw Errors.representation("acyclic_term");
        }
        visit = new Visit(inner);
      } else {
        visit.arguments[visit.done] = leaf(visit.original.arg(visit.done));
        visit.done++;
      }
    }
  }
}
