package dev.aevum.compiler.chronolog;

import dev.aevum.runtime.term.Atom;
import dev.aevum.runtime.term.Int;
import dev.aevum.runtime.term.Term;

/** A range of moments, which may be empty, or open at either end. */
record Moments(long low, long high) {
  private static final long FAR = Long.MAX_VALUE / 4;
  private static final Atom OPEN = Atom.of("open");

  static final Moments ALL = new Moments(-FAR, FAR);
  static final Moments NONE = new Moments(1, 0);

  static Moments of(long moment) {
    return new Moments(moment, moment);
  }

  boolean isEmpty() {
    return low > high;
  }

  boolean hasStart() {
    return low != -FAR;
  }

  boolean hasEnd() {
    return high != FAR;
  }

  Term start() {
    return hasStart() ? Int.of(low) : OPEN;
  }

  Term end() {
    return hasEnd() ? Int.of(high) : OPEN;
  }

  Moments shift(long steps) {
    return isEmpty()
        ? NONE
        : new Moments(hasStart() ? low + steps : low, hasEnd() ? high + steps : high);
  }

  Moments meet(Moments other) {
    Moments both = new Moments(Math.max(low, other.low), Math.min(high, other.high));
    return both.isEmpty() ? NONE : both;
  }

  /** The least range that holds both. */
  Moments join(Moments other) {
    if (isEmpty() || other.isEmpty()) {
      return isEmpty() ? other : this;
    }
    return new Moments(Math.min(low, other.low), Math.max(high, other.high));
  }

  /** Opens each end beyond which the other range reaches. */
  Moments widen(Moments other) {
    if (isEmpty() || other.isEmpty()) {
      return join(other);
    }
    return new Moments(other.low < low ? -FAR : low, other.high > high ? FAR : high);
  }
}
