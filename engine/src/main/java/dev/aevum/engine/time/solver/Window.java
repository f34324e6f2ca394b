package dev.aevum.engine.time.solver;

import dev.aevum.runtime.machine.Machine;

/** The period that {@code th} or {@code in} asks about. Each test may constrain what is open. */
public interface Window {
  /** The first point at which the period could start. */
  long earliest(Machine m);

  /** The last point at which the period could end. */
  long latest(Machine m);

  boolean isKnown();

  /** Posts that the period has a point in common with another. */
  boolean meets(Machine m, long from, long to);

  /** Posts that the period lies inside another. */
  boolean liesWithin(Machine m, long from, long to);

  /** Posts that the period holds the whole of another. */
  boolean contains(Machine m, Ends inner);
}
