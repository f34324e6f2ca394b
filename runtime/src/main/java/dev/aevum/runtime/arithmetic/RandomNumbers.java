package dev.aevum.runtime.arithmetic;

import dev.aevum.runtime.machine.Machine;
import dev.aevum.runtime.machine.MachineLocal;
import dev.aevum.runtime.term.Int;
import dev.aevum.runtime.term.Numeric;
import dev.aevum.runtime.term.Real;
import java.math.BigInteger;
import java.util.SplittableRandom;

/** A machine's source of random numbers. It is not fit for secrets. */
public final class RandomNumbers {
  private static final MachineLocal<RandomNumbers> LOCAL =
      new MachineLocal<>(RandomNumbers.class) {
        @Override
        protected RandomNumbers create(Machine m) {
          return new RandomNumbers();
        }
      };

  private SplittableRandom generator = new SplittableRandom();

  private RandomNumbers() {}

  public static RandomNumbers of(Machine m) {
    m.isUnrepeatable = true;
    return m.local(LOCAL);
  }

  /** Starts the sequence that belongs to a seed. */
  public void seed(long seed) {
    generator = new SplittableRandom(seed);
  }

  /** Starts a sequence that differs from run to run. */
  public void scramble() {
    generator = new SplittableRandom();
  }

  /** A float strictly between 0 and 1. */
  public Real fraction() {
    return new Real(((double) (generator.nextLong() >>> 12) + 0.5) * 0x1p-52);
  }

  /** An integer from 0 up to a positive bound, which is left out. */
  public Numeric below(BigInteger bound) {
    if (bound.bitLength() < Long.SIZE) {
      return Int.of(generator.nextLong(bound.longValue()));
    }
    byte[] bytes = new byte[bound.bitLength() / Byte.SIZE + 1];
    BigInteger candidate;
    do {
      generator.nextBytes(bytes);
      candidate = new BigInteger(1, bytes).shiftRight(Byte.SIZE * bytes.length - bound.bitLength());
    } while (candidate.compareTo(bound) >= 0);
    return Numeric.of(candidate);
  }
}
