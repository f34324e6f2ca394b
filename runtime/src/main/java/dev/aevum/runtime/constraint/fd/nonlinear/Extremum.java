package dev.aevum.runtime.constraint.fd.nonlinear;

import dev.aevum.runtime.constraint.fd.Bounds;
import dev.aevum.runtime.constraint.fd.DifferenceGraph;
import dev.aevum.runtime.constraint.fd.Event;
import dev.aevum.runtime.constraint.fd.IntVar;
import dev.aevum.runtime.constraint.fd.Kinds;
import dev.aevum.runtime.constraint.fd.Propagator;

/** {@code z = max(x, y)} or {@code min(x, y)}. A minimum is a maximum of the negations. */
final class Extremum extends Propagator {
  private final boolean greatest;
  private final IntVar x;
  private final IntVar y;
  private final IntVar z;

  Extremum(boolean greatest, IntVar x, IntVar y, IntVar z) {
    super(Event.BOUNDS, x, y, z);
    this.greatest = greatest;
    this.x = x;
    this.y = y;
    this.z = z;
  }

  @Override
  public boolean propagate() {
    return narrow(z, Math.max(low(x), low(y)), Math.max(high(x), high(y)))
        && narrow(x, high(y) < low(z) ? low(z) : Bounds.INF, high(z))
        && narrow(y, high(x) < low(z) ? low(z) : Bounds.INF, high(z));
  }

  private long low(IntVar variable) {
    return greatest ? variable.min() : -variable.max();
  }

  private long high(IntVar variable) {
    return greatest ? variable.max() : -variable.min();
  }

  private boolean narrow(IntVar variable, long low, long high) {
    return greatest ? variable.setRange(low, high) : variable.setRange(-high, -low);
  }

  @Override
  public boolean implyDifferences() {
    return order(x, z)
        && order(y, z)
        && (high(y) >= low(z) || order(z, x))
        && (high(x) >= low(z) || order(z, y));
  }

  private boolean order(IntVar lesser, IntVar greater) {
    return greatest
        ? DifferenceGraph.add(lesser, greater, 0)
        : DifferenceGraph.add(greater, lesser, 0);
  }

  @Override
  public boolean inferKinds() {
    return Kinds.makeAlike(variables());
  }
}
