package dev.aevum.runtime.arithmetic;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.aevum.runtime.term.Atom;
import dev.aevum.runtime.term.Int;
import dev.aevum.runtime.term.Numeric;
import dev.aevum.runtime.term.Ratio;
import dev.aevum.runtime.term.Real;
import dev.aevum.runtime.term.Term;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** Compares the fast paths with BigInteger and BigDecimal, most of all where they give way. */
class NumberPropertiesTest {
  private static final int ROUNDS = 3000;
  private static final int[] EDGES = {0, 1, 5, 30, 31, 32, 53, 62, 63, 64, 130};

  private final Random random = new Random(7);

  private BigInteger integer() {
    int bits = EDGES[random.nextInt(EDGES.length)];
    BigInteger size =
        random.nextBoolean()
            ? new BigInteger(bits, random)
            : BigInteger.ONE.shiftLeft(bits).add(BigInteger.valueOf(random.nextInt(3) - 1L));
    return random.nextBoolean() ? size : size.negate();
  }

  private BigInteger nonZero() {
    BigInteger value = integer();
    return value.signum() == 0 ? BigInteger.TEN : value;
  }

  private static void check(Term expected, Binary function, Term a, Term b) {
    assertEquals(expected, function.apply(null, a, b), () -> function + " of " + a + ", " + b);
  }

  private static void check(BigInteger expected, Binary function, BigInteger a, BigInteger b) {
    check(Numeric.of(expected), function, Numeric.of(a), Numeric.of(b));
  }

  @Test
  void integersAgreeWithBigInteger() {
    for (int i = 0; i < ROUNDS; i++) {
      BigInteger a = integer();
      BigInteger b = nonZero();
      BigInteger floor =
          new BigDecimal(a).divide(new BigDecimal(b), 0, RoundingMode.FLOOR).toBigInteger();
      check(a.add(b), Binary.ADD, a, b);
      check(a.subtract(b), Binary.SUBTRACT, a, b);
      check(a.multiply(b), Binary.MULTIPLY, a, b);
      check(a.divide(b), Binary.QUOTIENT, a, b);
      check(a.remainder(b), Binary.REM, a, b);
      check(floor, Binary.DIV, a, b);
      check(a.subtract(floor.multiply(b)), Binary.MOD, a, b);
      check(a, Binary.DIVIDE, a.multiply(b), b);
      check(a.gcd(b), Binary.GCD, a, b);
      check(a.multiply(b).abs().divide(a.gcd(b)), Binary.LCM, a, b);
      check(a.and(b), Binary.AND, a, b);
      check(a.or(b), Binary.OR, a, b);
      check(a.xor(b), Binary.XOR, a, b);
      check(a.min(b), Binary.MIN, a, b);
      check(a.max(b), Binary.MAX, a, b);
      assertEquals(Numeric.of(a.negate()), Unary.NEGATE.apply(null, Numeric.of(a)));
      assertEquals(Numeric.of(a.abs()), Unary.ABS.apply(null, Numeric.of(a)));
    }
  }

  @Test
  void shiftsAndPowersAgreeWithBigInteger() {
    for (int i = 0; i < ROUNDS; i++) {
      BigInteger a = integer();
      int distance = random.nextInt(141) - 70;
      check(a.shiftLeft(distance), Binary.SHIFT_LEFT, a, BigInteger.valueOf(distance));
      check(a.shiftRight(distance), Binary.SHIFT_RIGHT, a, BigInteger.valueOf(distance));
      int exponent = random.nextInt(a.bitLength() < 8 ? 70 : 4);
      check(a.pow(exponent), Binary.CARET, a, BigInteger.valueOf(exponent));
      check(a.pow(exponent), Binary.POWER, a, BigInteger.valueOf(exponent));
    }
  }

