package dev.aevum.runtime.constraint.fd;

import dev.aevum.runtime.machine.Reversible;
import dev.aevum.runtime.term.Term;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A constraint at work. It removes values that can be in no solution, and fails at the latest when
 * its variables are fixed to values that break it.
 */
public abstract class Propagator implements Reversible {
  protected final Solver solver;
  protected final IntVar[] variables;
  final Event event;

  /** Whether one run reaches a fixed point, so that its own changes need not wake it. */
  protected boolean idempotent;

  /** Whether it should wait until the cheap propagators have done. */
  protected boolean costly;

  /** The goal that this is a part of, or null if it can state its own. */
  @Nullable Term source;

  boolean posted;
  boolean queued;
  boolean retired;
  private long oldest = Long.MAX_VALUE;

  /** A propagator that runs whenever an event happens to one of its variables. */
  protected Propagator(Event event, IntVar... variables) {
    this.solver = variables[0].solver;
    this.event = event;
    this.variables = variables;
  }

  /** Narrows the domains; false if one would be empty. */
  public abstract boolean propagate();

  /** Runs a propagator of {@link Event#FIXED} for one variable. */
  protected boolean fixed(IntVar variable) {
    return propagate();
  }

  /** Whether every choice of values satisfies it. Asked only when propagation is at rest. */
  public boolean isEntailed() {
    for (IntVar variable : variables) {
      if (!variable.isFixed()) {
        return false;
      }
    }
    return true;
  }

  /** Whether this says no more than that two variables differ by at most, or just, a constant. */
  public boolean isDifference() {
    return false;
  }

  /** Adds to the graph the differences that follow from the present bounds; false on a cycle. */
  public boolean implyDifferences() {
    return true;
  }

  /** Works out which variables are points in time, now that more is known of one. */
  public boolean inferKinds() {
    return true;
  }

  /** Whether it can hold although two of its variables have been unified. */
  protected boolean admitsAliases() {
    return true;
  }

  /** The goal of a propagator that was posted as no part of another. */
  protected Term ownGoal() {
    throw new IllegalStateException("a propagator was posted without its goal");
  }

  final Term goal() {
    return source != null ? source : ownGoal();
  }

  public final List<IntVar> variables() {
    return Arrays.asList(variables);
  }

  /** Stops this propagator until backtracking. It gives true, for a run to return. */
  protected final boolean retire() {
    if (posted && !retired) {
      retired = true;
      solver.m.trail(this);
    }
    return true;
  }

  /** Retires in favour of another propagator for the same goal. */
  protected final boolean replaceBy(Propagator successor) {
    solver.describe(source);
    return retire() && solver.post(successor);
  }

  final void subscribe() {
    for (IntVar variable : variables) {
      variable.watchers(event).add(this);
      oldest = Math.min(oldest, variable.birth);
    }
    posted = true;
    solver.m.trail(this);
  }

  @Override
  public final void undo() {
    if (retired) {
      retired = false;
      return;
    }
    posted = false;
    for (IntVar variable : variables) {
      variable.watchers(event).size--;
    }
  }

  @Override
  public final boolean isYoungerThan(long boundary) {
    return oldest >= boundary;
  }
}
