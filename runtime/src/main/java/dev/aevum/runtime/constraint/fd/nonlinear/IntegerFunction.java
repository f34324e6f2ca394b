package dev.aevum.runtime.constraint.fd.nonlinear;

import dev.aevum.runtime.constraint.fd.Bounds;
import dev.aevum.runtime.constraint.fd.IntVar;
import dev.aevum.runtime.constraint.fd.Propagator;
import dev.aevum.runtime.term.Functor;
import org.jspecify.annotations.Nullable;

/** The functions that a constraint may hold, besides sums. */
public enum IntegerFunction {
  TIMES,
  /** {@code //}, which rounds towards zero. */
  QUOTIENT,
  /** {@code /}, which has a value only where nothing remains. */
  EXACT_QUOTIENT,
  DIV,
  MOD,
  REM,
  POWER,
  MIN,
  MAX,
  ABS,
  DIST;

  /** What {@link #apply} gives where a function has no value. */
  public static final long UNDEFINED = Long.MIN_VALUE;

  public static @Nullable IntegerFunction of(Functor functor) {
    if (functor.arity != 2) {
      return functor.arity == 1 && functor.name.name.equals("abs") ? ABS : null;
    }
    return switch (functor.name.name) {
      case "*" -> TIMES;
      case "//" -> QUOTIENT;
      case "/" -> EXACT_QUOTIENT;
      case "div" -> DIV;
      case "mod" -> MOD;
      case "rem" -> REM;
      case "^", "**" -> POWER;
      case "min" -> MIN;
      case "max" -> MAX;
      case "dist" -> DIST;
      default -> null;
    };
  }

  public boolean divides() {
    return this == QUOTIENT || this == EXACT_QUOTIENT || this == DIV || this == MOD || this == REM;
  }

  /** The value for finite operands: infinite if it does not fit, or {@link #UNDEFINED}. */
  public long apply(long x, long y) {
    if (y == 0 && divides()) {
      return UNDEFINED;
    }
    return switch (this) {
      case TIMES -> Bounds.multiply(x, y);
      case QUOTIENT -> x / y;
      case EXACT_QUOTIENT -> x % y == 0 ? x / y : UNDEFINED;
      case DIV -> Math.floorDiv(x, y);
      case MOD -> Math.floorMod(x, y);
      case REM -> x % y;
      case POWER -> Power.raise(x, y);
      case MIN -> Math.min(x, y);
      case MAX -> Math.max(x, y);
      case ABS -> Math.abs(x);
      case DIST -> Math.abs(Bounds.add(x, -y));
    };
  }

  /**
   * The propagator for {@code z = f(x, y)}. For {@link #ABS} and {@link #DIST}, x is the number
   * whose size is taken.
   *
   * @param total whether z is 0 where the function has no value, instead of that being a failure
   */
  public Propagator propagator(IntVar x, IntVar y, IntVar z, boolean total) {
    return switch (this) {
      case TIMES -> x == y ? new Power(x, y.solver().constant(2), z, false) : new Product(x, y, z);
      case QUOTIENT, EXACT_QUOTIENT, DIV -> new Quotient(this, x, y, z, total);
      case MOD, REM -> new Remainder(this, x, y, z, total);
      case POWER -> new Power(x, y, z, total);
      case MIN, MAX -> new Extremum(this == MAX, x, y, z);
      case ABS, DIST -> new Absolute(x, z);
    };
  }
}
