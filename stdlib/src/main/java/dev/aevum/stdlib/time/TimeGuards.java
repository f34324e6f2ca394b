package dev.aevum.stdlib.time;

import static dev.aevum.runtime.machine.Property.LOGICAL;

import dev.aevum.engine.time.guard.TimeGuard;
import dev.aevum.engine.time.period.AnswerCount;
import dev.aevum.engine.time.period.UnboundTimes;
import dev.aevum.engine.time.solver.Ends;
import dev.aevum.engine.time.solver.Stretches;
import dev.aevum.runtime.context.Context;
import dev.aevum.runtime.machine.Builtin;
import dev.aevum.runtime.machine.Frame;
import dev.aevum.runtime.machine.Machine;
import dev.aevum.runtime.term.Atom;
import dev.aevum.runtime.term.Functor;
import dev.aevum.runtime.term.Term;
import dev.aevum.runtime.time.Time;
import dev.aevum.runtime.timeline.Timeline;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The goals that take unbound times apart, for those who need their points. */
public final class TimeGuards {
  private static final Atom LAZY = Atom.of("lazy");

  private static final Functor OPEN = Functor.of("open", 1);

  private TimeGuards() {}

  @Builtin("$unbound_time")
  public static Frame unboundTime(Machine m, Term time) {
    return UnboundTimes.add(m, time);
  }

  /** Runs a {@link TimeGuard}, whose need is named by an atom. */
  @Builtin(value = "$time_guard_goal", properties = LOGICAL)
  public static @Nullable Frame guard(
      Machine m, Term need, Term values, Term goal, Context k, Context ck, Time t) {
    if (!m.hasUnboundTime) {
      return Frame.TRUE;
    }
    TimeGuard.Need named = TimeGuard.Need.valueOf(((Atom) need).name.toUpperCase(Locale.ROOT));
    return new TimeGuard(named, values, goal).run(m, k, ck, t);
  }

  /** Binds the unbound times in a term to each of their points. */
  @Builtin(value = "$time_points", properties = LOGICAL)
  public static @Nullable Frame points(Machine m, Term values) {
    return m.hasUnboundTime
        ? TimeGuard.points(values).run(m, Context.EMPTY, Context.EMPTY, Time.ANY_POINT)
        : Frame.TRUE;
  }

  /** Binds the unbound times in a term to their first points. */
  @Builtin("$first_points")
  public static void firstPoints(Machine m, Term values) {
    UnboundTimes.bindToFirst(m, values);
  }

  @Builtin("$begin_count")
  public static Term beginCount(Machine m) {
    return new AnswerCount(m);
  }

  @Builtin("$end_count")
  public static void endCount(Machine m, Term count) {
    ((AnswerCount) count).end(m);
  }

  /** A list inside a count keeps the compact form of its own answers. */
  @Builtin("$suspend_count")
  public static void suspendCount(Machine m) {
    UnboundTimes.setCounting(m, false);
  }

  @Builtin("$keep_first_point")
  public static void keepFirst(Machine m, Term count) {
    ((AnswerCount) count).keepFirst(m);
  }

  /** Binds an unbound time to the one point that a {@code max} or a {@code min} can take. */
  @Builtin("$extreme_point")
  public static boolean extremePoint(Machine m, Term side, Term time) {
    if (!m.hasUnboundTime || !UnboundTimes.isOne(m, time)) {
      return true;
    }
    long[] runs = Stretches.runs(m, time);
    long point =
        runs.length == 0
            ? Timeline.INF
            : runs[((Atom) side).name.equals(">") ? runs.length - 1 : 0];
    // An endless or an open end is no point, and the guard that follows says so.
    return point == Timeline.INF
        || Timeline.of(m).term(point).has(OPEN)
        || new Ends(time, time).startsWithin(m, point, point);
  }

  @Builtin("$hides_points")
  public static boolean hidesPoints(Machine m, Term count) {
    return ((AnswerCount) count).hidesPoints(m);
  }

  @Builtin("$next_points")
  public static @Nullable Frame nextPoints(Machine m, Term count, Term manner) {
    return ((AnswerCount) count).eachPoint(m, manner == LAZY);
  }

  @Builtin("$multiplicity")
  public static @Nullable Term multiplicity(Machine m, Term count, Term share) {
    return ((AnswerCount) count).multiplicity(m, share);
  }
}
