package dev.aevum.stdlib.terms;

import static dev.aevum.runtime.machine.Property.ISO;

import dev.aevum.runtime.machine.Builtin;
import dev.aevum.runtime.machine.Machine;
import dev.aevum.runtime.term.Compound;
import dev.aevum.runtime.term.Term;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.IdentityHashMap;

/** Tells finite terms from cyclic ones. */
public final class Cycles {
  /** A compound on the path from the root. */
  private static final class Visit {
    final Compound compound;
    int done;

    Visit(Compound compound) {
      this.compound = compound;
    }
  }

  private Cycles() {}

  /** Visits a shared subterm once, so the cost follows the size in memory. */
  @Builtin(value = "acyclic_term", properties = ISO)
  public static boolean isAcyclic(Machine m, Term term) {
    IdentityHashMap<Compound, Boolean> finished = new IdentityHashMap<>();
    Deque<Visit> path = new ArrayDeque<>();
    if (term instanceof Compound root) {
      finished.put(root, false);
      path.push(new Visit(root));
    }
    for (Visit visit = path.peek(); visit != null; visit = path.peek()) {
      m.tick();
      if (visit.done == visit.compound.functor.arity) {
        finished.put(path.pop().compound, true);
      } else if (visit.compound.arg(visit.done++) instanceof Compound inner) {
        Boolean state = finished.putIfAbsent(inner, false);
        if (state == null) {
          path.push(new Visit(inner));
        } else if (!state) {
          return false;
        }
      }
    }
    return true;
  }

  @Builtin("cyclic_term")
  public static boolean isCyclic(Machine m, Term term) {
    return !isAcyclic(m, term);
  }
}
