package dev.aevum.engine.database;

import dev.aevum.runtime.machine.Frame;
import dev.aevum.runtime.machine.Machine;
import dev.aevum.runtime.machine.Solutions;
import dev.aevum.runtime.term.Functor;
import dev.aevum.runtime.term.Variant;
import dev.aevum.runtime.time.PeriodSet;
import dev.aevum.runtime.time.Runs;
import dev.aevum.runtime.time.Time;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Keeps equal dated facts from answering twice at one point. Given {@code p th [1, 5]} and {@code p
 * th [3, 9]}, a call at 4 succeeds once, and a count over a period sees the second fact only in [6,
 * 9]. It serves one call.
 */
final class HeldFacts {
  private final Functor functor;
  private final Map<Variant, Earlier> earlier = new HashMap<>();

  private static final class Earlier {
    final PeriodSet dated = new PeriodSet();
    boolean undated;
  }

  HeldFacts(Functor functor) {
    this.functor = functor;
  }

  /**
   * Notes a fact that holds at a time, and narrows that to where no earlier one hides it. Two
   * undated facts never hide each other, and a fact that the caller supplied always counts.
   */
  @Nullable Frame admit(Machine m, StoredClause fact, boolean othersFollow, Time time) {
    if (fact.origin == StoredClause.INPUT || (!othersFollow && earlier.isEmpty())) {
      return Frame.TRUE;
    }
    Variant key = new Variant(functor.apply(fact.arguments));
    Earlier same = earlier.get(key);
    if (same == null) {
      same = new Earlier();
      earlier.put(key, same);
    }
    long[] visible = same.dated.gaps(time.start(), time.isPeriod() ? time.end() : time.start());
    if (fact.validity == null) {
      same.undated = true;
    } else {
      same.dated.add(time.start(), time.end());
      if (same.undated) {
        return null;
      }
    }
    return time.isPeriod()
        ? Solutions.start(new Runs(time, visible), m)
        : Frame.of(visible.length > 0);
  }
}
