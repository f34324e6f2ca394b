package dev.aevum.runtime.constraint.fd.linear;

import dev.aevum.runtime.constraint.fd.Bounds;
import dev.aevum.runtime.constraint.fd.DifferenceGraph;
import dev.aevum.runtime.constraint.fd.Event;
import dev.aevum.runtime.constraint.fd.IntVar;

/** {@code x + c = y}, holes included. */
final class Offset extends LinearCondition {
  private final IntVar x;
  private final IntVar y;
  private final long c;

  Offset(LinearSum sum) {
    super(Event.DOMAIN, sum, "#=");
    x = added(sum);
    y = subtracted(sum);
    c = sum.constant;
    idempotent = true;
  }

  @Override
  public boolean propagate() {
    return y.restrict(x, c) && x.restrict(y, -c);
  }

  @Override
  boolean isRefuted() {
    if (x.isFixed() || y.isFixed()) {
      return x.isFixed()
          ? !y.contains(Bounds.add(x.min(), c))
          : !x.contains(Bounds.add(y.min(), -c));
    }
    return Bounds.add(x.min(), c) > y.max() || Bounds.add(x.max(), c) < y.min();
  }

  @Override
  Event refutedOn() {
    return Event.DOMAIN;
  }

  @Override
  public boolean isDifference() {
    return true;
  }

  @Override
  public boolean implyDifferences() {
    return DifferenceGraph.add(x, y, -c) && DifferenceGraph.add(y, x, c);
  }
}
