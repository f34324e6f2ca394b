package dev.aevum.engine.time.solver;

import dev.aevum.runtime.machine.Machine;

/** A period whose ends are known points. */
public record FixedWindow(long start, long end) implements Window {
  /** The period itself if it has variables, or else its points, worked out once. */
  public static Window of(Machine m, Ends period) {
    return period.isKnown() ? new FixedWindow(period.earliest(m), period.latest(m)) : period;
  }

  @Override
  public long earliest(Machine m) {
    return start;
  }

  @Override
  public long latest(Machine m) {
    return end;
  }

  @Override
  public boolean isKnown() {
    return true;
  }

  @Override
  public boolean meets(Machine m, long from, long to) {
    return start <= to && from <= end;
  }

  @Override
  public boolean liesWithin(Machine m, long from, long to) {
    return from <= start && end <= to;
  }

  @Override
  public boolean contains(Machine m, Ends inner) {
    return inner.liesWithin(m, start, end);
  }
}
