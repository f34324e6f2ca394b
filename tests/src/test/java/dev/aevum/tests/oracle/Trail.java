package dev.aevum.tests.oracle;

import dev.aevum.runtime.term.Compound;
import dev.aevum.runtime.term.Subterms;
import dev.aevum.runtime.term.Term;
import dev.aevum.runtime.term.Var;
import dev.aevum.runtime.term.VarSource;
import dev.aevum.runtime.term.Variant;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.stream.IntStream;

/** Unification for the oracles, undone when the continuation returns. */
final class Trail {
  /** What to do after a goal. It gives {@link #GO_ON}, or the number of the call that was cut. */
  interface Continuation {
    int run();
  }

  static final int GO_ON = Integer.MAX_VALUE;

  private final Deque<Var> bound = new ArrayDeque<>();

  int unifying(Term a, Term b, Continuation next) {
    int mark = bound.size();
    try {
      return unify(a.deref(), b.deref()) ? next.run() : GO_ON;
    } finally {
      while (bound.size() > mark) {
        bound.pop().value = null;
      }
    }
  }

  /** Whether one answer has another as an instance. */
  static boolean subsumes(Variant general, Variant specific) {
    if (general.isGround()) {
      return general.equals(specific);
    }
    VarSource source = new VarSource();
    Term instance = specific.instance(source);
    Continuation unchanged = () -> new Variant(instance).equals(specific) ? 0 : GO_ON;
    return new Trail().unifying(general.instance(source), instance, unchanged) == 0;
  }

  private boolean unify(Term a, Term b) {
    if (a == b) {
      return true;
    } else if (a instanceof Var variable) {
      if (Subterms.variables(b).contains(variable)) {
        throw new IllegalStateException("the program makes a cyclic term");
      }
      variable.value = b;
      bound.push(variable);
      return true;
    } else if (b instanceof Var) {
      return unify(b, a);
    } else if (a instanceof Compound x && b instanceof Compound y && x.functor == y.functor) {
      return IntStream.range(0, x.functor.arity).allMatch(i -> unify(x.arg(i), y.arg(i)));
    }
    return a.equals(b);
  }
}
