package dev.aevum.engine.time.guard;

import dev.aevum.engine.goal.Closure;
import dev.aevum.engine.time.period.UnboundTime;
import dev.aevum.engine.time.period.UnboundTimes;
import dev.aevum.engine.time.solver.Stretches;
import dev.aevum.runtime.constraint.Residuals;
import dev.aevum.runtime.machine.Driver;
import dev.aevum.runtime.machine.Machine;
import dev.aevum.runtime.term.Atom;
import dev.aevum.runtime.term.Cons;
import dev.aevum.runtime.term.PrologError;
import dev.aevum.runtime.term.Subterms;
import dev.aevum.runtime.term.Term;
import dev.aevum.runtime.term.Var;
import dev.aevum.runtime.timeline.Timeline;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * Finds where the goal of a negation, a condition or an aggregate depends on an unbound time, by
 * running it and looking at how its solutions narrow that time.
 *
 * @param harmless whether the goal may run on past its first solution, to find all changes at once
 */
record GoalTrial(TimeGuard.Need need, boolean harmless, Closure goal) implements Stretches.Trial {
  private static final int MOST_SOLUTIONS = 1 << 20;

  @Override
  public long @Nullable [] differences(Machine m, Term time, long start, long end) {
    long[] whole = Stretches.runs(m, time);
    Term untied = need == TimeGuard.Need.ANY_SOLUTION ? Atom.NIL : untied(m, time);
    int level = m.level();
    SortedSet<Long> starts = new TreeSet<>();
    int tried = 0;
    try (Driver query = new Driver(m, goal.frame())) {
      while (query.next()) {
        long[] runs = Subterms.isGround(time) ? pointOf(m, time) : Stretches.runs(m, time);
        if (runs.length == 0) {
          continue;
        }
        if (!Arrays.equals(runs, whole)) {
          if (!harmless) {
            return runs;
          }
          for (int i = 0; i < runs.length; i += 2) {
            starts.add(runs[i]);
            starts.add(runs[i + 1] < end ? runs[i + 1] + 1 : start);
          }
          if (++tried == MOST_SOLUTIONS) {
            break;
          }
          continue;
        }
        if (need != TimeGuard.Need.ANY_SOLUTION && isTied(m, time, untied, level)) {
          return null;
        }
        if (need != TimeGuard.Need.ALL_SOLUTIONS) {
          break;
        }
      }
    } catch (PrologError error) {
      if (!error.isCatchable() || Stretches.size(m, start, end) == Timeline.INF) {
        throw error;
      }
      return null; // It may belong to one point, or be the want of a value.
    }
    return consecutive(starts, start, end);
  }

  /** The stretches that begin at some points, or none if these do not divide the whole. */
  private static long[] consecutive(SortedSet<Long> starts, long start, long end) {
    starts.add(start);
    long[] runs = new long[starts.size() == 1 ? 0 : 2 * starts.size()];
    Iterator<Long> next = starts.iterator();
    for (int i = 0; i < runs.length; i += 2) {
      runs[i] = next.next();
      runs[(i + runs.length - 1) % runs.length] = i == 0 ? end : runs[i] - 1;
    }
    return runs;
  }

  private static long[] pointOf(Machine m, Term time) {
    long point = Timeline.of(m).first(time);
    return new long[] {point, point};
  }

  /** The variables of the goal that have nothing to do with the time so far. */
  private Term untied(Machine m, Term time) {
    List<Term> untied = new ArrayList<>();
    for (Var variable : Subterms.variables(goal.goal())) {
      if (!Residuals.connects(m, time, variable)) {
        untied.add(variable);
      }
    }
    return Cons.list(untied);
  }

  /** Whether a solution differs from point to point, in its bindings or its own unbound times. */
  private static boolean isTied(Machine m, Term time, Term variables, int level) {
    Term all = variables;
    for (UnboundTime own : UnboundTimes.of(m).since(level)) {
      all = new Cons(own.expression, all);
    }
    return Residuals.connects(m, time, all);
  }
}
