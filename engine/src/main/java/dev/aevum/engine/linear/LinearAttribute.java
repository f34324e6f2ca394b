package dev.aevum.engine.linear;

import dev.aevum.runtime.arithmetic.Exact;
import dev.aevum.runtime.constraint.Attribute;
import dev.aevum.runtime.constraint.Constrained;
import dev.aevum.runtime.constraint.Residuals;
import dev.aevum.runtime.machine.Machine;
import dev.aevum.runtime.term.Atom;
import dev.aevum.runtime.term.Term;
import dev.aevum.runtime.term.Var;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Ties a Prolog variable to its unknown. */
final class LinearAttribute extends Attribute {
  private final Unknown unknown;

  private LinearAttribute(Unknown unknown) {
    this.unknown = unknown;
  }

  /** The unknown of an unbound variable, which is made if need be. */
  static Unknown unknownOf(Machine m, Var variable) {
    Unknown known = find(variable);
    if (known != null) {
      return known;
    }
    Constrained constrained = Constrained.of(m, variable);
    Unknown unknown = new Unknown(m, constrained);
    constrained.add(m, new LinearAttribute(unknown));
    return unknown;
  }

  static @Nullable Unknown find(Term term) {
    LinearAttribute own =
        term.deref() instanceof Constrained variable ? variable.get(LinearAttribute.class) : null;
    return own == null ? null : own.unknown;
  }

  @Override
  protected boolean bound(Machine m, Term value) {
    if (value == Atom.INF) {
      // The open end of a period: any variable that may grow without bound can stand for it.
      return LinearSolver.bound(m, LinearExpression.of(unknown), 1) == null;
    }
    if (value instanceof Constrained other && find(other) == null) {
      other.add(m, this);
      return true;
    }
    LinearExpression other =
        value instanceof Var heir
            ? LinearExpression.of(unknownOf(m, heir))
            : LinearExpression.of(Exact.of(value));
    return LinearSolver.add(
        m, new Constraint(LinearExpression.of(unknown).minus(other), LinearRelation.EQUAL));
  }

  @Override
  protected void addResiduals(Machine m, Var variable, Residuals residuals) {
    if (!residuals.isNew(unknown)) {
      return;
    }
    Set<Unknown> component = TableauProjection.component(m, List.of(unknown));
    Set<Var> kept = new LinkedHashSet<>();
    for (Var reached : residuals.reached()) {
      Unknown own = find(reached);
      if (own != null && component.contains(own)) {
        kept.add(reached);
      }
    }
    // What another solver knows of a variable would be lost if that were projected away.
    for (Unknown member : component) {
      if (member.variable != null
          && member.variable.deref() instanceof Constrained shared
          && shared.activeAttributes() > 1) {
        kept.add(shared);
      }
    }
    for (Var shown : kept) {
      residuals.isNew(unknownOf(m, shown));
    }
    List<Term> constraints = TableauProjection.onto(m, new ArrayList<>(kept));
    if (!constraints.isEmpty()) {
      residuals.add(ConstraintTerms.inBraces(constraints));
    }
  }
}
