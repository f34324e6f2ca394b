package dev.aevum.runtime.time;

import dev.aevum.runtime.machine.Machine;
import dev.aevum.runtime.machine.Reversible;
import dev.aevum.runtime.term.Atom;
import dev.aevum.runtime.term.Compound;
import dev.aevum.runtime.term.Errors;
import dev.aevum.runtime.term.Opaque;
import org.jspecify.annotations.Nullable;

/**
 * The T register: the points for which a derivation holds, from {@link #start} to {@link #end}.
 *
 * <ul>
 *   <li>At a <em>point</em>, goals run at the start, and the end is the <em>horizon</em>: the last
 *       point at which every comparison made so far, true or false, would come out the same. It
 *       only falls, and backtracking does not raise it. A plain point is its own horizon and never
 *       changes.
 *   <li>Over a <em>period</em>, each dated clause narrows both ends, until backtracking.
 * </ul>
 */
public final class Time extends Opaque {
  /** The beginning of every timeline. */
  public static final long BEGINNING = 0;

  /** The open end of every timeline. */
  public static final long INF = Long.MAX_VALUE;

  /** Stands for now on a timeline that no clock can read. Looking at it raises an error. */
  public static final long NOT_GIVEN = -1;

  /** The time to pass where nothing is dated. */
  public static final Time ANY_POINT = point(BEGINNING);

  private final boolean period;
  long start;
  long end;

  /** Keeps the timeline from forgetting these points: see {@link Timeline#pin}. */
  @Nullable Object pin;

  /** The annotated goal that this period, or the period that this point sweeps, belongs to. */
  final @Nullable Inquiry inquiry;

  private Time(boolean period, long start, long end, @Nullable Inquiry inquiry) {
    this.inquiry = inquiry;
    this.period = period;
    this.start = start;
    this.end = end;
  }

  public static Time point(long point) {
    return new Time(false, point, point, null);
  }

  /** A point whose horizon starts at the given later point. */
  public static Time point(long point, long horizon) {
    return new Time(false, point, horizon, null);
  }

  public static Time period(long start, long end) {
    return new Time(true, start, end, null);
  }

  static Time period(long start, long end, Inquiry inquiry) {
    return new Time(true, start, end, inquiry);
  }

  /** The first point of this period, with its end as the horizon. */
  Time firstPoint() {
    return new Time(false, start, end, inquiry);
  }

  /**
   * Whether the derivation so far rests on an {@code in} clause, and so holds at no certain point.
   */
  public boolean isIndefinite() {
    return period && inquiry != null && inquiry.witness() != null;
  }

  /** This time as it is now, whatever narrows or widens it later. */
  public Time snapshot() {
    return new Time(period, start, end, null);
  }

  public boolean isPeriod() {
    return period;
  }

  public long start() {
    return given(start);
  }

  /** The point itself, unless it is {@link #NOT_GIVEN}. */
  static long given(long point) {
    if (point == NOT_GIVEN) {
      throw Errors.of(
          Compound.of("existence_error", Atom.of("time"), Atom.of("now")),
          "a tuple timeline has no clock; give --at, or ask the goal at a point");
    }
    return point;
  }

  public long end() {
    return end;
  }

  /** Whether a clause dated {@code th [from, to]} could apply. A refusal lowers the horizon. */
  public boolean admits(long from, long to) {
    if (from > start) {
      if (period) {
        return from <= end;
      }
      given(start);
      changesAt(from);
      return false;
    }
    return to >= start;
  }

  /** Applies a clause dated {@code th [from, to]}: narrows a period, or lowers the horizon. */
  public boolean restrict(Machine m, long from, long to) {
    if (!admits(from, to)) {
      return false;
    }
    if (from > start || to < end) {
      if (period) {
        m.trail(new Narrowing(this, start, end));
        start = Math.max(start, from);
      }
      end = Math.min(end, to);
    }
    return true;
  }

  /**
   * Tells a point that something it looked at is different from a later point on. An index that
   * passes over clauses that start later calls this with the first of their starts.
   */
  public void changesAt(long later) {
    if (!period && later <= end) {
      end = later - 1;
    }
  }

  private record Narrowing(Time time, long start, long end) implements Reversible {
    @Override
    public void undo() {
      time.start = start;
      time.end = end;
    }
  }
}
