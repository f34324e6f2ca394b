package dev.aevum.engine.time.period;

import dev.aevum.engine.goal.Closure;
import dev.aevum.engine.time.solver.Ends;
import dev.aevum.runtime.machine.Driver;
import dev.aevum.runtime.machine.Frame;
import dev.aevum.runtime.machine.Machine;
import dev.aevum.runtime.machine.Renaming;
import dev.aevum.runtime.term.PrologError;
import dev.aevum.runtime.term.Term;
import dev.aevum.runtime.time.HorizonListener;
import dev.aevum.runtime.time.Time;
import dev.aevum.runtime.timeline.Timeline;
import org.jspecify.annotations.Nullable;

/**
 * Runs a goal at a time that moves with the caller's, as in {@code G at T - 1}. A point becomes a
 * point, and a period a period; what narrows the one narrows the other.
 */
public final class Shift implements HorizonListener {
  private final PointFormula when;
  private final Time outer;

  /** What an error calls the clause, if the goal runs only to find its horizon. */
  private final @Nullable Term probing;

  private Shift(PointFormula when, Time outer, @Nullable Term probing) {
    this.when = when;
    this.outer = outer;
    this.probing = probing;
  }

  /** Calls a goal at the time that a rising formula makes of the closure's. */
  public static @Nullable Frame call(Machine m, int depth, PointFormula when, Closure goal) {
    Time outer = goal.time();
    if (!outer.narrow(m, when.reaches(Timeline.BEGINNING, outer), Timeline.INF)
        || when.first(outer.start()) < Timeline.BEGINNING) {
      return null;
    }
    if (!outer.isPeriod()) {
      return at(goal, new Shift(when, outer, null).point()).call(m, depth);
    }
    Time inner = outer.shifted(when.first(outer.start()), when.first(outer.end()));
    Frame outcome = at(goal, inner).call(m, depth);
    if (outcome == null || outcome == Frame.TRUE) {
      return Frame.of(outcome != null && back(m, when, inner, outer));
    }
    return outcome.append(backLater(when, inner, outer));
  }

  private static Frame backLater(PointFormula when, Time inner, Time outer) {
    return new Frame() {
      @Override
      protected @Nullable Frame run(Machine m) {
        return Frame.of(back(m, when, inner, outer));
      }

      @Override
      public Frame renamed(Renaming renaming) {
        return backLater(
            when.renamed(renaming),
            (Time) renaming.register(inner),
            (Time) renaming.register(outer));
      }
    };
  }

  private static boolean back(Machine m, PointFormula when, Time inner, Time outer) {
    return outer.narrow(m, when.reaches(inner.start(), outer), when.staysUntil(inner.end(), outer));
  }

  /** Lowers the horizon of the closure's point to where its goal runs alike at the shifted one. */
  static void probe(Machine m, PointFormula when, Closure goal, Term clause) {
    Time outer = goal.time();
    if (outer.start() == outer.end() || !when.moves()) {
      return;
    }
    if (when.first(outer.start()) < Timeline.BEGINNING) {
      outer.changesAt(when.reaches(Timeline.BEGINNING, outer));
      return;
    }
    Shift shift = new Shift(when, outer, clause);
    Time probed = shift.point();
    try (Driver query = new Driver(m, at(goal, probed).frame())) {
      while (outer.start() < outer.end() && query.next()) {
        m.tick();
        if (KeptConstraints.delaysGoals(m, goal.goal())) {
          pinProbe(m, probed);
        }
      }
    } catch (PrologError error) {
      // The annotation itself might never get as far as the error.
      if (!error.isCatchable() || outer.end() == Timeline.INF) {
        throw error;
      }
      outer.changesAt(outer.start() + 1);
    }
  }

  /** Makes a probe go point by point, because its goal depends on the whole of the window. */
  static void pinProbe(Machine m, Time time) {
    if (time.listener() instanceof Shift shift && shift.probing != null) {
      if (shift.outer.end() == Timeline.INF) {
        throw OpenPoint.endless(m, shift.probing);
      }
      shift.outer.changesAt(shift.outer.start() + 1);
    }
  }

  /** Tells a probe of an {@code in} clause, which applies while the window holds its period. */
  static void probeIndefinite(Machine m, Ends clause, Time time) {
    if (!clause.isKnown()) {
      pinProbe(m, time);
    } else if (time.listener() instanceof Shift shift && shift.probing != null) {
      for (long change : new long[] {clause.earliest(m) + 1, clause.latest(m)}) {
        if (change > time.start() && change != Timeline.INF) {
          time.changesAt(change);
        }
      }
    }
  }

  private Time point() {
    return outer.followed(when.first(outer.start()), when.first(outer.end()), this);
  }

  private static Closure at(Closure goal, Time time) {
    return new Closure(goal.goal(), goal.context(), goal.calling(), time);
  }

  @Override
  public void changesAt(long later) {
    long change = when.reaches(later, outer);
    if (change != Timeline.INF) {
      outer.changesAt(change);
    }
  }
}
