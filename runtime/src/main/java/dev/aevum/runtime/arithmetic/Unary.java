package dev.aevum.runtime.arithmetic;

import dev.aevum.runtime.machine.Machine;
import dev.aevum.runtime.term.Atom;
import dev.aevum.runtime.term.Functor;
import dev.aevum.runtime.term.Int;
import dev.aevum.runtime.term.Numeric;
import dev.aevum.runtime.term.Real;
import dev.aevum.runtime.term.Term;
import java.math.RoundingMode;
import org.jspecify.annotations.Nullable;

/** The functions of one argument. */
enum Unary implements Evaluable {
  NEGATE("-"),
  IDENTITY("+"),
  ABS("abs"),
  SIGN("sign"),
  SUCC("succ"),
  FLOAT("float"),
  INTEGER("integer"),
  TRUNCATE("truncate"),
  TRUNC("trunc"),
  ROUND("round"),
  FLOOR("floor"),
  CEILING("ceiling"),
  INTEGER_PART("float_integer_part"),
  FRACTIONAL_PART("float_fractional_part"),
  RATIONAL("rational"),
  RATIONALIZE("rationalize"),
  NUMERATOR("numerator"),
  DENOMINATOR("denominator"),
  COMPLEMENT("\\"),
  MSB("msb"),
  LSB("lsb"),
  POPCOUNT("popcount"),
  RANDOM("random"),
  SQRT("sqrt"),
  EXP("exp"),
  LOG("log"),
  LOG2("log2"),
  LOG10("log10"),
  SIN("sin"),
  COS("cos"),
  TAN("tan"),
  COT("cot"),
  ASIN("asin"),
  ACOS("acos"),
  ATAN("atan"),
  ACOT("acot"),
  SINH("sinh"),
  COSH("cosh"),
  TANH("tanh"),
  ASINH("asinh"),
  ACOSH("acosh"),
  ATANH("atanh");

  private final String symbol;

  Unary(String symbol) {
    this.symbol = symbol;
  }

  @Override
  public Functor functor() {
    return Functor.of(symbol, 1);
  }

  Term apply(@Nullable Machine m, Term x) {
    return switch (this) {
      case NEGATE -> Operations.negate(x);
      case IDENTITY -> x;
      case ABS -> Operations.abs(x);
      case SIGN -> Operations.sign(x);
      case SUCC -> Operations.add(x instanceof Atom ? x : Operands.integer(x), Int.of(1));
      case FLOAT -> new Real(Operands.real(x));
      case INTEGER -> Rounding.toInteger(x, RoundingMode.HALF_UP);
      case TRUNCATE, TRUNC -> Rounding.toInteger(x, RoundingMode.DOWN);
      case ROUND -> Rounding.nearest(x);
      case FLOOR -> Rounding.toInteger(x, RoundingMode.FLOOR);
      case CEILING -> Rounding.toInteger(x, RoundingMode.CEILING);
      case INTEGER_PART -> Rounding.integerPart(x);
      case FRACTIONAL_PART -> Operations.subtract(x, Rounding.integerPart(x));
      case RATIONAL -> Rationals.exact(x);
      case RATIONALIZE -> Rationals.simplest(x);
      case NUMERATOR -> Numeric.of(Operands.rational(x).numerator());
      case DENOMINATOR -> Numeric.of(Operands.rational(x).denominator());
      case COMPLEMENT -> Bits.xor(x, Int.of(-1));
      case MSB -> Int.of(Operands.atLeast(1, x).bitLength() - 1L);
      case LSB -> Int.of(Operands.atLeast(1, x).getLowestSetBit());
      case POPCOUNT -> Int.of(Operands.atLeast(0, x).bitCount());
      case RANDOM -> RandomNumbers.of(Constant.running(m, this)).below(Operands.atLeast(1, x));
      case LOG -> Floats.logarithm(x);
      case LOG2 -> Floats.logarithm(Int.of(2), x);
      case LOG10 -> Floats.logarithm(Int.of(10), x);
      default -> ofFloat(Operands.real(x));
    };
  }

  private Real ofFloat(double x) {
    double result =
        switch (this) {
          case SQRT -> Math.sqrt(x);
          case EXP -> Math.exp(x);
          case SIN -> Math.sin(x);
          case COS -> Math.cos(x);
          case TAN -> Math.tan(x);
          case COT -> x == 0 ? Double.NaN : 1 / Math.tan(x);
          case ASIN -> Math.asin(x);
          case ACOS -> Math.acos(x);
          case ATAN -> Math.atan(x);
          case ACOT -> Math.atan(1 / x);
          case SINH -> Math.sinh(x);
          case COSH -> Math.cosh(x);
          case TANH -> Math.tanh(x);
          case ASINH -> Floats.asinh(x);
          case ACOSH -> Floats.acosh(x);
          case ATANH -> Floats.atanh(x);
          default -> throw new AssertionError(this);
        };
    return Floats.checked(result, x, x);
  }
}
