package dev.aevum.runtime.constraint.linear;

import dev.aevum.runtime.arithmetic.Exact;

/** A sum compared with zero. */
record Constraint(Sum sum, Relation relation) {
  Constraint negated() {
    return switch (relation) {
      case EQUAL -> new Constraint(sum, Relation.DIFFERENT);
      case DIFFERENT -> new Constraint(sum, Relation.EQUAL);
      case AT_MOST -> new Constraint(sum.times(Exact.MINUS_ONE), Relation.BELOW);
      case BELOW -> new Constraint(sum.times(Exact.MINUS_ONE), Relation.AT_MOST);
    };
  }
}
