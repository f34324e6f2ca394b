package dev.aevum.engine.linear;

import dev.aevum.runtime.arithmetic.Exact;
import dev.aevum.runtime.term.Numeric;

/** A rational plus a multiple of a positive amount that is smaller than any rational. */
record Delta(Numeric real, Numeric tiny) {
  static final Delta ZERO = new Delta(Exact.ZERO, Exact.ZERO);

  Delta plus(Numeric factor, Delta other) {
    return new Delta(
        Exact.add(real, Exact.multiply(factor, other.real)),
        Exact.add(tiny, Exact.multiply(factor, other.tiny)));
  }

  /** How far to move something that counts a number of times, to take this value to another. */
  Delta stepTo(Delta target, Numeric coefficient) {
    return ZERO.plus(Exact.divide(Exact.ONE, coefficient), target.plus(Exact.MINUS_ONE, this));
  }

  /** Whether this lies past another value in a direction: 1 for up, -1 for down. */
  boolean isBeyond(Delta other, int direction) {
    int order = Numeric.compareValues(real, other.real);
    return direction * (order != 0 ? order : Numeric.compareValues(tiny, other.tiny)) > 0;
  }
}
