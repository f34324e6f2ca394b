package dev.aevum.runtime.time;

import dev.aevum.runtime.constraint.Constrained;
import dev.aevum.runtime.constraint.Residuals;
import dev.aevum.runtime.machine.Frame;
import dev.aevum.runtime.machine.Machine;
import dev.aevum.runtime.machine.Reversible;
import dev.aevum.runtime.machine.Solutions;
import dev.aevum.runtime.term.Atom;
import dev.aevum.runtime.term.Compound;
import dev.aevum.runtime.term.Functor;
import dev.aevum.runtime.term.Opaque;
import dev.aevum.runtime.term.Subterms;
import dev.aevum.runtime.term.Term;
import dev.aevum.runtime.term.Variant;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One evaluation of an annotated goal over a period. The goal runs once, each derivation narrows
 * {@link #time} to where it holds, and the inquiry turns those derivations into answers: at once
 * where it can, and otherwise after the last, from their joined periods.
 */
public abstract class Inquiry extends Opaque {
  final Time time;
  final long from;
  final long to;

  /** The variables of the goal and the context, and last a variable for their constraints. */
  private final Compound answer;

  private @Nullable Joins gathered;

  /** An expression for the point itself, when an answer of this derivation depends on it. */
  private @Nullable Term tie;

  /** The {@code in} clause that this derivation uses: its identity, or its identity and ends. */
  private @Nullable Term witness;

  Inquiry(Machine m, Term subject, long from, long to) {
    this.from = from;
    this.to = to;
    time = Time.period(from, to, this);
    time.pin = Timeline.of(m).lease();
    List<Term> variables = new ArrayList<>(Subterms.variables(subject));
    variables.add(m.newVar());
    answer = (Compound) Compound.of("answer", variables.toArray(new Term[0]));
  }

  /** The time to run the goal at. */
  public final Time time() {
    return time;
  }

  /** Whether the period has a point. If not, the annotated goal fails. */
  public final boolean isPossible() {
    return from <= to;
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

  /** Whether answers may stay constrained in terms of the point. */
  boolean keepsTies() {
    return false;
  }

  final boolean hasVariables() {
    return answer.functor.arity > 1;
  }

  /** The bindings of this derivation, with the constraints on them as a last argument. */
  final Term bindings(Machine m) {
    Term[] values = new Term[answer.functor.arity];
    boolean atomic = true;
    for (int i = 0; i < values.length - 1; i++) {
      values[i] = answer.arg(i);
      atomic &= values[i].isAtomic();
    }
    Term constraints = Atom.TRUE;
    if (!atomic && Constrained.occursIn(answer)) {
      for (Term goal : Residuals.of(m, answer)) {
        constraints = constraints == Atom.TRUE ? goal : Functor.COMMA.apply(constraints, goal);
      }
    }
    values[values.length - 1] = constraints;
    return answer.functor.apply(values);
  }

  final void gather(Machine m, Term bindings, long start, long end) {
    if (gathered == null) {
      gathered = new Joins(m);
    }
    gathered.add(bindings, start, end);
  }

  /** Whether a gathered answer still has to be given. */
  boolean isOutstanding(Variant bindings) {
    return true;
  }

  /**
   * The gathered answers, by start. Each unifies a term with the goal that posts its constraints.
   */
  public @Nullable Solutions remaining(Machine m, Term constraints) {
    if (gathered == null || !m.unify(constraints, answer.arg(answer.functor.arity - 1))) {
      return null;
    }
    Iterator<Joins.Joined> joined = gathered.maximalByStart().iterator();
    gathered = null;
    return new Solutions() {
      @Override
      protected boolean hasNext() {
        return joined.hasNext();
      }

      @Override
      protected boolean tryNext(Machine machine) {
        Joins.Joined next = joined.next();
        return isOutstanding(next.term())
            && machine.unify(answer, next.term().instance(machine))
            && accept(machine, next.start(), next.end());
      }
    };
  }

  /**
   * Narrows the derivation to the points that its tie allows, if the answer cannot keep the tie.
   */
  public final @Nullable Frame untie(Machine m) {
    return tie == null || keepsTies()
        ? Frame.TRUE
        : new OpenPoint(tie, time, Atom.of("the goal")).resolve(m, answer);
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
          : Timeline.of(m).solver().same(m, tie, point);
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

  private void remember(Machine m) {
    m.trail(new Before(this, tie, witness));
  }

  private record Before(Inquiry inquiry, @Nullable Term tie, @Nullable Term witness)
      implements Reversible {
    @Override
    public void undo() {
      inquiry.tie = tie;
      inquiry.witness = witness;
    }
  }
}
