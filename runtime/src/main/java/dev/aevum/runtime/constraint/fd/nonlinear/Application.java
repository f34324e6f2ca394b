package dev.aevum.runtime.constraint.fd.nonlinear;

import dev.aevum.runtime.constraint.fd.Bounds;
import dev.aevum.runtime.constraint.fd.Event;
import dev.aevum.runtime.constraint.fd.IntVar;
import dev.aevum.runtime.constraint.fd.Kinds;
import dev.aevum.runtime.constraint.fd.Propagator;

/** {@code z = f(x, y)}. Once one operand is fixed and the other is small, it tries each value. */
abstract class Application extends Propagator {
  final IntegerFunction function;
  final IntVar x;
  final IntVar y;
  final IntVar z;
  private final boolean total;

  Application(IntegerFunction function, IntVar x, IntVar y, IntVar z, boolean total) {
    super(Event.DOMAIN, x, y, z);
    this.function = function;
    this.x = x;
    this.y = y;
    this.z = z;
    this.total = total;
  }

  /** Narrows the bounds, taking the function to have a value. */
  abstract boolean narrow();

  /** Whether the function has a value for all the operands that are left. */
  boolean isDefined() {
    return !y.contains(0);
  }

  @Override
  public final boolean propagate() {
    if ((x.isFixed() && y.isSmall()) || (y.isFixed() && x.isSmall())) {
      return tryEach(x.isFixed() ? y : x);
    }
    return (total && !isDefined()) || narrow();
  }

  private boolean tryEach(IntVar open) {
    long operands = 0;
    long results = 0;
    long low = Bounds.SUP;
    long high = Bounds.INF;
    for (long rest = open.bitsFrom(open.min()); rest != 0; rest &= rest - 1) {
      long value = open.min() + Long.numberOfTrailingZeros(rest);
      long result = open == x ? function.apply(value, y.min()) : function.apply(x.min(), value);
      result = total && result == IntegerFunction.UNDEFINED ? 0 : result;
      if (z.contains(result)) {
        operands |= Long.lowestOneBit(rest);
        results |= 1L << (result - z.min());
        low = Math.min(low, result);
        high = Math.max(high, result);
      }
    }
    if (z.isSmall() && z != open) {
      return open.keepBits(operands) && z.keepBits(results);
    }
    return open.keepBits(operands) && z.setRange(low, high);
  }

  /** The greatest absolute value. */
  static long magnitude(IntVar variable) {
    return Math.max(-variable.min(), variable.max());
  }

  @Override
  public final boolean inferKinds() {
    return requireIntegers(variables);
  }

  static boolean requireIntegers(IntVar[] variables) {
    for (IntVar variable : variables) {
      if (Kinds.calendar(variable) != null) {
        throw Kinds.mismatch(variable, "a time can be added to and subtracted from, and no more");
      }
      Kinds.suggestInteger(variable);
    }
    return true;
  }
}
