package dev.aevum.engine.linear;

/** How a sum compares with zero. */
enum LinearRelation {
  EQUAL,
  DIFFERENT,
  AT_MOST,
  BELOW;

  /** Whether it holds of a number with this sign. */
  boolean holds(int sign) {
    return switch (this) {
      case EQUAL -> sign == 0;
      case DIFFERENT -> sign != 0;
      case AT_MOST -> sign <= 0;
      case BELOW -> sign < 0;
    };
  }

  boolean isInequality() {
    return this == AT_MOST || this == BELOW;
  }
}
