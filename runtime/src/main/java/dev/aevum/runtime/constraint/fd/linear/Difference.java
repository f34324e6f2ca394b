package dev.aevum.runtime.constraint.fd.linear;

import dev.aevum.runtime.constraint.fd.Bounds;
import dev.aevum.runtime.constraint.fd.DifferenceGraph;
import dev.aevum.runtime.constraint.fd.Event;
import dev.aevum.runtime.constraint.fd.IntVar;

/** {@code x + c <= y}. */
final class Difference extends LinearCondition {
  private final IntVar x;
  private final IntVar y;
  private final long c;

  Difference(LinearSum sum) {
    super(Event.BOUNDS, sum, "#=<");
    x = added(sum);
    y = subtracted(sum);
    c = sum.constant;
    idempotent = true;
  }

  @Override
  public boolean propagate() {
    return y.setMin(Bounds.add(x.min(), c)) && x.setMax(Bounds.add(y.max(), -c));
  }

  @Override
  boolean isRefuted() {
    return Bounds.add(x.min(), c) > y.max();
  }

  @Override
  public boolean isEntailed() {
    long highest = Bounds.add(x.max(), c);
    return highest <= y.min() && y.min() != Bounds.INF;
  }

  @Override
  public boolean isDifference() {
    return true;
  }

  @Override
  public boolean implyDifferences() {
    return DifferenceGraph.add(x, y, -c);
  }
}
