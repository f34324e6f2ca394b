package dev.aevum.runtime.link;

import dev.aevum.runtime.machine.Machine;
import dev.aevum.runtime.time.Time;

/** The instructions on times that are one call into the runtime. */
public final class TimeInstructions {
  private TimeInstructions() {}

  public static Time set(long point) {
    return Time.point(point);
  }

  public static boolean checkThroughout(Machine m, Time time, long from, long to) {
    return time.restrict(m, from, to);
  }

  public static boolean hasUnboundTime(Machine m) {
    return m.hasUnboundTime;
  }
}
