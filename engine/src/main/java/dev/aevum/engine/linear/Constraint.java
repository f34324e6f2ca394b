package dev.aevum.engine.linear;

import dev.aevum.runtime.arithmetic.Exact;

/** A sum compared with zero. */
record Constraint(LinearExpression sum, LinearRelation relation) {
  Constraint negated() {
    return switch (relation) {
      case EQUAL -> new Constraint(sum, LinearRelation.DIFFERENT);
      case DIFFERENT -> new Constraint(sum, LinearRelation.EQUAL);
      case AT_MOST -> new Constraint(sum.times(Exact.MINUS_ONE), LinearRelation.BELOW);
      case BELOW -> new Constraint(sum.times(Exact.MINUS_ONE), LinearRelation.AT_MOST);
    };
  }
}
