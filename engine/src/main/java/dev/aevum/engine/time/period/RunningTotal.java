package dev.aevum.engine.time.period;

import dev.aevum.engine.goal.Closure;
import dev.aevum.runtime.arithmetic.Arithmetic;
import dev.aevum.runtime.machine.Driver;
import dev.aevum.runtime.machine.Machine;
import dev.aevum.runtime.machine.Solutions;
import dev.aevum.runtime.term.Int;
import dev.aevum.runtime.term.PrologError;
import dev.aevum.runtime.term.Ratio;
import dev.aevum.runtime.term.Term;
import dev.aevum.runtime.time.Time;
import dev.aevum.runtime.timeline.Timeline;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * A count or a sum over a period. Sweeping would add everything up again at each change. This runs
 * the goal once, and adds each derivation's share where it starts and takes it off where it ends.
 *
 * <p>That is right only if the derivations over the period are, at each point, exactly those of the
 * point. Whatever may repeat or merge them calls {@link Time#loseExactness}, and the caller then
 * sweeps.
 */
public final class RunningTotal {
  private final Time.Exactness exactness = new Time.Exactness();

  /** For each point at which the total changes, by how much. */
  private final NavigableMap<Long, Term> changes = new TreeMap<>();

  private RunningTotal() {}

  /**
   * Unifies a total with the sum of an expression over the solutions of a goal, in each stretch of
   * the closure's period. Null if the sum has to be swept.
   */
  public static @Nullable Solutions total(Machine m, Term share, Closure goal, Term total) {
    RunningTotal running = new RunningTotal();
    AnswerCount count = new AnswerCount(m);
    Time outer = goal.time();
    Time time = outer.counted(running.exactness);
    running.changes.put(outer.start(), Int.of(0));
    Closure counted = new Closure(goal.goal(), goal.context(), goal.calling(), time);
    try (Driver query = new Driver(m, counted.frame())) {
      while (!running.exactness.isLost() && query.next()) {
        if (count.hidesPoints(m)) {
          return null;
        }
        running.add(m, Arithmetic.evaluate(m, share), time, outer.end());
      }
    } catch (PrologError error) {
      if (!error.isCatchable()) {
        throw error;
      }
      return null; // The sweep meets it too, after the answers of the points before it.
    } finally {
      count.end(m);
    }
    return running.exactness.isLost() ? null : new Totals(running.changes, outer, total);
  }

  /** A sum of floats depends on their order. */
  private void add(Machine m, Term share, Time time, long last) {
    if (!share.isInteger() && !(share instanceof Ratio)) {
      exactness.lose();
      return;
    }
    changes.put(time.start(), Arithmetic.add(m, changeAt(time.start()), share));
    if (time.end() < last) {
      changes.put(time.end() + 1, Arithmetic.subtract(m, changeAt(time.end() + 1), share));
    }
  }

  private Term changeAt(long point) {
    return changes.getOrDefault(point, Int.of(0));
  }

  private static final class Totals extends Solutions {
    private final NavigableMap<Long, Term> changes;
    private final Time time;
    private final Term total;
    private Term sum = Int.of(0);

    Totals(NavigableMap<Long, Term> changes, Time time, Term total) {
      this.changes = changes;
      this.time = time;
      this.total = total;
    }

    @Override
    protected boolean hasNext() {
      return !changes.isEmpty();
    }

    @Override
    protected boolean tryNext(Machine m) {
      Map.Entry<Long, Term> change = changes.pollFirstEntry();
      sum = Arithmetic.add(m, sum, change.getValue());
      return time.restrict(m, change.getKey(), hasNext() ? changes.firstKey() - 1 : Timeline.INF)
          && m.unify(total, sum);
    }
  }
}
