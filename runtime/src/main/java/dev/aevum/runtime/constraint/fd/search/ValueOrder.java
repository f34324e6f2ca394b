package dev.aevum.runtime.constraint.fd.search;

import dev.aevum.runtime.constraint.fd.IntVar;
import java.util.Random;

/** Which value to try first. */
public enum ValueOrder {
  UP,
  DOWN,
  /** The value nearest to the middle of the bounds. */
  MIDDLE,
  /** The two bounds in turn. */
  BOUNDS,
  RANDOM;

  long first(IntVar variable, Random random) {
    return switch (this) {
      case UP -> variable.min();
      case DOWN -> variable.max();
      case MIDDLE -> {
        long middle = middle(variable);
        long below = variable.floor(middle);
        long above = variable.ceiling(middle);
        yield Long.compareUnsigned(middle - below, above - middle) <= 0 ? below : above;
      }
      case BOUNDS -> variable.size() % 2 == 0 ? variable.min() : variable.max();
      case RANDOM -> variable.ceiling(random.nextLong(variable.min(), variable.max() + 1));
    };
  }

  /** The mean of the bounds, rounded down. */
  static long middle(IntVar variable) {
    return (variable.min() & variable.max()) + ((variable.min() ^ variable.max()) >> 1);
  }
}
