package dev.aevum.runtime.interpret;

import dev.aevum.runtime.machine.Frame;
import dev.aevum.runtime.machine.Machine;
import dev.aevum.runtime.machine.Solutions;
import dev.aevum.runtime.term.Opaque;
import dev.aevum.runtime.time.PeriodSet;
import dev.aevum.runtime.time.Runs;
import dev.aevum.runtime.time.Time;
import org.jspecify.annotations.Nullable;

/**
 * Where the condition of a {@code *->} has held. The else branch runs in the rest of the time, so
 * under a period nothing needs sweeping.
 */
public final class SoftCut extends Opaque {
  private final int choice;

  private final boolean indefinite;
  private boolean taken;

  /** Under a period, the points at which the condition held. */
  private @Nullable PeriodSet held;

  /** To be made just before the choice point between the two branches. */
  public SoftCut(Machine m, Time time) {
    choice = m.level();
    indefinite = time.isIndefinite();
  }

  /** The instruction {@code soft_open}. */
  public static SoftCut open(Machine m, Time time) {
    return new SoftCut(m, time);
  }

  /** The instruction {@code soft_cut}: the condition has succeeded. */
  public static void take(Machine m, SoftCut cut, Time time) {
    if (!time.isPeriod()) {
      cut.taken = true;
      if (m.level() == cut.choice + 1 && !m.hasWoken()) {
        m.drop(cut.choice);
      }
    } else if (time.isIndefinite() == cut.indefinite) {
      if (cut.held == null) {
        cut.held = new PeriodSet();
      }
      cut.held.add(time.start(), time.end());
    }
  }

  /**
   * The instruction {@code soft_else}: succeeds for each stretch where the condition never held.
   */
  public static @Nullable Frame otherwise(Machine m, SoftCut cut, Time time) {
    return cut.held == null
        ? Frame.of(!cut.taken)
        : Solutions.start(new Runs(time, cut.held.gaps(time.start(), time.end())), m);
  }
}
