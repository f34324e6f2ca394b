package dev.aevum.runtime.constraint.fd.linear;

import dev.aevum.runtime.constraint.fd.Event;
import dev.aevum.runtime.constraint.fd.IntVar;

/** A variable lies inside a range, or outside it. */
public final class Membership extends Reifiable {
  private final IntVar x;
  private final long from;
  private final long to;
  private final boolean inside;

  public Membership(IntVar x, long from, long to, boolean inside) {
    super(Event.FIXED, x);
    this.x = x;
    this.from = from;
    this.to = to;
    this.inside = inside;
  }

  public long from() {
    return from;
  }

  public long to() {
    return to;
  }

  @Override
  public boolean propagate() {
    return (inside ? x.setRange(from, to) : x.removeRange(from, to)) && retire();
  }

  @Override
  boolean isRefuted() {
    return inside ? from > x.max() || x.ceiling(from) > to : from <= x.min() && x.max() <= to;
  }

  @Override
  Event refutedOn() {
    return Event.DOMAIN;
  }
}
