package dev.aevum.runtime.term;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Random;
import org.junit.jupiter.api.Test;

class NumericTest {
  @Test
  void aDecimalIsItsDigitsOverAPowerOfTen() {
    Random random = new Random(1);
    for (int i = 0; i < 5000; i++) {
      BigInteger digits =
          BigInteger.valueOf(random.nextLong() >> random.nextInt(64))
              .multiply(BigInteger.valueOf(5).pow(random.nextInt(8)))
              .shiftLeft(random.nextInt(8));
      int scale = random.nextInt(21);
      assertEquals(
          Numeric.of(digits, BigInteger.TEN.pow(scale)), Numeric.of(new BigDecimal(digits, scale)));
    }
  }
}
