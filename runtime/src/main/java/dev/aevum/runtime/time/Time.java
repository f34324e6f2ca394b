package dev.aevum.runtime.time;

import dev.aevum.runtime.machine.Influences;
import dev.aevum.runtime.machine.Machine;
import dev.aevum.runtime.machine.Reversible;
import dev.aevum.runtime.term.Atom;
import dev.aevum.runtime.term.Compound;
import dev.aevum.runtime.term.Errors;
import dev.aevum.runtime.term.Opaque;
import java.util.Arrays;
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

  /** Who is told when the horizon of this point falls. */
  final @Nullable Follower follower;

  /** The count that the derivations over this period go into. */
  final @Nullable Census census;

  /** Whether this point sweeps a part of an annotated goal, and not the whole of it. */
  private boolean partial;

  private @Nullable Narrowings narrowings;

  private Time(
      boolean period,
      long start,
      long end,
      @Nullable Inquiry inquiry,
      @Nullable Follower follower,
      @Nullable Census census) {
    this.period = period;
    this.start = start;
    this.end = end;
    this.inquiry = inquiry;
    this.follower = follower;
    this.census = census;
  }

  public static Time point(long point) {
    return point(point, point);
  }

  /** A point whose horizon starts at the given later point. */
  public static Time point(long point, long horizon) {
    return new Time(false, point, horizon, null, null, null);
  }

  /** A point that moves with this one. */
  Time followed(long point, long horizon, Follower follower) {
    Time followed = new Time(false, point, horizon, null, follower, null);
    followed.partial = partial;
    return followed;
  }

  public static Time period(long start, long end) {
    return new Time(true, start, end, null, null, null);
  }

  static Time period(long start, long end, Inquiry inquiry) {
    return new Time(true, start, end, inquiry, null, null);
  }

  /** The first point of this period, with its end as the horizon. */
  Time firstPoint() {
    Time point = wholePoint(start, end);
    point.partial = true;
    return point;
  }

  /** A point of this period, from which the whole goal that runs over it is swept. */
  Time wholePoint(long point, long horizon) {
    return new Time(
        false, point, horizon, inquiry, census == null ? null : new Sweep.Overshoot(this), null);
  }

  /** To be called before a goal is delayed at this time: see {@link SweepWanted}. */
  public void requireWholeSweep() {
    if ((period || partial) && hasExtent()) {
      throw new SweepWanted();
    }
  }

  /** Another period, whose derivations are part of those over this one. */
  Time shifted(long from, long to) {
    return new Time(true, from, to, null, null, census);
  }

  /** This period as it is now, for a goal whose derivations are counted. */
  Time counted(Census into) {
    return new Time(true, start, end, inquiry, null, into);
  }

  /** Whether derivations over this period must be, at each point, exactly those of the point. */
  public boolean isCounted() {
    return census != null;
  }

  /** Says that derivations over this period may repeat or merge those of its points. */
  void blur() {
    if (census != null) {
      census.blurred = true;
    }
  }

  /**
   * Whether the derivation so far rests on an {@code in} clause, and so holds at no certain point.
   */
  public boolean isIndefinite() {
    return period && census == null && inquiry != null && inquiry.witness() != null;
  }

  /** This time as it is now, whatever narrows or widens it later. */
  public Time snapshot() {
    return new Time(period, start, end, null, null, null);
  }

  /** This time as it is now, up to a point, for a table that outlives the goal that asked. */
  public Time lasting(Machine m, long until) {
    Time kept = new Time(period, start, until, null, null, null);
    Timeline timeline = Timeline.of(m);
    if (timeline.isDense()) {
      kept.pin = Arrays.asList(timeline.lease(), timeline.pin(start), timeline.pin(until));
    }
    return kept;
  }

  /** Whether a {@link #snapshot} serves as well as this time itself. */
  public boolean isSelfContained() {
    return inquiry == null && census == null && (period || start == end);
  }

  /** Whether the annotation that this time belongs to is known to the goals that run at it. */
  public boolean isAnnotated() {
    return inquiry != null;
  }

  /** The {@link Influences} by which that annotation would change the answers of a goal. */
  public long influences() {
    if (inquiry == null) {
      return 0;
    }
    return (period && Sometime.takesClause(this) ? Influences.INDEFINITE_CLAUSE : 0)
        | (inquiry.asked() != null ? Influences.ASKED_PERIOD : 0);
  }

  /** Whether it reaches past its first point, as a period or by its horizon. */
  public boolean hasExtent() {
    return start != end;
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
        narrowings = narrowings == null ? new Narrowings() : narrowings;
        narrowings.remember(m);
        start = Math.max(start, from);
        end = Math.min(end, to);
      } else {
        changesAt(to + 1);
      }
    }
    return true;
  }

  /**
   * As {@link #restrict}, for ends that were computed: they may be crossed, or start at no point.
   */
  boolean narrow(Machine m, long from, long to) {
    return from <= to && from != INF && restrict(m, from, to);
  }

  /**
   * Tells a point that something it looked at is different from a later point on. An index that
   * passes over clauses that start later calls this with the first of their starts.
   */
  public void changesAt(long later) {
    if (!period && later <= end) {
      end = later - 1;
      if (follower != null) {
        follower.changesAt(later);
      }
    }
  }

  /** The earlier ends of a period. It is on the trail once for each pair, so none allocates. */
  private final class Narrowings implements Reversible {
    private long[] ends = new long[4];
    private int size;

    void remember(Machine m) {
      if (size == ends.length) {
        ends = Arrays.copyOf(ends, 2 * size);
      }
      m.trail(this);
      ends[size++] = start;
      ends[size++] = end;
    }

    @Override
    public void undo() {
      end = ends[--size];
      start = ends[--size];
    }
  }
}
