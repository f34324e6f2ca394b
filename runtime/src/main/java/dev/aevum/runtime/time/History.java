package dev.aevum.runtime.time;

import dev.aevum.runtime.machine.Machine;
import dev.aevum.runtime.term.Errors;
import dev.aevum.runtime.term.Term;

/**
 * {@code G during P} and {@code timeline/3}: the maximal periods of each answer within a window.
 */
public final class History extends Inquiry {
  private final Ends period;

  /** The ends of the window are known. */
  public History(Machine m, Term subject, Ends window, Ends period) {
    super(m, subject, window.earliest(m), window.latest(m));
    if (!window.isKnown()) {
      throw Errors.instantiation();
    }
    this.period = period;
  }

  @Override
  public boolean derived(Machine m) {
    gather(m, bindings(m), time.start, time.end);
    return false;
  }

  @Override
  boolean accept(Machine m, long start, long end) {
    return period.startsWithin(m, start, start) && period.endsWithin(m, end, end);
  }
}
