package dev.aevum.runtime.time;

import dev.aevum.runtime.machine.Closure;
import dev.aevum.runtime.machine.Machine;
import dev.aevum.runtime.term.Term;
import org.jspecify.annotations.Nullable;

/**
 * A period whose ends move with the caller's time, as in {@code G in [T - 365, T]}.
 *
 * <p>Over a period, the goal runs once over all that the window passes, and each answer narrows the
 * caller's time. At a point the window is an ordinary one. Its answers then stay the same for as
 * long as neither end meets a change, which running the goal at each end finds out.
 */
public record SlidingWindow(Formula start, Formula end, Time outer) implements Window {
  /** Months differ in length by less, so ends that are this far apart never swap. */
  private static final long SAFE_GAP = 8;

  /** Whether the window is empty either always, or never, or only on one side of some point. */
  public boolean isRegular() {
    return outer.start == outer.end
        || !start.moves()
        || !end.moves()
        || (start.isOffset() && end.isOffset())
        || Math.abs(end.last(outer.start) - start.first(outer.start)) >= SAFE_GAP;
  }

  /** The window to ask about, or null if it is empty. The closure's time is the outer one. */
  public @Nullable Window open(Machine m, Closure goal, Term clause) {
    long earliest = start.moves() ? Time.BEGINNING : earliest(m);
    long last = end.moves() || !start.moves() ? Time.INF : start.staysUntil(latest(m), outer);
    if ((end.moves() && !outer.narrow(m, end.reaches(earliest, outer), Time.INF))
        || !outer.narrow(m, Time.BEGINNING, last)
        || earliest(m) > end.last(outer.start)) {
      return null;
    }
    if (outer.isPeriod()) {
      outer.blur();
      return this;
    }
    Shift.probe(m, start, goal, clause);
    Shift.probe(m, end, goal, clause);
    return new FixedWindow(earliest(m), end.last(outer.start));
  }

  @Override
  public long earliest(Machine m) {
    return Math.max(Time.BEGINNING, start.first(outer.start));
  }

  @Override
  public long latest(Machine m) {
    return end.last(outer.end);
  }

  @Override
  public boolean isKnown() {
    return false;
  }

  @Override
  public boolean meets(Machine m, long from, long to) {
    return spans(m, to, from);
  }

  @Override
  public boolean liesWithin(Machine m, long from, long to) {
    long first = from > Time.BEGINNING && start.moves() ? start.reaches(from, outer) : outer.start;
    return (start.moves() || from <= earliest(m))
        && (end.moves() || latest(m) <= to)
        && outer.narrow(m, first, end.moves() ? end.staysUntil(to, outer) : Time.INF);
  }

  @Override
  public boolean contains(Machine m, Ends inner) {
    long from = inner.latestStart(m);
    long to = inner.earliestEnd(m);
    return spans(m, from, to);
  }

  /** Narrows the time to where the window starts by one point, and does not end before another. */
  private boolean spans(Machine m, long startsBy, long endsFrom) {
    return (start.moves() || earliest(m) <= startsBy)
        && (end.moves() || endsFrom <= latest(m))
        && outer.narrow(
            m,
            end.moves() ? end.reaches(endsFrom, outer) : outer.start,
            start.moves() ? start.staysUntil(startsBy, outer) : Time.INF);
  }
}
