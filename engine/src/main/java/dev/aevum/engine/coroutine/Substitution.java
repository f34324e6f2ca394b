package dev.aevum.engine.coroutine;

import dev.aevum.runtime.machine.Machine;
import dev.aevum.runtime.term.Compound;
import dev.aevum.runtime.term.Term;
import dev.aevum.runtime.term.TermPairs;
import dev.aevum.runtime.term.Var;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The bindings that would unify two terms. Finding them binds nothing and wakes nothing. */
record Substitution(List<Var> variables, List<Term> values) {
  /** The most general unifier, or null if there is none. */
  static @Nullable Substitution unifying(Machine m, Term left, Term right) {
    Substitution found = new Substitution(new ArrayList<>(), new ArrayList<>());
    Map<Term, Term> bound = new HashMap<>();
    TermPairs pairs = new TermPairs(left, right);
    while (pairs.hasNext()) {
      m.tick();
      Term a = follow(pairs.next(), bound);
      Term b = follow(pairs.next(), bound);
      if (a.equals(b)) {
        continue;
      }
      if (a instanceof Var || b instanceof Var) {
        Var variable = (Var) (a instanceof Var ? a : b);
        Term value = variable == a ? b : a;
        bound.put(variable, value);
        found.variables.add(variable);
        found.values.add(value);
      } else if (a instanceof Compound x && b instanceof Compound y && x.functor == y.functor) {
        pairs.descend(x, y);
      } else {
        return null;
      }
    }
    return found;
  }

  private static Term follow(Term start, Map<Term, Term> bound) {
    Term term = start;
    while (term instanceof Var && bound.containsKey(term)) {
      term = bound.get(term);
    }
    return term;
  }
}
