package dev.aevum.engine.time.period;

import dev.aevum.engine.goal.Closure;
import dev.aevum.engine.time.solver.Ends;
import dev.aevum.engine.time.solver.FixedWindow;
import dev.aevum.engine.time.solver.Window;
import dev.aevum.runtime.machine.Machine;
import dev.aevum.runtime.term.Term;
import dev.aevum.runtime.time.Time;
import dev.aevum.runtime.timeline.Timeline;
import org.jspecify.annotations.Nullable;

/**
 * A period whose ends move with the caller's time, as in {@code G in [T - 365, T]}.
 *
 * <p>Over a period, the goal runs once over all that the window passes, and each answer narrows the
 * caller's time. At a point the window is an ordinary one. Its answers then stay the same for as
 * long as neither end meets a change, which running the goal at each end finds out.
 */
public record SlidingWindow(PointFormula start, PointFormula end, Time outer) implements Window {
  /** Months differ in length by less, so ends that are this far apart never swap. */
  private static final long SAFE_GAP = 8;

  /** Whether the window is empty either always, or never, or only on one side of some point. */
  public boolean isRegular() {
    return outer.start() == outer.end()
        || !start.moves()
        || !end.moves()
        || (start.isOffset() && end.isOffset())
        || Math.abs(end.last(outer.start()) - start.first(outer.start())) >= SAFE_GAP;
  }

  /** The window to ask about, or null if it is empty. The closure's time is the outer one. */
  public @Nullable Window open(Machine m, Closure goal, Term clause) {
    long earliest = start.moves() ? Timeline.BEGINNING : earliest(m);
    long last = end.moves() || !start.moves() ? Timeline.INF : start.staysUntil(latest(m), outer);
    if ((end.moves() && !outer.narrow(m, end.reaches(earliest, outer), Timeline.INF))
        || !outer.narrow(m, Timeline.BEGINNING, last)
        || earliest(m) > end.last(outer.start())) {
      return null;
    }
    if (outer.isPeriod()) {
      outer.loseExactness();
      return this;
    }
    Shift.probe(m, start, goal, clause);
    Shift.probe(m, end, goal, clause);
    return new FixedWindow(earliest(m), end.last(outer.start()));
  }

  @Override
  public long earliest(Machine m) {
    return Math.max(Timeline.BEGINNING, start.first(outer.start()));
  }

  @Override
  public long latest(Machine m) {
    return end.last(outer.end());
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
    long first =
        from > Timeline.BEGINNING && start.moves() ? start.reaches(from, outer) : outer.start();
    return (start.moves() || from <= earliest(m))
        && (end.moves() || latest(m) <= to)
        && outer.narrow(m, first, end.moves() ? end.staysUntil(to, outer) : Timeline.INF);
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
            end.moves() ? end.reaches(endsFrom, outer) : outer.start(),
            start.moves() ? start.staysUntil(startsBy, outer) : Timeline.INF);
  }
}
