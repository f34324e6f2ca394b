package dev.aevum.stdlib.control;

import dev.aevum.runtime.context.Context;
import dev.aevum.runtime.machine.Builtin;
import dev.aevum.runtime.machine.Machine;
import dev.aevum.runtime.machine.MachineLocal;
import dev.aevum.runtime.machine.Reversible;
import dev.aevum.runtime.time.Time;
import org.jspecify.annotations.Nullable;

/**
 * The temporal conditions that are running. A goal in one may call its own unit without checking it
 * again, which compiled clauses know beforehand and asserted ones find out here.
 */
public final class UnitChecks {
  private static final MachineLocal<UnitChecks> KEY =
      new MachineLocal<>(UnitChecks.class) {
        @Override
        protected UnitChecks create(Machine m) {
          return new UnitChecks();
        }
      };

  private @Nullable Check newest;

  private record Check(UnitChecks all, Context context, long point, @Nullable Check outer)
      implements Reversible {
    @Override
    public void undo() {
      all.newest = outer;
    }
  }

  private UnitChecks() {}

  /** Notes, until backtracking, that the top unit is being checked. */
  @Builtin("$begin_check")
  public static void begin(Machine m, Context context, Time time) {
    UnitChecks all = m.local(KEY);
    Check check = new Check(all, context, time.start(), all.newest);
    all.newest = check;
    m.trail(check);
  }

  @Builtin("$being_checked")
  public static boolean isRunning(Machine m, Context context, Time time) {
    for (Check check = m.local(KEY).newest; check != null; check = check.outer) {
      if (check.context == context && check.point == time.start()) {
        return true;
      }
    }
    return false;
  }
}
