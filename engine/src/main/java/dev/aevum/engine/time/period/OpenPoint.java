package dev.aevum.engine.time.period;

import dev.aevum.engine.time.solver.Ends;
import dev.aevum.engine.time.solver.Stretches;
import dev.aevum.engine.time.solver.TimeSolvers;
import dev.aevum.runtime.constraint.Residuals;
import dev.aevum.runtime.machine.Frame;
import dev.aevum.runtime.machine.Machine;
import dev.aevum.runtime.machine.Solutions;
import dev.aevum.runtime.term.Errors;
import dev.aevum.runtime.term.PrologError;
import dev.aevum.runtime.term.Subterms;
import dev.aevum.runtime.term.Term;
import dev.aevum.runtime.time.Runs;
import dev.aevum.runtime.time.Time;
import dev.aevum.runtime.timeline.Timeline;
import org.jspecify.annotations.Nullable;

/**
 * An expression that stands for the point at which a clause runs: the T of a head {@code at T}, or
 * of {@code now(T)}. Over a period it stays a constrained variable for as long as nothing needs its
 * value.
 *
 * @param clause what an error calls the clause
 */
public record OpenPoint(Term expression, Time time, Term clause) {
  /**
   * Posts that the expression is a point of the time, and narrows the time to its bounds. At a
   * plain point that binds it.
   */
  public boolean enter(Machine m) {
    Ends point = new Ends(expression, expression);
    if (point.isKnown()) {
      long start = point.earliest(m);
      return start != Timeline.INF && time.restrict(m, start, point.latest(m));
    }
    if (time.start() == time.end()) {
      return point.startsWithin(m, time.start(), time.end());
    }
    time.loseExactness();
    return point.startsWithin(m, time.start(), time.end())
        && time.narrow(m, point.earliest(m), point.latest(m));
  }

  /** As {@link #enter}, before goals of the clause that may see the unbound expression. */
  public boolean open(Machine m) {
    if (!enter(m)) {
      return false;
    }
    UnboundTimes.addPoint(m, this, false);
    return true;
  }

  /** At a point, binds the expression to it, and lowers the horizon to it. */
  boolean pin(Machine m) {
    if (time.isPeriod() || Subterms.isGround(expression)) {
      return true;
    }
    if (isEndless(m)) {
      throw endless(m, clause);
    }
    time.changesAt(time.start() + 1);
    return enter(m);
  }

  /** Whether the expression may take endlessly many points of the time. */
  public boolean isEndless(Machine m) {
    long last = Math.min(time.end(), new Ends(expression, expression).latest(m));
    return Stretches.size(m, time.start(), last) == Timeline.INF;
  }

  /** Before a goal that needs the values of some variables: steps if they depend on the point. */
  public @Nullable Frame expose(Machine m, Term variables) {
    if (Subterms.isGround(expression)) {
      return Frame.of(enter(m));
    }
    // An unbound time such as the S in S #=< T has guards of its own, which leave the point open.
    Term others = m.hasUnboundTime ? UnboundTimes.of(m).without(variables, expression) : variables;
    return Residuals.connects(m, expression, others) ? step(m) : Frame.TRUE;
  }

  /** At the end of the clause: narrows the time to the points that the constraints allow. */
  public @Nullable Frame leave(Machine m, Term head) {
    AnnotatedCall call = AnnotatedCall.of(time);
    boolean canTie =
        time.isPeriod()
            && !time.isCounted()
            && call != null
            && (Timeline.of(m).isDense() || (call.keepsTies() && time.end() == Timeline.INF));
    if (call != null
        && canTie
        && !Subterms.isGround(expression)
        && Residuals.connects(m, expression, head)) {
      if (!enter(m)) {
        return null;
      }
      if (Timeline.of(m).isDense() || new Ends(expression, expression).latest(m) == Timeline.INF) {
        return Frame.of(call.tie(m, expression));
      }
    }
    return resolve(m, head);
  }

  /** Narrows the time, point by point if the answer depends on the point. */
  @Nullable Frame resolve(Machine m, Term answer) {
    if (!enter(m)) {
      return null;
    }
    if (Subterms.isGround(expression)) {
      return Frame.of(enter(m));
    }
    if (Residuals.connects(m, expression, answer)) {
      return step(m);
    }
    UnboundTimes.addPoint(m, this, true);
    return Solutions.start(new Runs(time, runs(m)), m);
  }

  /** Binds the expression to each point of the time in turn. */
  public @Nullable Frame step(Machine m) {
    if (time.start() == time.end() || Subterms.isGround(expression)) {
      return Frame.of(enter(m));
    }
    if (!Ends.isFree(expression) && !enter(m)) {
      return null;
    }
    long[] runs = runs(m);
    if (runs.length == 0 || !time.admits(runs[0], runs[runs.length - 1])) {
      return null;
    }
    long[] steps = time.isPeriod() ? runs : new long[] {time.start(), runs[1]};
    for (int i = 0; i < steps.length; i += 2) {
      if (steps[i + 1] == Timeline.INF || (Timeline.of(m).isDense() && steps[i] != steps[i + 1])) {
        throw endless(m, clause);
      }
    }
    return Solutions.start(
        new Steps(time.isPeriod() ? steps : new long[] {time.start(), time.start()}), m);
  }

  private long[] runs(Machine m) {
    if (Ends.isFree(expression)) {
      return new long[] {time.start(), time.end()};
    }
    if (Subterms.isGround(expression)) {
      long point = Timeline.of(m).first(expression);
      return new long[] {point, point};
    }
    long[] runs = TimeSolvers.of(Timeline.of(m)).project(m, expression);
    if (runs == null) {
      throw endless(m, clause);
    }
    return runs;
  }

  static PrologError endless(Machine m, Term clause) {
    String advice =
        Timeline.of(m).isDense()
            ? "and a dense period has no next point; ask at a point, or state it as a constraint in {}"
            : "and the period has no end; ask within a window, as in timeline(Goal, [From, To], Period)";
    return Errors.domain(
        "bounded_period", clause, clause + " needs the point in time as a value, " + advice);
  }

  private final class Steps extends Solutions {
    private final long[] runs;
    private int run;
    private long point;

    Steps(long[] runs) {
      this.runs = runs;
      point = runs[0];
    }

    @Override
    protected boolean hasNext() {
      return run < runs.length;
    }

    @Override
    protected boolean tryNext(Machine m) {
      long here = point++;
      if (here == runs[run + 1]) {
        run += 2;
        point = hasNext() ? runs[run] : point;
      }
      return time.restrict(m, here, here)
          && new Ends(expression, expression).startsWithin(m, here, here);
    }
  }

  /** Refuses to go on where a result keeps changing, and nothing has set an end to the time. */
  public static void requireEnd(Machine m, Time time, Term clause) {
    if (time.end() == Timeline.INF) {
      throw endless(m, clause);
    }
  }
}
