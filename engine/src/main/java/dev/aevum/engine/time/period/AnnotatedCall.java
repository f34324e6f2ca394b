package dev.aevum.engine.time.period;

import dev.aevum.engine.goal.Catcher;
import dev.aevum.engine.goal.Closure;
import dev.aevum.engine.goal.Goals;
import dev.aevum.engine.time.join.AnswerPeriods;
import dev.aevum.engine.time.join.Joins;
import dev.aevum.engine.time.solver.Ends;
import dev.aevum.engine.time.solver.TimeSolvers;
import dev.aevum.runtime.context.Context;
import dev.aevum.runtime.machine.DependencyBits;
import dev.aevum.runtime.machine.Frame;
import dev.aevum.runtime.machine.Machine;
import dev.aevum.runtime.machine.Reversible;
import dev.aevum.runtime.machine.Solutions;
import dev.aevum.runtime.term.Atom;
import dev.aevum.runtime.term.Compound;
import dev.aevum.runtime.term.Cons;
import dev.aevum.runtime.term.Copier;
import dev.aevum.runtime.term.Opaque;
import dev.aevum.runtime.term.Term;
import dev.aevum.runtime.time.Annotation;
import dev.aevum.runtime.time.Sweep;
import dev.aevum.runtime.time.Time;
import dev.aevum.runtime.timeline.Timeline;
import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One evaluation of an annotated goal over a period. The goal runs once, each derivation narrows
 * {@link #time} to where it holds, and the call turns those derivations into answers: at once where
 * it can, and otherwise after the last, from their joined periods.
 */
public abstract class AnnotatedCall extends Opaque implements Time.Owner {
  final Time time;
  final long from;
  final long to;

  final DistinctAnswers bindings;
  private @Nullable AnswerPeriods gathered;

  /** The point from which the whole goal is swept, once a delayed goal has asked for that. */
  private @Nullable Time sweep;

  /** How many goals that take no {@code in} clause the derivation is inside. */
  private int definite;

  /** An expression for the point itself, when an answer of this derivation depends on it. */
  private @Nullable Term tie;

  /** The {@code in} clause that this derivation uses: its identity, or its identity and ends. */
  private @Nullable Term witness;

  AnnotatedCall(Machine m, Term subject, long from, long to) {
    this.from = from;
    this.to = to;
    time = Time.period(from, to, this);
    time.hold(Timeline.of(m));
    bindings = new DistinctAnswers(m, subject);
  }

  /** The call that a time belongs to, or null. */
  static @Nullable AnnotatedCall of(Time time) {
    return (AnnotatedCall) time.owner();
  }

  @Override
  public final boolean usesIndefiniteClause() {
    return witness != null;
  }

  @Override
  public final long influences(Time at) {
    return (at.isPeriod() && Sometime.takesClause(at) ? DependencyBits.INDEFINITE_CLAUSE : 0)
        | (asked() != null ? DependencyBits.ASKED_PERIOD : 0);
  }

  /** The time to run the goal at. */
  public final Time time() {
    return time;
  }

  /** Whether the period has a point. If not, the annotated goal fails. */
  public final boolean isPossible() {
    return from <= to;
  }

  /** Runs the goal, and succeeds once for each derivation. */
  public final @Nullable Frame derive(Machine m, int depth, Term goal, Context k, Context ck) {
    Closure again = new Closure(Compound.of("$derive_swept", this, goal), k, ck, time);
    return Catcher.call(m, depth, new Closure(goal, k, ck, time), this, again);
  }

  /** As {@link #derive}, after a {@link SweepWanted}. */
  public final @Nullable Frame deriveSwept(Machine m, Term goal, Context k, Context ck) {
    Time point = time.wholePoint(from, to);
    sweep = point;
    Frame stretches =
        Sweep.stretches(
            m,
            point,
            new Sweep.Step() {
              @Override
              public @Nullable Frame run(Machine machine, int depth, Time at) {
                return Goals.of(machine).call(machine, depth, goal, k, ck, at);
              }
            });
    return Sweep.leaveAfter(m, stretches, point, time);
  }

  /** Whether the derivation leaves goals delayed, which must get the period of their answer. */
  final boolean mustBeGathered(Machine m) {
    return sweep != null && KeptConstraints.delaysGoals(m, bindings.answer);
  }

  /** The number of the answer just derived. Keeping its delayed goals may narrow the time. */
  final int number(Machine m) {
    int number = bindings.number(m, sweep);
    if (sweep != null) {
      time.restrict(m, sweep.start(), sweep.end());
    }
    return number;
  }

  /** The constraints of an answer for a period, with the goals that they delay dated. */
  Term dated(Machine m, Term constraints, long start, long end) {
    Timeline timeline = Timeline.of(m);
    Term period = Cons.list(timeline.term(start), timeline.term(end));
    return KeptConstraints.annotated(m, constraints, Annotation.TH, period);
  }

  /** Binds an answer that has variables, and gives the goal for its constraints; null fails. */
  final @Nullable Term restore(Machine m, Term instance, long start, long end) {
    Term constraints = bindings.constraintsOf(instance);
    return !bindings.unifyValues(m, instance)
        ? null
        : KeptConstraints.hasDelayed(constraints) ? dated(m, constraints, start, end) : constraints;
  }

  /** Takes note of the derivation just found; true if it is to be an answer as it stands. */
  public abstract boolean derived(Machine m);

  /** Whether the answer just given is the last that there can be. */
  public boolean isSettled() {
    return false;
  }

  /** Applies one maximal period of an answer, whose bindings have been made; false to skip it. */
  abstract boolean accept(Machine m, long start, long end);

  /** The period that the annotation names, or null if it names none. */
  @Nullable Annotation asked() {
    return null;
  }

  /** Whether an answer also holds wherever a more general one does. */
  boolean joinsInstances() {
    return true;
  }

  /** Whether answers may stay constrained in terms of the point. */
  boolean keepsTies() {
    return false;
  }

  /** Keeps the derivation just found, to be joined with the others. */
  final void gather(Machine m) {
    int answer = number(m);
    gather(answer, time.start(), time.end());
  }

  final void gather(int answer, long start, long end) {
    if (gathered == null) {
      gathered = new AnswerPeriods();
    }
    gathered.add(answer, start, end);
  }

  final int gatheredCount() {
    return gathered == null ? 0 : gathered.size();
  }

  /** The gathered periods, each made maximal, by start. */
  final AnswerPeriods joined() {
    gathered = gathered == null ? new AnswerPeriods() : gathered.joined(bindings.size());
    return gathered;
  }

  /** The answers with variables that their maximal periods give, by start. */
  List<Joins.Joined> joinGeneral(Joins joins) {
    return joins.addedByStart();
  }

  /**
   * The gathered answers, by start. Each unifies a term with the goal that posts its constraints.
   */
  public @Nullable Solutions remaining(Machine m, Term constraints) {
    if (gathered == null || !m.unify(constraints, bindings.constraints())) {
      return null;
    }
    AnswerPeriods periods = joined();
    return bindings.areAllGround() || !joinsInstances() ? asGathered(periods) : general(m, periods);
  }

  /** One answer for each of some periods. */
  final Solutions asGathered(AnswerPeriods periods) {
    return new Solutions() {
      private int next;

      @Override
      protected boolean hasNext() {
        return next < periods.size();
      }

      @Override
      protected boolean tryNext(Machine m) {
        int index = next++;
        return bindings.areAllGround()
            ? bindings.restore(m, periods.answer(index))
                && accept(m, periods.start(index), periods.end(index))
            : give(
                m, bindings.term(periods.answer(index)), periods.start(index), periods.end(index));
      }
    };
  }

  private Solutions general(Machine m, AnswerPeriods periods) {
    Joins joins = new Joins(m);
    for (int index = 0; index < periods.size(); index++) {
      joins.add(bindings.term(periods.answer(index)), periods.start(index), periods.end(index));
    }
    Iterator<Joins.Joined> joined = joinGeneral(joins).iterator();
    return new Solutions() {
      @Override
      protected boolean hasNext() {
        return joined.hasNext();
      }

      @Override
      protected boolean tryNext(Machine machine) {
        Joins.Joined next = joined.next();
        return give(machine, next.term().term(), next.start(), next.end());
      }
    };
  }

  private boolean give(Machine m, Term answer, long start, long end) {
    Term constraints = restore(m, Copier.copy(answer, m), start, end);
    return constraints != null
        && m.unify(bindings.constraints(), constraints)
        && accept(m, start, end);
  }

  /**
   * Narrows the derivation to the points that its tie allows, if the answer cannot keep the tie.
   */
  public final @Nullable Frame untie(Machine m) {
    return tie == null || keepsTies()
        ? Frame.TRUE
        : new OpenPoint(tie, time, Atom.of("the goal")).resolve(m, bindings.answer);
  }

  final @Nullable Term tie() {
    return tie;
  }

  /** Says that an expression is the point at which this derivation holds, until backtracking. */
  final boolean tie(Machine m, Term point) {
    if (tie != null) {
      Ends known = new Ends(tie, tie);
      Ends other = new Ends(point, point);
      return known.isKnown() || other.isKnown()
          ? other.liesWithin(m, known)
          : TimeSolvers.of(Timeline.of(m)).same(m, tie, point);
    }
    remember(m);
    tie = point;
    return true;
  }

  final @Nullable Term witness() {
    return witness;
  }

  final void witness(Machine m, Term clause) {
    remember(m);
    witness = clause;
  }

  /** Enters (1) or leaves (-1) a goal that only inherits the time, but was written with its own. */
  public static void nestDefinite(Machine m, int change, Time time) {
    AnnotatedCall call = of(time);
    if (call instanceof Sometime) {
      call.remember(m);
      call.definite += change;
    }
  }

  final boolean isInsideDefiniteGoal() {
    return definite > 0;
  }

  private void remember(Machine m) {
    m.trail(new Before(this, tie, witness, definite));
  }

  private record Before(
      AnnotatedCall call, @Nullable Term tie, @Nullable Term witness, int definite)
      implements Reversible {
    @Override
    public void undo() {
      call.tie = tie;
      call.witness = witness;
      call.definite = definite;
    }
  }
}
