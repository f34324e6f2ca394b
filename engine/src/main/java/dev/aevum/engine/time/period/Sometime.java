package dev.aevum.engine.time.period;

import dev.aevum.engine.time.solver.Ends;
import dev.aevum.engine.time.solver.Window;
import dev.aevum.runtime.machine.DependencyBits;
import dev.aevum.runtime.machine.Machine;
import dev.aevum.runtime.term.Atom;
import dev.aevum.runtime.term.Compound;
import dev.aevum.runtime.term.Functor;
import dev.aevum.runtime.term.Int;
import dev.aevum.runtime.term.Term;
import dev.aevum.runtime.term.Var;
import dev.aevum.runtime.term.Variant;
import dev.aevum.runtime.time.Annotation;
import dev.aevum.runtime.time.PeriodSet;
import dev.aevum.runtime.time.Time;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * {@code G in [A, Z]}. A derivation that holds at any point is an answer. One that uses an {@code
 * in} clause is an answer once such derivations cover that clause's period.
 */
public final class Sometime extends AnnotatedCall {
  private static final Functor WITNESS = Functor.of("witness", 3);

  private final Window period;
  private final Map<Variant, PeriodSet> partial = new HashMap<>();

  public Sometime(Machine m, Term subject, Window period) {
    super(m, subject, period.earliest(m), period.latest(m));
    this.period = period;
  }

  /** Starts an {@code in} clause. It applies only under this annotation, and only one does. */
  public static boolean enterClause(Machine m, Term identity, Ends clause, Time time) {
    if (!time.isPeriod()) {
      Shift.probeIndefinite(m, clause, time);
    } else if (AnnotatedCall.of(time) == null) {
      m.consulted |= DependencyBits.INDEFINITE_CLAUSE;
    } else if (takesClause(time)) {
      Objects.requireNonNull(AnnotatedCall.of(time)).witness(m, identity);
      return true;
    }
    return false;
  }

  /** Whether an {@code in} clause could apply over a period. */
  static boolean takesClause(Time time) {
    return time.owner() instanceof Sometime call
        && call.witness() == null
        && !call.isInsideDefiniteGoal()
        && !time.isCounted();
  }

  /** Posts that the period of the clause lies within the one asked about. */
  public static boolean boundClause(Machine m, Ends clause, Time time) {
    AnnotatedCall call = Objects.requireNonNull(AnnotatedCall.of(time));
    return clause.liesWithin(m, call.from, call.to);
  }

  /** Ends the body of the clause: from here on, the rest of the goal matters only in its period. */
  public static boolean leaveClause(Machine m, Term identity, Ends clause, Time time) {
    Objects.requireNonNull(AnnotatedCall.of(time))
        .witness(m, WITNESS.apply(identity, clause.start(), clause.end()));
    return boundClause(m, clause, time) && time.restrict(m, clause.earliest(m), clause.latest(m));
  }

  @Override
  public boolean derived(Machine m) {
    if (mustBeGathered(m)) {
      gather(m);
      return false;
    }
    Term point = tie();
    if (point != null && !new Ends(point, point).liesWithin(m, time.start(), time.end())) {
      return false;
    }
    if (!(witness() instanceof Compound used)) {
      return point == null
          ? period.meets(m, time.start(), time.end())
          : period.contains(m, new Ends(point, point));
    }
    Ends clause = new Ends(used.arg(1), used.arg(2));
    boolean covered =
        clause.isKnown()
            ? covers(m, used, clause.earliest(m), clause.latest(m))
            : clause.liesWithin(m, time.start(), time.end());
    return covered && period.contains(m, clause);
  }

  private boolean covers(Machine m, Term used, long start, long end) {
    if (time.start() <= start && end <= time.end()) {
      return true;
    }
    Variant key = new Variant(Functor.MINUS.apply(used, Int.of(number(m))));
    partial.putIfAbsent(key, new PeriodSet());
    PeriodSet held = partial.get(key);
    boolean before = held.covers(start, end);
    held.add(time.start(), time.end());
    return !before && held.covers(start, end);
  }

  @Override
  boolean accept(Machine m, long start, long end) {
    return period.meets(m, start, end);
  }

  /** The goals that an answer delays all run at one point, which is not known yet. */
  @Override
  Term dated(Machine m, Term constraints, long start, long end) {
    Var point = m.newVar();
    Ends shared = new Ends(point, point);
    return shared.startsWithin(m, start, end) && period.contains(m, shared)
        ? KeptConstraints.annotated(m, constraints, Annotation.AT, point)
        : Atom.FAIL;
  }

  @Override
  @Nullable Annotation asked() {
    return period.isKnown() ? Annotation.IN : null;
  }

  @Override
  boolean keepsTies() {
    return !(period instanceof SlidingWindow);
  }
}
