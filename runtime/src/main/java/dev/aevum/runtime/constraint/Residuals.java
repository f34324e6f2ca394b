package dev.aevum.runtime.constraint;

import dev.aevum.runtime.machine.Machine;
import dev.aevum.runtime.term.Functor;
import dev.aevum.runtime.term.Subterms;
import dev.aevum.runtime.term.Term;
import dev.aevum.runtime.term.Var;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** The constraints that remain on the variables of a term, as goals. */
public final class Residuals {
  private final Set<Var> asked;
  private final Set<Var> seen;
  private final Deque<Var> pending;
  private final Set<Object> reported = Collections.newSetFromMap(new IdentityHashMap<>());
  private final List<Term> goals = new ArrayList<>();

  private final boolean forCopy;
  private long since;

  private Residuals(Term term, boolean forCopy) {
    this.forCopy = forCopy;
    asked = Subterms.variables(term);
    seen = new LinkedHashSet<>(asked);
    pending = new ArrayDeque<>(asked);
  }

  /** The goals, over the variables themselves, that reach as far as the constraints do. */
  public static List<Term> of(Machine m, Term term) {
    return collect(m, new Residuals(term, false));
  }

  /** As {@link #of}, for goals that nobody reads: they may hold what has no spelling. */
  public static List<Term> forCopy(Machine m, Term term) {
    return collect(m, new Residuals(term, true));
  }

  /** As {@link #forCopy}, without the goals that were delayed before a birth stamp. */
  public static List<Term> forCopy(Machine m, Term term, long since) {
    Residuals residuals = new Residuals(term, true);
    residuals.since = since;
    return collect(m, residuals);
  }

  private static List<Term> collect(Machine m, Residuals residuals) {
    while (!residuals.pending.isEmpty()) {
      m.tick();
      if (residuals.pending.remove() instanceof Constrained constrained) {
        constrained.addResiduals(m, residuals);
      }
    }
    return residuals.goals;
  }

  /** Whether two terms share a variable, or have variables that constraints lead between. */
  public static boolean connects(Machine m, Term one, Term other) {
    Set<Var> wanted = Subterms.variables(other);
    Set<Var> reached = Subterms.variables(one);
    if (!Collections.disjoint(reached, wanted)) {
      return true;
    }
    if (!Constrained.occursIn(other)) {
      return false;
    }
    List<Set<Var>> links = new ArrayList<>();
    for (Term goal : of(m, Functor.MINUS.apply(one, other))) {
      links.add(Subterms.variables(goal));
    }
    for (boolean grown = true; grown; ) {
      grown = false;
      for (Set<Var> link : links) {
        grown |= !Collections.disjoint(link, reached) && reached.addAll(link);
      }
    }
    return !Collections.disjoint(reached, wanted);
  }

  /** The variables of the term itself, onto which a solver may project. */
  public Set<Var> asked() {
    return Collections.unmodifiableSet(asked);
  }

  /** The variables of the term, and then those of the goals so far. */
  public Set<Var> reached() {
    return Collections.unmodifiableSet(seen);
  }

  public boolean isForCopy() {
    return forCopy;
  }

  /** The birth stamp from which delayed goals are wanted. */
  public long since() {
    return since;
  }

  /** True the first time only, so that a constraint on several variables is reported once. */
  public boolean isNew(Object constraint) {
    return reported.add(constraint);
  }

  /** Adds a goal. The constraints on its variables follow later. */
  public void add(Term goal) {
    goals.add(goal);
    for (Var variable : Subterms.variables(goal)) {
      if (seen.add(variable)) {
        pending.add(variable);
      }
    }
  }
}
