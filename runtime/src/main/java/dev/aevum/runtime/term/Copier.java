package dev.aevum.runtime.term;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Copies terms with their variables replaced. A copy holds no bound variable, so backtracking does
 * not change it; parts that hold no variable at all are shared. A term that repeats its subterms
 * very often keeps that sharing.
 */
public class Copier {
  private static final int RECURSION_LIMIT = 100;

  /** The compounds that are copied before anything watches for repetition. */
  private static final int SMALL = 256;

  private static final int COMPOUND_BYTES = 24;

  private final VarSource source;
  private int compounds;
  private long made;
  private @Nullable Repetition repetition;
  private @Nullable IdentityHashMap<Compound, Term> copies;

  /** Unwinds a copy that has met a cycle. */
  private static final class Cycle extends RuntimeException {
    Cycle() {
      super(null, null, false, false);
    }
  }

  private @Nullable IdentityHashMap<Var, Term> replacements;

  /** A copier that renames variables. Terms copied by one copier share their new variables. */
  public Copier(VarSource source) {
    this.source = source;
  }

  /** A copy with fresh, plain variables. The term may be cyclic. */
  public static Term copy(Term term, VarSource source) {
    Term value = term.deref();
    return value.isAtomic() ? value : new Copier(source).copyGraph(value);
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

  /**
   * A copy whose variables belong to no machine, for storing. Copy it again before unifying it. A
   * cyclic term is an error.
   */
  public static Term detach(Term term) {
    Term value = term.deref();
    return value.isAtomic() ? value : new Copier(new VarSource()).copy(value);
  }

  /** A copy of a finite term. A cyclic one is a representation error. */
  public final Term copy(Term term) {
    try {
      return visit(term, 0);
    } catch (Cycle cycle) {
      throw Errors.representation("acyclic_term");
    }
  }

  /** A copy of a term that may be cyclic. */
  public final Term copyGraph(Term term) {
    try {
      return visit(term, 0);
    } catch (Cycle cycle) {
      return copyCyclic((Compound) term.deref());
    }
  }

  /** Makes each compound with the original's arguments first, and replaces those afterwards. */
  private Term copyCyclic(Compound root) {
    IdentityHashMap<Compound, Compound> twins = new IdentityHashMap<>();
    List<Compound> unfinished = new ArrayList<>();
    Term copy = twin(root, twins, unfinished);
    while (!unfinished.isEmpty()) {
      Compound next = unfinished.remove(unfinished.size() - 1);
      for (int i = 0; i < next.functor.arity; i++) {
        next.store(
            i,
            next.arg(i) instanceof Compound inner
                ? twin(inner, twins, unfinished)
                : leaf(next.arg(i)));
      }
    }
    return copy;
  }

  private Compound twin(
      Compound original, IdentityHashMap<Compound, Compound> twins, List<Compound> unfinished) {
    Compound twin = twins.get(original);
    if (twin == null) {
      twin = (Compound) make(original, Compound.argumentsOf(original));
      twins.put(original, twin);
      unfinished.add(twin);
    }
    return twin;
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
    Term known = recall(compound);
    if (known != null) {
      return known;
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

  /** The copy that a compound already has, once repetition has made it worth remembering them. */
  private @Nullable Term recall(Compound compound) {
    if (repetition == null) {
      if (++compounds < SMALL) {
        return null;
      }
      repetition = new Repetition();
    }
    if (repetition.isEvident(compound) && copies == null && sharesGround()) {
      copies = new IdentityHashMap<>();
    }
    return copies == null ? null : copies.get(compound);
  }

  private Term make(Compound original, Term[] arguments) {
    if (++made % Meter.BATCH == 0) {
      Meter.charge(Meter.BATCH, made * COMPOUND_BYTES);
    }
    return original.functor.apply(arguments);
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
    Term copy = same ? original : make(original, arguments);
    if (copies != null) {
      copies.put(original, copy);
    }
    return copy;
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
        Term known = recall(inner);
        if (known != null) {
          visit.arguments[visit.done++] = known;
          continue;
        }
        path.add(visit);
        // The descent into a cycle is periodic, so it meets the node at the last power of two
        // again.
        if (path.get(Integer.highestOneBit(path.size()) - 1).original == inner) {
          throw new Cycle();
        }
        visit = new Visit(inner);
      } else {
        visit.arguments[visit.done] = leaf(visit.original.arg(visit.done));
        visit.done++;
      }
    }
  }
}
