package dev.aevum.runtime.constraint.fd.linear;

import dev.aevum.runtime.constraint.fd.Bounds;
import dev.aevum.runtime.constraint.fd.Event;
import dev.aevum.runtime.constraint.fd.IntVar;

/** {@code x + c != y}. */
public final class NotEqual extends LinearCondition {
  private final IntVar x;
  private final IntVar y;
  private final long c;

  NotEqual(LinearSum sum) {
    super(Event.FIXED, sum, "#\\=");
    x = added(sum);
    y = subtracted(sum);
    c = sum.constant;
  }

  @Override
  public boolean propagate() {
    return x.isFixed() ? fixed(x) : !y.isFixed() || fixed(y);
  }

  @Override
  protected boolean fixed(IntVar variable) {
    return variable == x ? y.remove(Bounds.add(x.min(), c)) : x.remove(Bounds.add(y.min(), -c));
  }

  @Override
  boolean isRefuted() {
    return x.isFixed() && y.isFixed() && Bounds.add(x.min(), c) == y.min();
  }

  @Override
  public boolean isEntailed() {
    return x.isFixed()
        || y.isFixed()
        || Bounds.add(x.min(), c) > y.max()
        || Bounds.add(x.max(), c) < y.min();
  }

  /** Replaces this by one of the two orders that it leaves open. */
  public boolean decide(boolean below) {
    return replaceBy((below ? sum : sum.negated()).plus(1).atMostZero(solver));
  }
}
