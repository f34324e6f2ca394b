package dev.aevum.engine.tabling;

import dev.aevum.engine.goal.Closure;
import dev.aevum.engine.time.period.KeptConstraints;
import dev.aevum.runtime.constraint.Constrained;
import dev.aevum.runtime.context.Context;
import dev.aevum.runtime.machine.Machine;
import dev.aevum.runtime.term.Atom;
import dev.aevum.runtime.term.Compound;
import dev.aevum.runtime.term.Copier;
import dev.aevum.runtime.term.StandardOrder;
import dev.aevum.runtime.term.Term;
import dev.aevum.runtime.term.Variant;
import dev.aevum.runtime.time.Time;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * One answer of a table: the values of the variables of the call. Two are equal if they are
 * variants, as {@code f(X)} and {@code f(Y)} are.
 */
final class TabledAnswer implements Comparable<TabledAnswer> {
  private static final Atom TUPLE = Atom.of("answer");

  /** Detached. If there are constraints on them, one more is the goal that posts those. */
  final Term[] values;

  final boolean ground;
  private final int hash;

  /** Under answer subsumption, what this competes for. */
  Subsumption.@Nullable Best best;

  private TabledAnswer(Term[] values, boolean ground, int hash) {
    this.values = values;
    this.ground = ground;
    this.hash = hash;
  }

  /** Copies the present values of the first {@code width} terms as an answer. */
  static TabledAnswer of(Machine m, Term[] terms, int width) {
    return of(m, terms, width, null);
  }

  /** The same, for a derivation that may leave goals delayed at the given time. */
  static TabledAnswer of(Machine m, Term[] terms, int width, @Nullable Time time) {
    Term[] values = new Term[width];
    boolean atomic = true;
    int hash = 0;
    for (int i = 0; i < width; i++) {
      values[i] = terms[i].deref();
      atomic &= values[i].isAtomic();
      hash = (Integer.rotateLeft(hash, 13) + Variant.hashOfOutermost(values[i])) * 0x9E3779B1;
    }
    if (atomic) {
      return new TabledAnswer(values, true, hash);
    }
    Term tuple = tuple(values);
    Variant variant = new Variant(tuple);
    if (!variant.isGround() && Constrained.occursIn(tuple)) {
      Term constraints = KeptConstraints.of(m, tuple, time, 0, 0);
      Term[] constrained = Arrays.copyOf(values, width + 1);
      constrained[width] = constraints;
      variant = constraints == Atom.TRUE ? variant : new Variant(tuple(constrained));
    }
    return new TabledAnswer(
        Compound.argumentsOf(variant.term()), variant.isGround(), variant.hashCode());
  }

  private static Term tuple(Term[] values) {
    return TUPLE.functor(values.length).apply(values);
  }

  /** The values with fresh variables. The array must not be changed. */
  Term[] instance(Machine m) {
    return ground ? values : Compound.argumentsOf(Copier.copy(tuple(values), m));
  }

  /** Binds the variables of a call, and wakes the goal that posts the constraints. */
  boolean bind(Machine m, Term[] variables, Time time) {
    Term[] fresh = instance(m);
    for (int i = 0; i < variables.length; i++) {
      if (!m.unify(variables[i], fresh[i])) {
        return false;
      }
    }
    if (fresh.length > variables.length) {
      m.wake(new Closure(fresh[variables.length], Context.EMPTY, Context.EMPTY, time));
    }
    return true;
  }

  /** The standard order, in which detached variables go by first occurrence. */
  @Override
  public int compareTo(TabledAnswer other) {
    for (int i = 0; i < Math.min(values.length, other.values.length); i++) {
      int order = values[i] == other.values[i] ? 0 : StandardOrder.of(values[i], other.values[i]);
      if (order != 0) {
        return order;
      }
    }
    return values.length - other.values.length;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof TabledAnswer that && hash == that.hash && compareTo(that) == 0;
  }

  @Override
  public int hashCode() {
    return hash;
  }
}
