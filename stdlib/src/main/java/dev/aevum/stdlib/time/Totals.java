package dev.aevum.stdlib.time;

import dev.aevum.engine.goal.Closure;
import dev.aevum.engine.time.period.RunningTotal;
import dev.aevum.runtime.context.Context;
import dev.aevum.runtime.machine.Builtin;
import dev.aevum.runtime.machine.Frame;
import dev.aevum.runtime.machine.Machine;
import dev.aevum.runtime.machine.Solutions;
import dev.aevum.runtime.term.Atom;
import dev.aevum.runtime.term.Compound;
import dev.aevum.runtime.term.Functor;
import dev.aevum.runtime.term.Int;
import dev.aevum.runtime.term.Term;
import dev.aevum.runtime.time.Time;
import dev.aevum.stdlib.control.Control;
import org.jspecify.annotations.Nullable;

/** Aggregates over a period. */
public final class Totals {
  private static final Atom COUNT = Atom.of("count");
  private static final Functor SUM = Functor.of("sum", 1);

  private Totals() {}

  /** Takes a {@link RunningTotal} where that will do, and otherwise sweeps the gathering. */
  @Builtin(value = "$aggregate_over_time", meta = "???0")
  public static @Nullable Frame aggregate(
      Machine m,
      int depth,
      Term aggregate,
      Term goal,
      Term result,
      Term gathering,
      Context k,
      Context ck,
      Time t) {
    if (t.isPeriod() && (aggregate == COUNT || aggregate.has(SUM))) {
      Term share = aggregate instanceof Compound sum ? sum.arg(0) : Int.of(1);
      Solutions totals = RunningTotal.total(m, share, new Closure(goal, k, ck, t), result);
      if (totals != null) {
        return Solutions.start(totals, m);
      }
    }
    return Control.pointwise(m, depth, gathering, k, ck, t);
  }
}
