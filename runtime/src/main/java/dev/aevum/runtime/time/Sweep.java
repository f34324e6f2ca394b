package dev.aevum.runtime.time;

import dev.aevum.runtime.machine.Frame;
import dev.aevum.runtime.machine.Machine;
import dev.aevum.runtime.machine.Solutions;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Runs a construct that is not monotone (a cut, a condition, an aggregate) over a period: at the
 * first point, then just past the horizon that this run left, and so on.
 *
 * <pre>
 *   sweep_open  S, T    S is T itself unless T is a period
 *   sweep_step  S, T    once for each stretch
 *   ... the construct, at S ...
 *   sweep_leave S, T    T narrows to the stretch
 * </pre>
 *
 * An answer that leaves before the horizon is final may hold past it, and then comes again in the
 * next stretch. That is harmless, because the annotation coalesces answers.
 */
public final class Sweep extends Solutions {
  private final Time point;
  private final long last;
  private boolean started;
  private boolean finished;

  /** The construct that is swept. It is run at the first point of each stretch. */
  public interface Step {
    @Nullable Frame run(Machine m, int depth, Time point);
  }

  /**
   * Warns an aggregate of a double count. An answer that left the sweep for [1, 9] comes again in
   * the next stretch if the horizon then falls to 5.
   */
  static final class Overshoot implements HorizonListener {
    private final Time period;
    private boolean left;

    Overshoot(Time period) {
      this.period = period;
    }

    @Override
    public void changesAt(long later) {
      if (left) {
        period.loseExactness();
      }
    }
  }

  private Sweep(Time point) {
    this.point = point;
    this.last = point.end;
  }

  public static Time open(Time time) {
    return time.isPeriod() ? time.firstPoint() : time;
  }

  public static @Nullable Frame step(Machine m, Time point, Time time) {
    return point == time ? TRUE : start(new Sweep(point), m);
  }

  public static boolean leave(Machine m, Time point, Time time) {
    if (point == time) {
      return true;
    }
    if (point.listener instanceof Overshoot overshoot) {
      overshoot.left = true;
    }
    return time.restrict(m, point.start, point.end);
  }

  /** Leaves the stretch after each solution that an outcome gives. */
  public static @Nullable Frame leaveAfter(
      Machine m, @Nullable Frame outcome, Time point, Time time) {
    if (outcome == null || outcome == TRUE) {
      return Frame.of(outcome != null && leave(m, point, time));
    }
    return outcome.append(
        new Frame() {
          @Override
          protected @Nullable Frame run(Machine machine) {
            return Frame.of(leave(machine, point, time));
          }
        });
  }

  /** Runs a step at each stretch of a period, or directly at a point. */
  public static @Nullable Frame over(Machine m, int depth, Time time, Step step) {
    if (!time.isPeriod()) {
      return step.run(m, depth, time);
    }
    Time point = open(time);
    return leaveAfter(m, stretches(m, point, step), point, time);
  }

  /** As {@link #over}, from the point that {@link #open} gave, for a step that leaves by itself. */
  public static Frame stretches(Machine m, Time point, Step step) {
    return Objects.requireNonNull(start(new Sweep(point), m))
        .append(
            new Frame() {
              @Override
              protected @Nullable Frame run(Machine machine) {
                return step.run(machine, 0, point);
              }
            });
  }

  @Override
  protected boolean hasNext() {
    return !finished;
  }

  @Override
  protected boolean tryNext(Machine m) {
    if (started) {
      finished = point.end == last;
      if (finished) {
        return false;
      }
      point.start = point.end + 1;
      point.end = last;
      if (point.listener instanceof Overshoot overshoot) {
        overshoot.left = false;
      }
    }
    started = true;
    return true;
  }
}
