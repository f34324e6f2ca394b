package dev.aevum.runtime.constraint.fd.global;

import dev.aevum.runtime.constraint.fd.Bounds;
import dev.aevum.runtime.constraint.fd.Event;
import dev.aevum.runtime.constraint.fd.IntVar;
import dev.aevum.runtime.constraint.fd.Kinds;
import dev.aevum.runtime.constraint.fd.Propagator;
import java.util.Arrays;

/**
 * Tasks never use more than a limit together. The stretches in which tasks are sure to run make a
 * profile, and each task is kept out of the parts of it that leave no room.
 */
public final class Cumulative extends Propagator {
  private final IntVar[] starts;
  private final IntVar[] durations;
  private final IntVar[] uses;
  private final long limit;

  public Cumulative(IntVar[] starts, IntVar[] durations, IntVar[] uses, long limit) {
    super(Event.BOUNDS, Element.joined(Element.joined(starts, durations), uses));
    this.starts = starts;
    this.durations = durations;
    this.uses = uses;
    this.limit = limit;
    costly = true;
  }

  @Override
  public boolean propagate() {
    int tasks = starts.length;
    long[] from = new long[tasks];
    long[] until = new long[tasks];
    long[] use = new long[tasks];
    long[] times = new long[2 * tasks];
    int count = 0;
    for (int i = 0; i < tasks; i++) {
      from[i] = starts[i].max();
      until[i] = Bounds.add(starts[i].min(), durations[i].min());
      use[i] = uses[i].min();
      if (from[i] < until[i]) {
        times[count++] = from[i];
        times[count++] = until[i];
      }
    }
    Arrays.sort(times, 0, count);
    long[] heights = new long[count];
    for (int part = 0; part < count - 1; part++) {
      solver.m.tick();
      for (int i = 0; i < tasks; i++) {
        if (from[i] <= times[part] && times[part] < until[i]) {
          heights[part] = Bounds.add(heights[part], use[i]);
        }
      }
      if (heights[part] > limit) {
        return false;
      }
    }
    for (int i = 0; i < tasks; i++) {
      if (!uses[i].setMax(limit)) {
        return false;
      }
      for (int part = 0; part < count - 1; part++) {
        boolean own = from[i] <= times[part] && times[part] < until[i];
        if (!own
            && times[part] < times[part + 1]
            && use[i] > limit - heights[part]
            && !starts[i].removeRange(
                Bounds.add(times[part], 1 - durations[i].min()), Bounds.add(times[part + 1], -1))) {
          return false;
        }
      }
    }
    return true;
  }

  @Override
  public boolean inferKinds() {
    return Kinds.makeAlike(Arrays.asList(starts));
  }
}
