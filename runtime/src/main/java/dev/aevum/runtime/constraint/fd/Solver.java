package dev.aevum.runtime.constraint.fd;

import dev.aevum.runtime.constraint.Constrained;
import dev.aevum.runtime.machine.Machine;
import dev.aevum.runtime.term.Term;
import dev.aevum.runtime.term.Var;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The propagation loop of one machine. Each use is {@link #begin}, then changes and postings, then
 * {@link #propagate}. Prolog variables are bound only at the fixed point, so whatever their other
 * attributes do, even using this solver, finds it at rest.
 */
public final class Solver {
  /** The number of runs after which a propagation is suspected of going round a cycle. */
  private static final int PATIENCE = 512;

  private static final int USES_BETWEEN_RENEWALS = 1 << 12;

  /** Posts a residual goal again, after one of its variables has changed beyond its domain. */
  public interface Goals {
    boolean post(Machine m, Term goal);
  }

  public final Machine m;
  final Goals goals;
  private final Agenda cheap = new Agenda();
  private final Agenda costly = new Agenda();
  private final List<IntVar> retyped = new ArrayList<>();

  /** Fixed variables: those below the base belong to an outer use that is binding them. */
  private IntVar[] fixed = new IntVar[32];

  private int base;
  private int announced;
  private int top;
  private int uses;
  private boolean failed;
  private boolean hasPoints;
  private @Nullable Term source;

  public Solver(Machine m, Goals goals) {
    this.m = m;
    this.goals = goals;
  }

  /** Forgets what a failure or an error left undone. */
  public Solver begin() {
    cheap.clear();
    costly.clear();
    if (hasPoints) {
      retyped.clear();
    }
    if (++uses % USES_BETWEEN_RENEWALS == 0) {
      cheap.renew();
      costly.renew();
      fixed = Arrays.copyOf(Arrays.copyOf(fixed, base), base + 32);
    }
    announced = base;
    top = base;
    failed = false;
    source = null;
    return this;
  }

  /** The solver's variable for an unbound one, if it has one. */
  public static @Nullable IntVar find(Term term) {
    FdAttribute attribute =
        term instanceof Constrained constrained ? constrained.get(FdAttribute.class) : null;
    return attribute == null ? null : attribute.variable;
  }

  /** The solver's variable for an unbound one. A new one is unbounded. */
  public IntVar variable(Var unbound) {
    Constrained constrained = Constrained.of(m, (Var) unbound.deref());
    IntVar variable = find(constrained);
    if (variable == null) {
      variable = new IntVar(this, constrained, Bounds.INF, Bounds.SUP);
      constrained.add(m, new FdAttribute(variable));
    }
    return variable;
  }

  /** A variable for an intermediate result. */
  public IntVar auxiliary(long min, long max) {
    return new IntVar(this, null, min, max);
  }

  public IntVar constant(long value) {
    if (!Bounds.isFinite(value)) {
      throw Bounds.overflow();
    }
    return auxiliary(value, value);
  }

  /** Names the goal that answers show for the propagators that are posted next. */
  public void describe(@Nullable Term goal) {
    source = goal;
  }

  public boolean isDescribed() {
    return source != null;
  }

  /** Notes the outcome of a change, so that {@link #propagate} fails if any has. */
  public boolean require(boolean consistent) {
    failed |= !consistent;
    return !failed;
  }

  /** Adds a propagator and runs it once; as with {@link #require}, a failure is remembered. */
  public boolean post(Propagator propagator) {
    if (failed || (hasPoints && !require(propagator.inferKinds()))) {
      return false;
    }
    propagator.source = source;
    propagator.subscribe();
    if (propagator.isDifference() && !require(propagator.implyDifferences())) {
      return false;
    }
    return require(propagator.idempotent ? runUndisturbed(propagator) : propagator.propagate());
  }

  /** Runs to the fixed point, and binds the variables that have one value left. */
  public boolean propagate() {
    return !failed && settle() && (top == base || bindFixed());
  }

  private boolean settle() {
    long runs = 0;
    long alarm = PATIENCE;
    while (true) {
      if (hasPoints && !inferKinds()) {
        return false;
      }
      while (announced < top) {
        if (!announce(fixed[announced++])) {
          return false;
        }
      }
      if (cheap.isEmpty() && costly.isEmpty()) {
        return true;
      }
      Propagator next = cheap.isEmpty() ? costly.remove() : cheap.remove();
      next.queued = false;
      if (next.retired) {
        continue;
      }
      m.tick();
      if (++runs >= alarm) {
        alarm = runs > alarm + alarm / 4 ? 4 * alarm : alarm;
        if (!next.implyDifferences()) {
          return false;
        }
      }
      if (!(next.idempotent ? runUndisturbed(next) : next.propagate())) {
        return false;
      }
    }
  }

  private boolean runUndisturbed(Propagator propagator) {
    propagator.queued = true;
    try {
      return propagator.propagate();
    } finally {
      propagator.queued = false;
    }
  }

  private boolean announce(IntVar variable) {
    Propagator[] watchers = variable.onFixed.items;
    m.tick();
    for (int i = 0, size = variable.onFixed.size; i < size; i++) {
      if (!watchers[i].retired && !watchers[i].fixed(variable)) {
        return false;
      }
    }
    return true;
  }

  private boolean inferKinds() {
    while (!retyped.isEmpty()) {
      m.tick();
      for (Propagator propagator : retyped.remove(retyped.size() - 1).propagators()) {
        if (!propagator.inferKinds()) {
          return false;
        }
      }
    }
    return true;
  }

  private boolean bindFixed() {
    int from = base;
    int to = top;
    base = to;
    try {
      for (int i = from; i < to; i++) {
        IntVar variable = fixed[i];
        Var unbound = variable.unbound();
        if (unbound != null && !m.bind(unbound, variable.show(variable.min()))) {
          return false;
        }
      }
      return true;
    } finally {
      base = from;
      announced = from;
      top = from;
    }
  }

  void boundsChanged(IntVar variable) {
    if (variable.isFixed()) {
      if (top == fixed.length) {
        fixed = Arrays.copyOf(fixed, 2 * top);
      }
      fixed[top++] = variable;
    }
    schedule(variable.onBounds);
    schedule(variable.onDomain);
  }

  void holeMade(IntVar variable) {
    schedule(variable.onDomain);
  }

  void kindChanged(IntVar variable) {
    hasPoints |= Kinds.calendar(variable) != null;
    if (hasPoints && variable.isWatched()) {
      retyped.add(variable);
    }
  }

  private void schedule(Watchers watchers) {
    for (int i = 0; i < watchers.size; i++) {
      Propagator propagator = watchers.items[i];
      if (!propagator.queued && !propagator.retired) {
        propagator.queued = true;
        (propagator.costly ? costly : cheap).add(propagator);
      }
    }
  }
}
