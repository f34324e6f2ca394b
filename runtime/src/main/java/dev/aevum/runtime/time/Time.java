package dev.aevum.runtime.time;

import dev.aevum.runtime.machine.Machine;
import dev.aevum.runtime.machine.Reversible;
import dev.aevum.runtime.machine.Setting;
import dev.aevum.runtime.term.Opaque;
import dev.aevum.runtime.term.Term;
import dev.aevum.runtime.timeline.Timeline;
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
public final class Time extends Opaque implements Setting.Register {

  /** The time to pass where nothing is dated. */
  public static final Time ANY_POINT = point(Timeline.BEGINNING);

  private final boolean period;
  long start;
  long end;

  /** Keeps the timeline from forgetting these points: see {@link Timeline#pin}. */
  @Nullable Object pin;

  /** The annotated goal that this period, or the period that this point sweeps, belongs to. */
  private final @Nullable Owner owner;

  /** Passes each lowering of the horizon on to the time that this point was made from. */
  final @Nullable HorizonListener listener;

  /** Set under an aggregate, which must learn if derivations are repeated or merged. */
  private final @Nullable Exactness exactness;

  /** Whether this point sweeps a part of an annotated goal, and not the whole of it. */
  private boolean partial;

  private @Nullable Narrowings narrowings;

  /**
   * What the goals under an annotation can ask of it. In {@code p in [1, 9]}, the period [1, 9] at
   * which p runs is owned by that call of {@code in}, which the engine implements.
   */
  public interface Owner {
    /** Whether the derivation so far rests on an {@code in} clause. */
    boolean usesIndefiniteClause();

    /**
     * The ways, as {@code DependencyBits}, in which a goal at this time may answer differently
     * because it runs under this annotation. Under {@code in}, for example, clauses dated {@code
     * in} apply too.
     */
    long influences(Time time);
  }

  /**
   * Notes whether the derivations over a period are, at each point, exactly those of that point, as
   * a count needs them.
   */
  public static final class Exactness {
    private boolean lost;

    public boolean isLost() {
      return lost;
    }

    public void lose() {
      lost = true;
    }
  }

  private Time(
      boolean period,
      long start,
      long end,
      @Nullable Owner owner,
      @Nullable HorizonListener listener,
      @Nullable Exactness exactness) {
    this.period = period;
    this.start = start;
    this.end = end;
    this.owner = owner;
    this.listener = listener;
    this.exactness = exactness;
  }

  public static Time point(long point) {
    return point(point, point);
  }

  /** A point whose horizon starts at the given later point. */
  public static Time point(long point, long horizon) {
    return new Time(false, point, horizon, null, null, null);
  }

  /**
   * A point that is computed from this one, as {@code T - 1} is from T. The listener turns its
   * horizon back into one for this point.
   */
  public Time followed(long point, long horizon, HorizonListener listener) {
    Time followed = new Time(false, point, horizon, null, listener, null);
    followed.partial = partial;
    return followed;
  }

  public static Time period(long start, long end) {
    return new Time(true, start, end, null, null, null);
  }

  public static Time period(long start, long end, Owner owner) {
    return new Time(true, start, end, owner, null, null);
  }

  /** The first point of this period, with its end as the horizon. */
  Time firstPoint() {
    Time point = wholePoint(start, end);
    point.partial = true;
    return point;
  }

  /** A point of this period, from which the whole goal that runs over it is swept. */
  public Time wholePoint(long point, long horizon) {
    return new Time(
        false, point, horizon, owner, exactness == null ? null : new Sweep.Overshoot(this), null);
  }

  /**
   * Whether a goal that is delayed now could wake too late to split this time. That is so over a
   * period, and in the sweep of a single construct, which the goal may outlive.
   */
  public boolean isBeyondHorizons() {
    return (period || partial) && hasExtent();
  }

  public @Nullable Owner owner() {
    return owner;
  }

  /** Passes each lowering of the horizon on to the time that this point was made from. */
  public @Nullable HorizonListener listener() {
    return listener;
  }

  /**
   * Keeps valid the numbers that a dense timeline gives to rationals while this time is in use. It
   * reuses the numbers that nothing holds.
   */
  public void hold(Timeline timeline) {
    pin = timeline.lease();
  }

  @Override
  public Term asItIsNow() {
    return snapshot();
  }

  /**
   * The period for a subgoal at another time, such as {@code q at T - 1}. If this period is under
   * an aggregate, so is the new one.
   */
  public Time shifted(long from, long to) {
    return new Time(true, from, to, null, null, exactness);
  }

  /** This period as it is now, for a goal whose derivations are counted. */
  public Time counted(Exactness into) {
    return new Time(true, start, end, owner, null, into);
  }

  /** Whether derivations over this period must be, at each point, exactly those of the point. */
  public boolean isCounted() {
    return exactness != null;
  }

  /** Says that derivations over this period may repeat or merge those of its points. */
  public void loseExactness() {
    if (exactness != null) {
      exactness.lose();
    }
  }

  /**
   * Whether the derivation so far rests on an {@code in} clause, and so holds at no certain point.
   */
  public boolean isIndefinite() {
    return period && exactness == null && owner != null && owner.usesIndefiniteClause();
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
    return owner == null && exactness == null && (period || start == end);
  }

  /** Whether the annotation that this time belongs to is known to the goals that run at it. */
  public boolean isAnnotated() {
    return owner != null;
  }

  /** The {@code DependencyBits} by which that annotation would change the answers of a goal. */
  public long influences() {
    return owner == null ? 0 : owner.influences(this);
  }

  /** Whether it reaches past its first point, as a period or by its horizon. */
  public boolean hasExtent() {
    return start != end;
  }

  public boolean isPeriod() {
    return period;
  }

  public long start() {
    return Timeline.given(start);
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
      Timeline.given(start);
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
  public boolean narrow(Machine m, long from, long to) {
    return from <= to && from != Timeline.INF && restrict(m, from, to);
  }

  /**
   * Lowers the horizon to just before a point at which an answer may change: if a goal at 2020
   * meets a fact that starts in 2024, the horizon becomes 2023 at most. An index that passes over
   * clauses that start later calls this with the first of their starts.
   */
  public void changesAt(long later) {
    if (!period && later <= end) {
      end = later - 1;
      if (listener != null) {
        listener.changesAt(later);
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
