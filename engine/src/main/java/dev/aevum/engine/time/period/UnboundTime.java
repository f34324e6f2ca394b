package dev.aevum.engine.time.period;

import dev.aevum.engine.time.solver.Stretches;
import dev.aevum.runtime.machine.Cleanup;
import dev.aevum.runtime.machine.Machine;
import dev.aevum.runtime.machine.Reversible;
import dev.aevum.runtime.term.PrologError;
import dev.aevum.runtime.term.Subterms;
import dev.aevum.runtime.term.Term;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The T that {@code G at T} or {@code time_between/3} has constrained and not bound. It stands for
 * one answer for each of its points, and so has a choice point, as if the points were tried in
 * turn. A cut that removes this choice point binds it to its first point.
 */
public final class UnboundTime extends Cleanup implements Reversible {
  public final Term expression;

  /** The name of its choice point. */
  final int level;

  final @Nullable UnboundTime older;
  private final UnboundTimes all;
  private boolean gone;
  private boolean split;
  private boolean settled;

  /** Later times that were cut, but depend on this one and so are bound after it. */
  private final List<Term> dependents = new ArrayList<>(0);

  UnboundTime(UnboundTimes all, Term expression, int level, @Nullable UnboundTime older) {
    super(level);
    this.all = all;
    this.expression = expression;
    this.level = level;
    this.older = older;
  }

  /** Notes, until backtracking, that a goal takes each stretch of this time for one point. */
  public void split(Machine m) {
    if (!split) {
      split = true;
      m.trail(new Split(this));
    }
  }

  boolean isSplit() {
    return split;
  }

  /** Whether it still stands for several answers. */
  boolean isOpen() {
    return !settled && !Subterms.isGround(expression);
  }

  /** Keeps only the answer for its first point, as a cut would, until backtracking. */
  void settle(Machine m) {
    settled = true;
    m.trail(new Settled(this));
    commit(m, expression);
  }

  private record Settled(UnboundTime time) implements Reversible {
    @Override
    public void undo() {
      time.settled = false;
    }
  }

  private record Split(UnboundTime time) implements Reversible {
    @Override
    public void undo() {
      time.split = false;
    }
  }

  @Override
  public void undo() {
    if (!gone) {
      gone = true;
      all.forget(this);
    }
  }

  @Override
  public boolean isYoungerThan(long boundary) {
    return gone;
  }

  @Override
  protected void discarded(Machine m, @Nullable PrologError error) {
    if (!gone) {
      undo();
      commit(m, expression);
      for (Term dependent : dependents) {
        commit(m, dependent);
      }
    }
  }

  /** Binding a time that is tied to an earlier one, or to a clause's point, would cut that too. */
  private void commit(Machine m, Term time) {
    List<UnboundTime> earlier = all.connectedWith(time);
    if (!earlier.isEmpty()) {
      List<Term> waiting = earlier.get(0).dependents;
      waiting.add(time);
      m.trail(new Waiting(waiting));
    } else if (all.pointsConnectedWith(time, true).isEmpty()) {
      Stretches.bindToFirst(m, time);
    }
  }

  private record Waiting(List<Term> dependents) implements Reversible {
    @Override
    public void undo() {
      dependents.remove(dependents.size() - 1);
    }
  }
}
