package dev.aevum.runtime.arithmetic;

import dev.aevum.runtime.machine.Machine;
import dev.aevum.runtime.term.Functor;
import dev.aevum.runtime.term.Real;
import dev.aevum.runtime.term.Term;
import org.jspecify.annotations.Nullable;

/** The functions of two arguments. */
enum Binary implements Evaluable {
  ADD("+"),
  PLUS("plus"),
  SUBTRACT("-"),
  MULTIPLY("*"),
  DIVIDE("/"),
  EXACT_DIVIDE("$exact_divide"),
  INEXACT_DIVIDE("$inexact_divide"),
  RDIV("rdiv"),
  QUOTIENT("//"),
  REM("rem"),
  DIV("div"),
  MOD("mod"),
  GCD("gcd"),
  LCM("lcm"),
  MIN("min"),
  MAX("max"),
  POWER("**"),
  CARET("^"),
  AND("/\\"),
  OR("\\/"),
  XOR("xor"),
  SHIFT_LEFT("<<"),
  SHIFT_RIGHT(">>"),
  ATAN2("atan2"),
  ATAN("atan"),
  LOG("log"),
  COPYSIGN("copysign"),
  NEXTTOWARD("nexttoward");

  private final String symbol;

  Binary(String symbol) {
    this.symbol = symbol;
  }

  @Override
  public Functor functor() {
    return Functor.of(symbol, 2);
  }

  Term apply(@Nullable Machine m, Term x, Term y) {
    return switch (this) {
      case ADD, PLUS -> Operations.add(x, y);
      case SUBTRACT -> Operations.subtract(x, y);
      case MULTIPLY -> Operations.multiply(x, y);
      case DIVIDE -> Operations.divide(m, x, y);
      case EXACT_DIVIDE -> Operations.divideExactly(x, y);
      case INEXACT_DIVIDE -> Operations.divideInexactly(m, x, y);
      case RDIV -> Operations.divideExactly(Operands.rational(x), Operands.rational(y));
      case QUOTIENT -> Integers.quotient(x, y);
      case REM -> Integers.remainder(x, y);
      case DIV -> Integers.floorQuotient(x, y);
      case MOD -> Integers.modulo(x, y);
      case GCD -> Integers.gcd(x, y);
      case LCM -> Integers.lcm(x, y);
      case MIN -> ArithmeticOrder.extreme(x, y, ArithmeticOrder.LESS);
      case MAX -> ArithmeticOrder.extreme(x, y, ArithmeticOrder.GREATER);
      case POWER -> Powers.power(m, Operands.number(x), Operands.number(y));
      case CARET -> Powers.caret(m, Operands.number(x), Operands.number(y));
      case AND -> Bits.and(x, y);
      case OR -> Bits.or(x, y);
      case XOR -> Bits.xor(x, y);
      case SHIFT_LEFT -> Bits.shift(Operands.integer(x), Operands.integer(y));
      case SHIFT_RIGHT -> Bits.shift(Operands.integer(x), Operations.negate(Operands.integer(y)));
      case ATAN2, ATAN -> Floats.atan2(Operands.real(x), Operands.real(y));
      case LOG -> Floats.logarithm(x, y);
      case COPYSIGN -> new Real(Math.copySign(Operands.real(x), Operands.real(y)));
      case NEXTTOWARD -> new Real(Math.nextAfter(Operands.real(x), Operands.real(y)));
    };
  }
}
