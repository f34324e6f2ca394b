package dev.aevum.engine.explain;

import dev.aevum.runtime.machine.Machine;
import dev.aevum.runtime.term.Atom;
import dev.aevum.runtime.term.Cons;
import dev.aevum.runtime.term.PrologError;
import dev.aevum.runtime.term.Term;
import dev.aevum.runtime.time.Time;
import dev.aevum.runtime.timeline.Timeline;
import org.jspecify.annotations.Nullable;

/**
 * The points that a time had at one moment.
 *
 * @param pin keeps a dense timeline from forgetting them
 */
record PointSpan(long start, long end, @Nullable Object pin) {
  static final PointSpan ALWAYS = new PointSpan(Timeline.BEGINNING, Timeline.INF, null);

  /** Of a time; anything else means that the time does not matter. */
  static PointSpan of(Machine m, Term register) {
    if (!(register instanceof Time time) || time.end() == Timeline.NOT_GIVEN) {
      return ALWAYS;
    }
    long end = time.isPeriod() ? time.end() : time.start();
    return new PointSpan(
        time.start(),
        end,
        Timeline.declaredBy(m.program()).isDense() ? time.lasting(m, end) : null);
  }

  /** Of a time, up to the horizon if it is a point. */
  static PointSpan lasting(Machine m, Time time) {
    return time.end() == Timeline.NOT_GIVEN
        ? ALWAYS
        : new PointSpan(time.start(), time.end(), time.lasting(m, time.end()));
  }

  /** The points that a period or a point names, in a sketch; null if that is not known. */
  static @Nullable PointSpan named(Machine m, Term when) {
    if (!Sketch.isKnown(when) || when == Atom.NIL) {
      return null;
    }
    boolean pair = when instanceof Cons first && first.arg(1) instanceof Cons;
    Term start = pair ? ((Cons) when).arg(0) : when;
    Term end = pair ? ((Cons) ((Cons) when).arg(1)).arg(0) : when;
    try {
      Timeline timeline = Timeline.of(m);
      return new PointSpan(
          Math.max(Timeline.BEGINNING, timeline.first(start)), timeline.last(end), null);
    } catch (PrologError error) {
      if (!error.isCatchable()) {
        throw error;
      }
      return null;
    }
  }

  boolean isAlways() {
    return start == Timeline.BEGINNING && end == Timeline.INF;
  }

  boolean overlaps(PointSpan other) {
    return start <= other.end && other.start <= end;
  }

  boolean covers(PointSpan other) {
    return start <= other.start && other.end <= end;
  }
}
