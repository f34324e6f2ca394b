package dev.aevum.runtime.arithmetic;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** Just past the sizes at which work is split, the results are the JDK's. */
class HugeIntegersTest {
  private final Random random = new Random(4);

  @Test
  void multipliesAndRaises() {
    BigInteger a = new BigInteger(1_100_000, random).negate();
    BigInteger b = new BigInteger(1_050_000, random);
    assertTrue(a.multiply(b).equals(HugeIntegers.product(a, b)));
    BigInteger base = BigInteger.valueOf(-5);
    assertTrue(base.pow(700_001).equals(HugeIntegers.power(base, 700_001)));
  }

  @Test
  void divides() {
    BigInteger a = new BigInteger(2_100_000, random);
    for (int bits : new int[] {100, 2_099_000}) {
      BigInteger b = new BigInteger(bits, random);
      BigInteger justShort = a.divide(b).multiply(b).subtract(BigInteger.ONE);
      assertArrayEquals(a.negate().divideAndRemainder(b), HugeIntegers.divide(a.negate(), b));
      assertArrayEquals(
          justShort.divideAndRemainder(b.negate()), HugeIntegers.divide(justShort, b.negate()));
    }
  }

  @Test
  void findsDivisors() {
    BigInteger shared = new BigInteger(64_000, random);
    BigInteger a = shared.multiply(new BigInteger(3_000, random));
    BigInteger b = shared.multiply(new BigInteger(2_500, random)).negate();
    assertTrue(a.gcd(b).equals(HugeIntegers.gcd(a, b)));
  }

  @Test
  void spellsDigits() {
    BigInteger value = BigInteger.TEN.pow(320_000).add(BigInteger.TWO).negate();
    assertTrue(("-1" + "0".repeat(319_999) + "2").equals(HugeIntegers.digits(value)));
  }
}
