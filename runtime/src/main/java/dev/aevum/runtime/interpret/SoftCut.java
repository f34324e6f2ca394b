package dev.aevum.runtime.interpret;

import dev.aevum.runtime.machine.Frame;
import dev.aevum.runtime.machine.Machine;
import dev.aevum.runtime.machine.Solutions;
import dev.aevum.runtime.term.Opaque;
import dev.aevum.runtime.time.Time;
import java.util.Iterator;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * Where the condition of a {@code *->} has held. The else branch runs in the rest of the time, so
 * under a period nothing needs sweeping.
 */
public final class SoftCut extends Opaque {
  private final int choice;

  /** The periods in which the condition held: start to end. */
  private @Nullable TreeMap<Long, Long> held;

  private boolean taken;

  /** To be made just before the choice point between the two branches. */
  SoftCut(Machine m) {
    choice = m.level();
  }

  /** The instruction {@code soft_open}. */
  public static SoftCut open(Machine m) {
    return new SoftCut(m);
  }

  /** The instruction {@code soft_cut}: the condition has succeeded. */
  public static void take(Machine m, SoftCut cut, Time time) {
    cut.taken = true;
    if (time.isPeriod()) {
      if (cut.held == null) {
        cut.held = new TreeMap<>();
      }
      cut.held.merge(time.start(), time.end(), Math::max);
    } else if (m.level() == cut.choice + 1 && !m.hasWoken()) {
      m.drop(cut.choice);
    }
  }

  /**
   * The instruction {@code soft_else}: succeeds for each stretch where the condition never held.
   */
  public static @Nullable Frame otherwise(Machine m, SoftCut cut, Time time) {
    if (cut.held == null) {
      return Frame.of(!cut.taken);
    }
    Iterator<Map.Entry<Long, Long>> periods = cut.held.entrySet().iterator();
    return Solutions.start(
        new Solutions() {
          /** The last point that is accounted for. */
          private long done = time.start() - 1;

          @Override
          protected boolean hasNext() {
            return done != Time.INF;
          }

          @Override
          protected boolean tryNext(Machine machine) {
            long from = done + 1;
            long to = Time.INF;
            done = Time.INF;
            if (periods.hasNext()) {
              Map.Entry<Long, Long> period = periods.next();
              to = period.getKey() - 1;
              done = Math.max(from - 1, period.getValue());
            }
            return from <= to && time.restrict(machine, from, to);
          }
        },
        m);
  }
}
