package dev.aevum.runtime.constraint.fd;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.Set;

/** Keeps equal the solver's variables for two Prolog variables that have been unified. */
final class Alias extends Propagator {
  Alias(IntVar one, IntVar other) {
    super(Event.DOMAIN, one, other);
  }

  @Override
  public boolean propagate() {
    return variables[0].restrict(variables[1], 0) && variables[1].restrict(variables[0], 0);
  }

  @Override
  public boolean isDifference() {
    return true;
  }

  @Override
  public boolean implyDifferences() {
    return DifferenceGraph.add(variables[0], variables[1], 0)
        && DifferenceGraph.add(variables[1], variables[0], 0);
  }

  @Override
  public boolean inferKinds() {
    return Kinds.makeAlike(variables());
  }

  /** The live propagators on a variable and on all that have been unified with it. */
  static Set<Propagator> propagatorsThrough(IntVar first) {
    Set<Propagator> found = new LinkedHashSet<>();
    Deque<IntVar> pending = new ArrayDeque<>();
    for (IntVar next = first; next != null; next = pending.poll()) {
      for (Propagator propagator : next.propagators()) {
        if (found.add(propagator) && propagator instanceof Alias) {
          pending.add(propagator.variables[propagator.variables[0] == next ? 1 : 0]);
        }
      }
    }
    return found;
  }
}
