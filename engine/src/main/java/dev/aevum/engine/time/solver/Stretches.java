package dev.aevum.engine.time.solver;

import dev.aevum.runtime.machine.Frame;
import dev.aevum.runtime.machine.Machine;
import dev.aevum.runtime.machine.Solutions;
import dev.aevum.runtime.term.Cons;
import dev.aevum.runtime.term.Errors;
import dev.aevum.runtime.term.PrologError;
import dev.aevum.runtime.term.Subterms;
import dev.aevum.runtime.term.Term;
import dev.aevum.runtime.timeline.DenseTimeline;
import dev.aevum.runtime.timeline.TimeSolver;
import dev.aevum.runtime.timeline.Timeline;
import java.util.ArrayDeque;
import java.util.Deque;
import org.jspecify.annotations.Nullable;

/**
 * Narrows an unbound time to one stretch after another: to single points, or to stretches in which
 * a goal comes out alike.
 *
 * <p>With {@code S in 2..9} and {@code stop at 4}, the goal {@code stop at S} narrows S to 4 when
 * it is tried. So the stretches before {@code \\+ stop at S} are 2..3, 4 and 5..9, and the negation
 * is right in each.
 */
public final class Stretches extends Solutions {
  private final Term time;
  private final @Nullable Trial trial;

  /** The stretches still to take, earliest first. */
  private final Deque<Stretch> pending = new ArrayDeque<>();

  @SuppressWarnings("UnusedVariable") // While it is reachable, the timeline knows their ends.
  private final @Nullable Object pins;

  private record Stretch(long start, long end, boolean byPoints) {}

  /** Tries a goal while a time is narrowed to a stretch. */
  public interface Trial {
    /**
     * The runs of points for which the goal has an answer that it lacks elsewhere in the stretch;
     * none if it comes out alike throughout; null if each point has to be tried.
     */
    long @Nullable [] differences(Machine m, Term time, long start, long end);
  }

  /** Without a trial, the stretches are the points. */
  public Stretches(Machine m, Term time, long[] runs, @Nullable Trial trial) {
    this.time = time;
    this.trial = trial;
    pins = Timeline.of(m).lease();
    for (int i = 0; i < runs.length; i += 2) {
      pending.add(new Stretch(runs[i], runs[i + 1], trial == null));
    }
  }

  /** The points that a time can take, as the starts and ends of runs. */
  public static long[] runs(Machine m, Term time) {
    TimeSolver solver = TimeSolvers.of(Timeline.of(m));
    long[] runs = solver.project(m, time);
    return runs != null ? runs : new long[] {solver.earliest(m, time), solver.latest(m, time)};
  }

  /** The number of points in some runs, or {@link Timeline#INF}. */
  public static long size(Machine m, long... runs) {
    long size = 0;
    for (int i = 0; i < runs.length; i += 2) {
      if (runs[i + 1] == Timeline.INF || (Timeline.of(m).isDense() && runs[i] != runs[i + 1])) {
        return Timeline.INF;
      }
      size += runs[i + 1] - runs[i] + 1;
    }
    return size;
  }

  /** The error for a goal that needs each point of a time that has endlessly many. */
  static PrologError endless(Machine m, long start, long end) {
    Timeline timeline = Timeline.of(m);
    return Errors.domain(
        "bounded_time",
        Cons.list(timeline.term(start), timeline.term(end)),
        "an unbound time stands for each point of this period, and a goal needs them one by one; "
            + (timeline.isDense()
                ? "a dense period has endlessly many"
                : "bound it first, as in time_between(From, To, T)")
            + ", or use during for one answer a period");
  }

  /** Binds a time to each of its points in turn. */
  public static @Nullable Frame eachPoint(Machine m, Term time, long[] runs) {
    if (size(m, runs) == Timeline.INF) {
      throw endless(m, runs[0], runs[runs.length - 1]);
    }
    return Solutions.start(new Stretches(m, time, runs, null), m);
  }

  /** Binds a time to its first point. After an open start on the dense timeline there is none. */
  public static void bindToFirst(Machine m, Term time) {
    long[] runs = Subterms.isGround(time) ? new long[0] : runs(m, time);
    if (runs.length > 0 && !(Timeline.of(m).isDense() && DenseTimeline.side(runs[0]) != 0)) {
      int choice = m.reserve();
      if (new Ends(time, time).startsWithin(m, runs[0], runs[0])) {
        m.drop(choice);
      } else {
        m.backtrack(choice);
      }
    }
  }

  @Override
  protected boolean hasNext() {
    return !pending.isEmpty();
  }

  @Override
  protected boolean tryNext(Machine m) {
    Stretch next = pending.remove();
    long start = next.start;
    long end = next.byPoints ? start : next.end;
    if (end < next.end) {
      pending.push(new Stretch(start + 1, next.end, true));
    }
    if (!new Ends(time, time).startsWithin(m, start, end)) {
      return false;
    }
    if (trial == null || Subterms.isGround(time)) {
      return true;
    }
    long[] differences = trial.differences(m, time, start, end);
    if (differences == null) {
      if (size(m, start, end) == Timeline.INF) {
        throw endless(m, start, end);
      }
      pending.push(new Stretch(start, end, true));
      return false;
    }
    divide(start, end, differences);
    return differences.length == 0;
  }

  /** Puts some runs, and the gaps that they leave in a stretch, in its place. */
  private void divide(long start, long end, long[] runs) {
    long last = end;
    for (int i = runs.length - 2; i >= 0; i -= 2) {
      if (runs[i + 1] < last) {
        pending.push(new Stretch(runs[i + 1] + 1, last, false));
      }
      pending.push(new Stretch(runs[i], runs[i + 1], false));
      last = runs[i] - 1;
    }
    if (runs.length > 0 && start <= last) {
      pending.push(new Stretch(start, last, false));
    }
  }
}
