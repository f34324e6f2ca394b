package dev.aevum.engine.explain;

import dev.aevum.runtime.machine.Machine;
import dev.aevum.runtime.term.Atom;
import dev.aevum.runtime.term.Cons;
import dev.aevum.runtime.term.PrologError;
import dev.aevum.runtime.term.Term;
import dev.aevum.runtime.time.Span;
import dev.aevum.runtime.time.Time;
import dev.aevum.runtime.timeline.Timeline;
import org.jspecify.annotations.Nullable;

/**
 * The period or the point at which a step ran. It is a copy, since later goals and backtracking
 * change the T register.
 *
 * @param pin keeps a dense timeline from forgetting them
 */
record PinnedSpan(Span points, @Nullable Object pin) {
  static final PinnedSpan ALWAYS = new PinnedSpan(Span.ALWAYS, null);

  PinnedSpan(long start, long end, @Nullable Object pin) {
    this(new Span(start, end), pin);
  }

  /** Of a time; anything else means that the time does not matter. */
  static PinnedSpan of(Machine m, Term register) {
    if (!(register instanceof Time time) || time.end() == Timeline.NOT_GIVEN) {
      return ALWAYS;
    }
    long end = time.isPeriod() ? time.end() : time.start();
    return new PinnedSpan(
        time.start(),
        end,
        Timeline.declaredBy(m.program()).isDense() ? time.lasting(m, end) : null);
  }

  /** Of a time, up to the horizon if it is a point. */
  static PinnedSpan lasting(Machine m, Time time) {
    return time.end() == Timeline.NOT_GIVEN
        ? ALWAYS
        : new PinnedSpan(time.start(), time.end(), time.lasting(m, time.end()));
  }

  /** The points that a period or a point names, in a sketch; null if that is not known. */
  static @Nullable PinnedSpan named(Machine m, Term when) {
    if (!Sketch.isKnown(when) || when == Atom.NIL) {
      return null;
    }
    boolean pair = when instanceof Cons first && first.arg(1) instanceof Cons;
    Term start = pair ? ((Cons) when).arg(0) : when;
    Term end = pair ? ((Cons) ((Cons) when).arg(1)).arg(0) : when;
    try {
      Timeline timeline = Timeline.of(m);
      return new PinnedSpan(
          Math.max(Timeline.BEGINNING, timeline.first(start)), timeline.last(end), null);
    } catch (PrologError error) {
      if (!error.isCatchable()) {
        throw error;
      }
      return null;
    }
  }

  long start() {
    return points.start();
  }

  long end() {
    return points.end();
  }

  boolean overlaps(PinnedSpan other) {
    return points.overlaps(other.points);
  }

  boolean covers(PinnedSpan other) {
    return points.covers(other.points);
  }
}
