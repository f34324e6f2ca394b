package dev.aevum.runtime.constraint.fd.search;

import dev.aevum.runtime.constraint.Constrained;
import dev.aevum.runtime.constraint.Residuals;
import dev.aevum.runtime.constraint.fd.Bounds;
import dev.aevum.runtime.constraint.fd.Domain;
import dev.aevum.runtime.constraint.fd.IntVar;
import dev.aevum.runtime.constraint.fd.Propagator;
import dev.aevum.runtime.constraint.fd.Solver;
import dev.aevum.runtime.constraint.fd.linear.NotEqual;
import dev.aevum.runtime.term.Atom;
import dev.aevum.runtime.term.Compound;
import dev.aevum.runtime.term.Functor;
import dev.aevum.runtime.term.Int;
import dev.aevum.runtime.term.PrologError;
import dev.aevum.runtime.term.StandardOrder;
import dev.aevum.runtime.term.Subterms;
import dev.aevum.runtime.term.Term;
import dev.aevum.runtime.timeline.Timeline;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * The values that one variable has in the solutions of all that constrains it. Among differences
 * over domains without holes, propagation has already found them. Anything else is split into cases
 * until only that is left.
 */
public final class Projection {
  private static final Functor DIF = Functor.of("dif", 2);

  private final IntVar target;
  private final Solver solver;
  private final List<IntVar> component = new ArrayList<>();

  /** The variables that goals outside the solver wait for. */
  private final List<IntVar> awaited = new ArrayList<>();

  /** The runs found so far, by their starts. They do not touch. */
  private final NavigableMap<Long, Long> found = new TreeMap<>();

  private Projection(IntVar target) {
    this.target = target;
    solver = target.solver();
  }

  /** Null if finding them would be endless. The caller undoes what this changes. */
  public static @Nullable Domain onto(IntVar target) {
    if (!target.isWatched() && !hasOtherAttributes(target)) {
      return target.domain();
    }
    Projection projection = new Projection(target);
    if (projection.gather() && !projection.explore()) {
      return null;
    }
    Domain.Builder values = new Domain.Builder();
    for (Map.Entry<Long, Long> run : projection.found.entrySet()) {
      values.add(run.getKey(), run.getValue());
    }
    return values.build();
  }

  private static boolean hasOtherAttributes(IntVar variable) {
    return variable.unbound() instanceof Constrained constrained
        && constrained.attributeCount() > 1;
  }

  /** Finds the variables that matter; false if they have no solution. */
  private boolean gather() {
    Set<IntVar> seen = new HashSet<>(List.of(target));
    component.add(target);
    solver.begin();
    for (int i = 0; i < component.size(); i++) {
      IntVar next = component.get(i);
      for (Propagator propagator : next.propagators()) {
        for (IntVar other : propagator.variables()) {
          if (!other.isFixed() && seen.add(other)) {
            component.add(other);
          }
        }
      }
      if (hasOtherAttributes(next)) {
        heedOtherGoals(next);
      }
    }
    return solver.propagate();
  }

  /** A {@code dif/2} with a value is a hole; any other waiting goal needs the values tried. */
  private void heedOtherGoals(IntVar variable) {
    Term self = variable.term();
    for (Term goal : Residuals.of(solver.m, self)) {
      if (!(goal instanceof Compound waiting) || !Subterms.variables(goal).contains(self)) {
        continue;
      }
      String name = waiting.functor.name.name;
      Term other = waiting.functor != DIF ? goal : waiting.arg(waiting.arg(0) == self ? 1 : 0);
      if (waiting.functor == DIF && Subterms.isGround(other)) {
        solver.require(variable.remove(valueOf(variable, other)));
      } else if (Set.of("dif", "freeze", "when", "{}").contains(name)) {
        awaited.add(variable);
      }
    }
  }

  /** The value that a variable shows as a term, or {@link Bounds#SUP} if there is none. */
  private static long valueOf(IntVar variable, Term term) {
    Timeline timeline = variable.timeline();
    try {
      long value = timeline != null ? timeline.first(term) : term instanceof Int n ? n.value : 0;
      return StandardOrder.identical(variable.show(value), term) ? value : Bounds.SUP;
    } catch (PrologError notAPoint) {
      return Bounds.SUP;
    }
  }

  /** Adds the values of the present case; false if that would be endless. */
  private boolean explore() {
    solver.m.tick();
    Map.Entry<Long, Long> known = found.floorEntry(target.min());
    if (known != null && known.getValue() >= target.max()) {
      return true;
    }
    List<IntVar> entangled = new ArrayList<>(awaited);
    IntVar holed = null;
    for (IntVar variable : component) {
      List<Propagator> propagators = variable.propagators();
      for (Propagator propagator : propagators) {
        if (propagator instanceof NotEqual distinct) {
          return order(distinct, true) && order(distinct, false);
        }
        if (!propagator.isDifference()) {
          entangled.add(variable);
        }
      }
      if (variable != target && !propagators.isEmpty() && variable.hasHoles()) {
        holed = variable;
      }
    }
    IntVar narrowest = null;
    for (IntVar variable : entangled) {
      if (!variable.isFixed() && (narrowest == null || variable.size() < narrowest.size())) {
        narrowest = variable;
      }
    }
    if (narrowest != null) {
      long middle = (narrowest.min() >> 1) + (narrowest.max() >> 1);
      return narrowest.isBounded() && split(narrowest, Math.max(middle, narrowest.min()));
    }
    if (holed != null) {
      Domain domain = holed.domain();
      return split(holed, domain.end(domain.runs() / 2 - 1));
    }
    if (solver.m.canUnify(Atom.TRUE, Atom.TRUE)) {
      record(target.domain());
    }
    return true;
  }

  private boolean split(IntVar variable, long last) {
    return within(variable, Bounds.INF, last) && within(variable, last + 1, Bounds.SUP);
  }

  private boolean within(IntVar variable, long from, long to) {
    int choice = solver.m.reserve();
    solver.begin();
    boolean finite = !variable.setRange(from, to) || !solver.propagate() || explore();
    solver.m.backtrack(choice);
    return finite;
  }

  private boolean order(NotEqual distinct, boolean below) {
    int choice = solver.m.reserve();
    solver.begin();
    boolean finite = !distinct.decide(below) || !solver.propagate() || explore();
    solver.m.backtrack(choice);
    return finite;
  }

  private void record(Domain values) {
    for (int run = 0; run < values.runs(); run++) {
      long from = values.start(run);
      long to = values.end(run);
      Map.Entry<Long, Long> near = found.floorEntry(Bounds.add(to, 1));
      while (near != null && near.getValue() >= Bounds.add(from, -1)) {
        from = Math.min(from, near.getKey());
        to = Math.max(to, near.getValue());
        found.remove(near.getKey());
        near = found.floorEntry(Bounds.add(to, 1));
      }
      found.put(from, to);
    }
  }
}
