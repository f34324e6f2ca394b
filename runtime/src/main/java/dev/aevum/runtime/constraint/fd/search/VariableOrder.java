package dev.aevum.runtime.constraint.fd.search;

import dev.aevum.runtime.constraint.fd.Bounds;
import dev.aevum.runtime.constraint.fd.IntVar;
import java.util.Random;

/** Which variable to label next. Among equals, the leftmost wins. */
public enum VariableOrder {
  LEFTMOST,
  SMALLEST_DOMAIN,
  /** The smallest domain, and then the most constraints. */
  MOST_CONSTRAINED,
  LOWEST_MIN,
  HIGHEST_MAX,
  /** The lowest minimum, and then the most constraints. */
  SMALLEST,
  /** The highest maximum, and then the most constraints. */
  LARGEST,
  /** The widest gap between the two lowest values, and then the most constraints. */
  MAX_REGRET,
  RANDOM;

  /** Lower is better. */
  long rank(IntVar variable, Random random) {
    return switch (this) {
      case LEFTMOST -> 0;
      case SMALLEST_DOMAIN, MOST_CONSTRAINED -> variable.size();
      case LOWEST_MIN, SMALLEST -> variable.min();
      case HIGHEST_MAX, LARGEST -> -variable.max();
      case MAX_REGRET -> Bounds.add(variable.min(), -variable.ceiling(variable.min() + 1));
      case RANDOM -> random.nextLong();
    };
  }

  boolean countsConstraints() {
    return this == MOST_CONSTRAINED || this == SMALLEST || this == LARGEST || this == MAX_REGRET;
  }
}
