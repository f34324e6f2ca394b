package dev.aevum.runtime.time;

import dev.aevum.runtime.machine.Machine;
import dev.aevum.runtime.term.Term;

/**
 * {@code G at T} for a T that is not known: one answer for each maximal period, with T inside it.
 */
public final class OpenAt extends Inquiry {
  private final Ends point;

  public OpenAt(Machine m, Term subject, Term when) {
    this(m, subject, new Ends(when, when));
  }

  private OpenAt(Machine m, Term subject, Ends point) {
    super(m, subject, point.earliest(m), point.latest(m));
    this.point = point;
  }

  @Override
  public boolean derived(Machine m) {
    if (tie() != null) {
      return tie(m, point.start()) && accept(m, time.start, time.end);
    }
    gather(m);
    return false;
  }

  @Override
  boolean accept(Machine m, long start, long end) {
    return point.startsWithin(m, start, end)
        && (!point.isKnown() || point.endsWithin(m, start, end));
  }

  @Override
  boolean keepsTies() {
    return true;
  }
}
