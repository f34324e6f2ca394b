package dev.aevum.stdlib.quantity;

import dev.aevum.engine.time.period.OpenPoint;
import dev.aevum.engine.time.period.PointFormula;
import dev.aevum.engine.time.solver.Ends;
import dev.aevum.runtime.machine.Builtin;
import dev.aevum.runtime.machine.Machine;
import dev.aevum.runtime.machine.Property;
import dev.aevum.runtime.machine.Solutions;
import dev.aevum.runtime.term.Atom;
import dev.aevum.runtime.term.Cons;
import dev.aevum.runtime.term.Errors;
import dev.aevum.runtime.term.Functor;
import dev.aevum.runtime.term.Int;
import dev.aevum.runtime.term.Term;
import dev.aevum.runtime.time.Span;
import dev.aevum.runtime.time.Time;
import dev.aevum.runtime.timeline.SteppedTimeline;
import dev.aevum.runtime.timeline.Timeline;
import dev.aevum.stdlib.time.PointGoals;
import org.jspecify.annotations.Nullable;

/** The periods of the calendar. */
public final class CalendarGoals {
  private CalendarGoals() {}

  @Builtin(
      value = "period_of",
      properties = {Property.FUNCTIONAL, Property.READS_DATES})
  public static Term periodOf(Machine m, Term unit, Term time) {
    CalendarUnit calendar = CalendarUnit.of(m, unit);
    Timeline timeline = Timeline.of(m);
    long first = timeline.first(time);
    if (first == Timeline.INF
        || first < Timeline.BEGINNING
        || calendar.containing(first) != calendar.containing(timeline.last(time))) {
      throw Errors.domain(
          "time",
          time,
          "it does not lie within one such period; period_in/3 gives all that meet a window");
    }
    return calendar.period(calendar.containing(first), Timeline.BEGINNING, Timeline.INF);
  }

  /** {@code period_of/3} of a time that moves with the clause's point, which must be a point. */
  @Builtin("$moving_period")
  public static Term movingPeriod(Machine m, Term unit, Term formula, Term clause, Time t) {
    PointFormula when = PointGoals.formula(m, formula);
    Term period = periodOf(m, unit, when.at(t.start()));
    OpenPoint.requireEnd(m, t, clause);
    when.changesOnPassing(Timeline.of(m).last(Cons.elements(period).get(1)), t);
    return period;
  }

  @Builtin(value = "period_in", properties = Property.FUNCTIONAL)
  public static @Nullable Solutions periodIn(Machine m, Term unit, Term window, Term period) {
    CalendarUnit calendar = CalendarUnit.of(m, unit);
    Span span = known(m, window);
    if (span.start() > span.end() || span.start() == Timeline.INF) {
      return null;
    }
    return new Solutions() {
      private long next = calendar.containing(span.start());

      @Override
      protected boolean hasNext() {
        return calendar.start(next) <= span.end();
      }

      @Override
      protected boolean tryNext(Machine machine) {
        return machine.unify(period, calendar.period(next++, span.start(), span.end()));
      }
    };
  }

  static Span known(Machine m, Term period) {
    Ends ends = Ends.of(m, period);
    if (!ends.isKnown()) {
      throw Errors.instantiation();
    }
    return new Span(ends.earliest(m), ends.latest(m));
  }

  /** The numbers of the first and the last point of a period, for {@code time_after/4}. */
  @Builtin("$period_points")
  public static Term points(Machine m, Term period) {
    Span span = known(m, period);
    return Functor.MINUS.apply(Int.of(span.start()), Int.of(span.end()));
  }

  @Builtin("$point_time")
  public static Term time(Machine m, Term point) {
    return Timeline.of(m).term(((Int) point).value);
  }

  /** The point past which nothing is looked for. */
  @Builtin("$farthest_point")
  public static Term farthest(Machine m) {
    Timeline timeline = Timeline.of(m);
    if (timeline.isDense()) {
      throw Errors.domain("time_domain", timeline.declaration(), "it has no next point to count");
    }
    return Int.of(
        timeline instanceof SteppedTimeline stepped ? stepped.farthest() : timeline.last(Atom.INF));
  }
}
