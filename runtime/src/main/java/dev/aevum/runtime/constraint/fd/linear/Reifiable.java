package dev.aevum.runtime.constraint.fd.linear;

import dev.aevum.runtime.constraint.fd.Event;
import dev.aevum.runtime.constraint.fd.IntVar;
import dev.aevum.runtime.constraint.fd.Propagator;

/** A propagator that can also be asked, without being posted, whether it can still hold. */
public abstract class Reifiable extends Propagator {
  /** The span from which narrowing a domain one value at a time is too slow. */
  static final long WIDE = 1 << 12;

  Reifiable(Event event, IntVar... variables) {
    super(event, variables);
  }

  /** Whether it is sure not to hold. With its variables fixed, the answer is exact. */
  abstract boolean isRefuted();

  /** The event after which {@link #isRefuted} may have changed. */
  Event refutedOn() {
    return Event.BOUNDS;
  }

  final IntVar[] scope() {
    return variables;
  }

  /** Whether at least two of its variables have wide domains. */
  final boolean isWide() {
    int wide = 0;
    for (IntVar variable : variables) {
      wide += variable.isSmall() || variable.span() < WIDE ? 0 : 1;
    }
    return wide > 1;
  }
}