  @Test
  void fractionsAgreeWithSchoolFormulas() {
    for (int i = 0; i < ROUNDS; i++) {
      BigInteger p = integer();
      BigInteger q = nonZero();
      BigInteger r = nonZero();
      BigInteger s = nonZero();
      Numeric a = Numeric.of(p, q);
      Numeric b = Numeric.of(r, s);
      check(Numeric.of(p.multiply(s).add(r.multiply(q)), q.multiply(s)), Binary.ADD, a, b);
      check(
          Numeric.of(p.multiply(s).subtract(r.multiply(q)), q.multiply(s)), Binary.SUBTRACT, a, b);
      check(Numeric.of(p.multiply(r), q.multiply(s)), Binary.MULTIPLY, a, b);
      check(Numeric.of(p.multiply(s), q.multiply(r)), Binary.RDIV, a, b);
      check(Int.of(0), Binary.SUBTRACT, a, a);
      if (b instanceof Ratio) {
        check(Numeric.of(s.pow(3), r.pow(3)), Binary.CARET, b, Int.of(-3));
      }
    }
  }

  @Test
  void roundingAgreesWithBigDecimal() {
    for (int i = 0; i < ROUNDS; i++) {
      BigDecimal value =
          BigDecimal.valueOf(5L * (random.nextInt(40_001) - 20_000), random.nextInt(5));
      int places = random.nextInt(6) - 2;
      for (String name : List.of("half_up", "half_even", "up", "down", "floor", "ceiling")) {
        BigDecimal expected =
            value.setScale(places, RoundingMode.valueOf(name.toUpperCase(Locale.ROOT)));
        assertEquals(
            Numeric.of(expected),
            Rounding.toPlaces(Numeric.of(value), Int.of(places), Atom.of(name)));
        assertEquals(
            new Real(expected.doubleValue()),
            Rounding.toPlaces(new Real(value.doubleValue()), Int.of(places), Atom.of(name)));
      }
      for (Term number : List.of(Numeric.of(value), new Real(value.doubleValue()))) {
        checkRounded(value, RoundingMode.FLOOR, Unary.FLOOR, number);
        checkRounded(value, RoundingMode.CEILING, Unary.CEILING, number);
        checkRounded(value, RoundingMode.DOWN, Unary.TRUNCATE, number);
        checkRounded(value, RoundingMode.HALF_UP, Unary.INTEGER, number);
        checkRounded(value.add(new BigDecimal("0.5")), RoundingMode.FLOOR, Unary.ROUND, number);
      }
    }
  }

  private static void checkRounded(BigDecimal value, RoundingMode mode, Unary function, Term x) {
    assertEquals(Numeric.of(value.setScale(0, mode)), function.apply(null, x), function + " " + x);
  }

  @Test
  void integersCompareExactlyWithFloats() {
    for (int i = 0; i < ROUNDS; i++) {
      BigInteger a = integer();
      double near = a.doubleValue() + (random.nextInt(3) - 1) * 0.5;
      assertEquals(
          new BigDecimal(a).compareTo(new BigDecimal(near)),
          ArithmeticOrder.ofNumbers(Numeric.of(a), new Real(near)),
          a + " and " + near);
    }
  }

  @Test
  void rationalizeFindsShortDecimals() {
    for (int i = 0; i < 200; i++) {
      BigDecimal value = BigDecimal.valueOf(random.nextInt(200_001) - 100_000L, 3);
      assertEquals(Numeric.of(value), Rationals.simplest(new Real(value.doubleValue())));
    }
  }

  @Test
  void inverseHyperbolicsUndoTheirFunctions() {
    for (int i = 0; i < 200; i++) {
      double x = 0.1 + 5 * random.nextDouble();
      assertEquals(-x, Floats.asinh(Math.sinh(-x)), 1e-12);
      assertEquals(10 * x, Floats.acosh(Math.cosh(10 * x)), 1e-12);
      assertEquals(x, Floats.atanh(Math.tanh(x)), 1e-10);
    }
    assertTrue(Floats.asinh(Double.MAX_VALUE) < 711);
  }
}
