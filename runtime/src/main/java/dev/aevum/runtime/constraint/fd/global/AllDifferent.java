package dev.aevum.runtime.constraint.fd.global;

import dev.aevum.runtime.constraint.fd.Event;
import dev.aevum.runtime.constraint.fd.IntVar;
import dev.aevum.runtime.constraint.fd.Kinds;
import dev.aevum.runtime.constraint.fd.Propagator;
import java.util.HashSet;
import java.util.Set;

/** Removes the value of each fixed variable from the others. */
public final class AllDifferent extends Propagator {
  public AllDifferent(IntVar[] variables) {
    super(Event.FIXED, variables);
  }

  @Override
  public boolean propagate() {
    Set<IntVar> seen = new HashSet<>();
    for (IntVar variable : variables) {
      if (!seen.add(variable) || (variable.isFixed() && !fixed(variable))) {
        return false;
      }
    }
    return true;
  }

  @Override
  protected boolean fixed(IntVar variable) {
    long value = variable.min();
    for (IntVar other : variables) {
      if (other != variable && !other.remove(value)) {
        return false;
      }
    }
    return true;
  }

  @Override
  public boolean isEntailed() {
    int open = 0;
    for (int i = 0; i < variables.length && open < 2; i++) {
      open += variables[i].isFixed() ? 0 : 1;
    }
    return open < 2;
  }

  @Override
  protected boolean admitsAliases() {
    return false;
  }

  @Override
  public boolean inferKinds() {
    return Kinds.makeAlike(variables());
  }
}
