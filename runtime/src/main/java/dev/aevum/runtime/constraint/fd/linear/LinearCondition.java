package dev.aevum.runtime.constraint.fd.linear;

import dev.aevum.runtime.constraint.fd.Event;
import dev.aevum.runtime.constraint.fd.IntVar;
import dev.aevum.runtime.constraint.fd.Kinds;
import dev.aevum.runtime.term.Term;

/** A comparison of a linear sum of two or more variables with zero. */
abstract class LinearCondition extends Reifiable {
  final LinearSum sum;
  private final String relation;

  LinearCondition(Event event, LinearSum sum, String relation) {
    super(event, sum.variables);
    this.sum = sum;
    this.relation = relation;
  }

  /** Of a difference, the variable that is added. */
  static IntVar added(LinearSum difference) {
    return difference.variables[difference.coefficients[0] > 0 ? 0 : 1];
  }

  /** Of a difference, the variable that is subtracted. */
  static IntVar subtracted(LinearSum difference) {
    return difference.variables[difference.coefficients[0] > 0 ? 1 : 0];
  }

  @Override
  public final boolean inferKinds() {
    if (!sum.balance()) {
      throw Kinds.mismatch(variables[0], "a constraint compares a time with an integer");
    }
    return true;
  }

  @Override
  protected final Term ownGoal() {
    return sum.goal(relation);
  }
}
