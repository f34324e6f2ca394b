package dev.aevum.engine.time.join;

import dev.aevum.runtime.term.Compound;
import dev.aevum.runtime.term.Subterms;
import dev.aevum.runtime.term.Term;
import dev.aevum.runtime.term.Var;
import dev.aevum.runtime.term.VarSource;
import dev.aevum.runtime.term.Variant;
import java.util.ArrayDeque;
import java.util.Deque;
import org.jspecify.annotations.Nullable;

/** Unifies terms that belong to no machine. */
final class Instances {
  private Instances() {}

  /** The most general finite term that is an instance of both, or null. */
  static @Nullable Variant common(Variant a, Variant b) {
    VarSource source = new VarSource();
    Term common = a.instance(source);
    Deque<Term> pending = new ArrayDeque<>();
    pending.push(common);
    pending.push(b.instance(source));
    while (!pending.isEmpty()) {
      Term x = pending.pop().deref();
      Term y = pending.pop().deref();
      if (x instanceof Compound left && y instanceof Compound right && right.has(left.functor)) {
        for (int i = 0; i < left.functor.arity; i++) {
          pending.push(left.stored(i));
          pending.push(right.stored(i));
        }
      } else if (!x.equals(y) && !bind(x, y) && !bind(y, x)) {
        return null;
      }
    }
    return new Variant(common);
  }

  private static boolean bind(Term term, Term value) {
    if (term instanceof Var variable && !Subterms.variables(value).contains(variable)) {
      variable.value = value;
      return true;
    }
    return false;
  }
}
