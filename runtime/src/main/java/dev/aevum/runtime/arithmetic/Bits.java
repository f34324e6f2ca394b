package dev.aevum.runtime.arithmetic;

import dev.aevum.runtime.term.Int;
import dev.aevum.runtime.term.Numeric;
import dev.aevum.runtime.term.Term;
import java.math.BigInteger;

/** Integers as unbounded strings of bits, in two's complement. */
final class Bits {
  private Bits() {}

  static Term and(Term a, Term b) {
    return a instanceof Int x && b instanceof Int y
        ? new Int(x.value & y.value)
        : Numeric.of(Operands.big(a).and(Operands.big(b)));
  }

  static Term or(Term a, Term b) {
    return a instanceof Int x && b instanceof Int y
        ? new Int(x.value | y.value)
        : Numeric.of(Operands.big(a).or(Operands.big(b)));
  }

  static Term xor(Term a, Term b) {
    return a instanceof Int x && b instanceof Int y
        ? new Int(x.value ^ y.value)
        : Numeric.of(Operands.big(a).xor(Operands.big(b)));
  }

  /** Shifts an integer left by an integer, or right if that is negative. */
  static Term shift(Numeric integer, Term distance) {
    // The cast saturates, and any distance beyond an int has the same outcome.
    int left = Math.max(-Integer.MAX_VALUE, (int) ((Numeric) distance).toDouble());
    if (integer instanceof Int x) {
      if (left <= 0 || x.value == 0) {
        return new Int(x.value >> Math.min(-left, Long.SIZE - 1));
      }
      if (left < Long.SIZE && (x.value << left) >> left == x.value) {
        return new Int(x.value << left);
      }
    }
    BigInteger value = integer.numerator();
    Integers.checkSize((double) value.bitLength() + left);
    return Numeric.of(value.shiftLeft(left));
  }
}
