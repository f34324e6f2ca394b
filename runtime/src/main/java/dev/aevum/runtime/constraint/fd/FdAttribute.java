package dev.aevum.runtime.constraint.fd;

import dev.aevum.runtime.constraint.Attribute;
import dev.aevum.runtime.constraint.Constrained;
import dev.aevum.runtime.constraint.Residuals;
import dev.aevum.runtime.machine.Machine;
import dev.aevum.runtime.term.Atom;
import dev.aevum.runtime.term.Functor;
import dev.aevum.runtime.term.Int;
import dev.aevum.runtime.term.Numeric;
import dev.aevum.runtime.term.PrologError;
import dev.aevum.runtime.term.StandardOrder;
import dev.aevum.runtime.term.Subterms;
import dev.aevum.runtime.term.Term;
import dev.aevum.runtime.term.Var;
import dev.aevum.runtime.timeline.Timeline;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Ties a Prolog variable to its variable in the solver. */
final class FdAttribute extends Attribute {
  private static final Functor IN = Functor.of("in", 2);

  final IntVar variable;

  FdAttribute(IntVar variable) {
    this.variable = variable;
  }

  @Override
  protected boolean bound(Machine m, Term value) {
    if (value instanceof Int number && Kinds.calendar(variable) == null) {
      if (variable.isFixed()) {
        return variable.min() == number.value;
      }
      if (Bounds.isFinite(number.value)) {
        Solver solver = variable.solver.begin();
        Kinds.suggestInteger(variable);
        return variable.assign(number.value) && solver.propagate();
      }
    }
    if (value instanceof Constrained other) {
      return merge(m, other);
    }
    if (value == Atom.INF) {
      return variable.max() == Bounds.SUP && repost(m, Alias.propagatorsThrough(variable));
    }
    if (value instanceof Numeric huge && huge.isInteger() && Kinds.calendar(variable) == null) {
      return variable.contains(Bounds.of(huge.numerator()))
          && repost(m, Alias.propagatorsThrough(variable));
    }
    return boundToPoint(m, value);
  }

  private boolean boundToPoint(Machine m, Term value) {
    Timeline timeline = variable.timeline();
    if (timeline == null && Subterms.isGround(value)) {
      timeline = value.has(Functor.COMMA) ? Timeline.of(m) : Timeline.needed(value);
    }
    if (timeline == null) {
      return false;
    }
    Solver solver = variable.solver.begin();
    long point;
    try {
      point = timeline.first(value);
      if (!StandardOrder.identical(timeline.term(point), value)
          || (variable.isWatched() && !variable.contains(point))) {
        return false;
      }
      if (!variable.isWatched()) {
        Kinds.makePoint(variable, timeline);
      }
    } catch (PrologError notAPoint) {
      return false;
    }
    return Kinds.makePoint(variable, timeline) && variable.assign(point) && solver.propagate();
  }

  private boolean merge(Machine m, Constrained target) {
    IntVar other = Solver.find(target);
    if (other == null) {
      target.add(m, this);
      return true;
    }
    Timeline timeline = variable.timeline() != null ? variable.timeline() : other.timeline();
    if (other.timeline() != null && other.timeline() != timeline) {
      return false;
    }
    Solver solver = variable.solver.begin();
    if (timeline != null) {
      Kinds.makePoint(variable, timeline);
      Kinds.makePoint(other, timeline);
    } else if (variable.kind() == IntVar.INTEGER) {
      Kinds.suggestInteger(other);
    }
    if (!variable.isWatched()) {
      return other.restrict(variable, 0) && solver.propagate();
    }
    // A linear constraint that now has one variable twice is stronger when it is posted afresh.
    List<Propagator> doubled = new ArrayList<>();
    for (Propagator propagator : Alias.propagatorsThrough(variable)) {
      if (!(propagator instanceof Alias) && occurrences(target, propagator) > 1) {
        if (!propagator.admitsAliases()) {
          return false;
        }
        if (propagator.source == null) {
          doubled.add(propagator);
        }
      }
    }
    return solver.post(new Alias(variable, other)) && solver.propagate() && repost(m, doubled);
  }

  private static int occurrences(Var wanted, Propagator propagator) {
    int count = 0;
    for (IntVar each : propagator.variables) {
      count += each.unbound() == wanted ? 1 : 0;
    }
    return count;
  }

  private boolean repost(Machine m, Collection<Propagator> propagators) {
    Set<Term> goals = new LinkedHashSet<>();
    for (Propagator propagator : propagators) {
      if (!propagator.retired && !(propagator instanceof Alias)) {
        goals.add(propagator.goal());
      }
      propagator.retire();
    }
    for (Term goal : goals) {
      if (!variable.solver.goals.post(m, goal)) {
        return false;
      }
    }
    return true;
  }

  @Override
  protected void addResiduals(Machine m, Var unbound, Residuals residuals) {
    Set<Propagator> propagators = Alias.propagatorsThrough(variable);
    if (variable.min() != Bounds.INF
        || variable.max() != Bounds.SUP
        || variable.hasHoles()
        || propagators.isEmpty()) {
      residuals.add(IN.apply(unbound, DomainTerms.of(variable)));
    }
    for (Propagator propagator : propagators) {
      if (!(propagator instanceof Alias)
          && residuals.isNew(propagator.source != null ? propagator.source : propagator)) {
        residuals.add(propagator.goal());
      }
    }
  }
}
