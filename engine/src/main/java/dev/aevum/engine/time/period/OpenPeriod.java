package dev.aevum.engine.time.period;

import dev.aevum.engine.time.solver.Ends;
import dev.aevum.runtime.constraint.Attribute;
import dev.aevum.runtime.constraint.Constrained;
import dev.aevum.runtime.constraint.Residuals;
import dev.aevum.runtime.machine.Frame;
import dev.aevum.runtime.machine.Machine;
import dev.aevum.runtime.term.Functor;
import dev.aevum.runtime.term.Subterms;
import dev.aevum.runtime.term.Term;
import dev.aevum.runtime.term.Var;
import dev.aevum.runtime.time.Time;
import dev.aevum.runtime.timeline.Timeline;
import org.jspecify.annotations.Nullable;

/**
 * The period of a head {@code th [A, Z]} whose ends the body works out.
 *
 * @param clause what an error calls the clause
 */
public record OpenPeriod(Ends ends, Time time, Term clause) {
  /**
   * Posts that the period has a point in common with the time. It prunes; {@link #leave} decides.
   */
  public boolean enter(Machine m) {
    return ends.isKnown()
        ? restrict(m)
        : restrictByKnownEnd(m) && ends.meets(m, time.start(), time.end());
  }

  private boolean restrict(Machine m) {
    long start = ends.earliest(m);
    long end = ends.latest(m);
    return start <= end && time.restrict(m, start, end);
  }

  private boolean restrictByKnownEnd(Machine m) {
    return (!Subterms.isGround(ends.start()) || time.restrict(m, ends.earliest(m), Timeline.INF))
        && (!Subterms.isGround(ends.end()) || time.restrict(m, Timeline.BEGINNING, ends.latest(m)));
  }

  /** At the end of the clause, and before a cut: narrows the time to what the ends allow. */
  public @Nullable Frame leave(Machine m, Term head) {
    if (ends.isKnown() || time.start() == time.end()) {
      return Frame.of(enter(m));
    }
    Var point = m.newVar();
    return enter(m) && new Ends(point, point).liesWithin(m, ends)
        ? new OpenPoint(point, time, clause).leave(m, head)
        : null;
  }

  /**
   * Before a goal that may commit to its first solution, at a point. It has to see that the period
   * holds the point. Ends that it binds are checked as it does; ends under constraints need the
   * point as a value.
   */
  public @Nullable Frame guard(Machine m) {
    if (ends.isKnown()) {
      return Frame.of(restrict(m));
    }
    Term both = Functor.MINUS.apply(ends.start(), ends.end());
    boolean constrained = false;
    for (Var variable : Subterms.variables(both)) {
      constrained |= !Residuals.of(m, variable).isEmpty();
    }
    if (constrained) {
      Var point = m.newVar();
      return enter(m) && new Ends(point, point).liesWithin(m, ends)
          ? new OpenPoint(point, time, clause).step(m)
          : null;
    }
    for (Var variable : Subterms.variables(both)) {
      Constrained.of(m, variable).add(m, new Watch(this));
    }
    return Frame.of(restrictByKnownEnd(m));
  }

  private static final class Watch extends Attribute {
    private final OpenPeriod period;

    Watch(OpenPeriod period) {
      this.period = period;
    }

    @Override
    protected boolean bound(Machine m, Term value) {
      for (Var variable : Subterms.variables(value)) {
        Constrained.of(m, variable).add(m, this);
      }
      return period.restrictByKnownEnd(m);
    }

    @Override
    protected void addResiduals(Machine m, Var variable, Residuals residuals) {
      // The end of the clause posts the constraint itself, if the variable is still unbound then.
    }
  }
}
