package dev.aevum.runtime.explain;

import dev.aevum.runtime.machine.Machine;
import dev.aevum.runtime.term.Atom;
import dev.aevum.runtime.term.Cons;
import dev.aevum.runtime.term.PrologError;
import dev.aevum.runtime.term.Term;
import dev.aevum.runtime.time.Time;
import dev.aevum.runtime.time.Timeline;
import org.jspecify.annotations.Nullable;

/**
 * The points that a time had at one moment.
 *
 * @param pin keeps a dense timeline from forgetting them
 */
record Span(long start, long end, @Nullable Object pin) {
  static final Span ALWAYS = new Span(Time.BEGINNING, Time.INF, null);

  /** Of a time; anything else means that the time does not matter. */
  static Span of(Machine m, Term register) {
    if (!(register instanceof Time time) || time.end() == Time.NOT_GIVEN) {
      return ALWAYS;
    }
    long end = time.isPeriod() ? time.end() : time.start();
    return new Span(
        time.start(), end, m.program().timeline().isDense() ? time.lasting(m, end) : null);
  }

  /** Of a time, up to the horizon if it is a point. */
  static Span lasting(Machine m, Time time) {
    return time.end() == Time.NOT_GIVEN
        ? ALWAYS
        : new Span(time.start(), time.end(), time.lasting(m, time.end()));
  }

  /** The points that a period or a point names, in a sketch; null if that is not known. */
  static @Nullable Span named(Machine m, Term when) {
    if (!Sketch.isKnown(when) || when == Atom.NIL) {
      return null;
    }
    boolean pair = when instanceof Cons first && first.arg(1) instanceof Cons;
    Term start = pair ? ((Cons) when).arg(0) : when;
    Term end = pair ? ((Cons) ((Cons) when).arg(1)).arg(0) : when;
    try {
      Timeline timeline = Timeline.of(m);
      return new Span(Math.max(Time.BEGINNING, timeline.first(start)), timeline.last(end), null);
    } catch (PrologError error) {
      if (!error.isCatchable()) {
        throw error;
      }
      return null;
    }
  }

  boolean isAlways() {
    return start == Time.BEGINNING && end == Time.INF;
  }

  boolean overlaps(Span other) {
    return start <= other.end && other.start <= end;
  }

  boolean covers(Span other) {
    return start <= other.start && other.end <= end;
  }
}
