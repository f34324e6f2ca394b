package dev.aevum.engine.time.period;

import dev.aevum.engine.time.solver.Ends;
import dev.aevum.runtime.machine.Machine;
import dev.aevum.runtime.term.Errors;
import dev.aevum.runtime.term.Term;
import dev.aevum.runtime.timeline.SteppedTimeline;
import dev.aevum.runtime.timeline.Timeline;

/**
 * {@code G during P} and {@code timeline/3}: the maximal periods of each answer within a window.
 */
public final class During extends AnnotatedCall {
  private static final int MOST_SPELLINGS = 1 << 15;

  private final Ends period;

  /** Spelling a date costs more than all else in an answer, so recent points keep their terms. */
  private long[] spelledPoints = {};

  private Term[] spellings = {};

  /** The ends of the window are known. */
  public During(Machine m, Term subject, Ends window, Ends period) {
    super(m, subject, window.earliest(m), window.latest(m));
    if (!window.isKnown()) {
      throw Errors.instantiation();
    }
    this.period = period;
  }

  @Override
  public boolean derived(Machine m) {
    gather(m);
    return false;
  }

  @Override
  boolean accept(Machine m, long start, long end) {
    if (Ends.isFree(period.start())
        && Ends.isFree(period.end())
        && Timeline.of(m) instanceof SteppedTimeline timeline) {
      return m.unify(period.start(), spell(timeline, start))
          && m.unify(period.end(), spell(timeline, end));
    }
    return period.startsWithin(m, start, start) && period.endsWithin(m, end, end);
  }

  private Term spell(Timeline timeline, long point) {
    if (spellings.length == 0) {
      int size = Math.min(MOST_SPELLINGS, 4 * Integer.highestOneBit(gatheredCount()));
      spelledPoints = new long[size];
      spellings = new Term[size];
    }
    int slot = (int) point & (spellings.length - 1);
    if (spellings[slot] == null || spelledPoints[slot] != point) {
      spelledPoints[slot] = point;
      spellings[slot] = timeline.term(point);
    }
    return spellings[slot];
  }
}
