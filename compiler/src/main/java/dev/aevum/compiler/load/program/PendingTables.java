package dev.aevum.compiler.load.program;

import dev.aevum.compiler.diagnostic.Diagnostics;
import dev.aevum.compiler.source.Predicate;
import dev.aevum.compiler.source.Rows;
import dev.aevum.runtime.timeline.Timeline;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;

/** Tables wait for the timeline, which their own dates help to choose, to become facts. */
public final class PendingTables {
  private final List<Pending> pending = new ArrayList<>();

  private record Pending(
      Predicate predicate, int index, BiFunction<Timeline, Diagnostics, Rows> rows) {}

  /** Keeps a place for rows after the clauses that the predicate has so far. */
  public void add(Predicate predicate, BiFunction<Timeline, Diagnostics, Rows> rows) {
    pending.add(new Pending(predicate, predicate.definitions().size(), rows));
  }

  void complete(Timeline timeline, Diagnostics diagnostics) {
    // From the last, so that an insertion moves no place that is still waiting.
    for (int i = pending.size() - 1; i >= 0; i--) {
      Pending table = pending.remove(i);
      table.predicate().add(table.index(), table.rows().apply(timeline, diagnostics));
    }
  }
}
