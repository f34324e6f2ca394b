package dev.aevum.runtime.term;

import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/** An integer that does not fit 64 bits. */
public final class BigInt extends Numeric {
  public final BigInteger value;

  BigInt(BigInteger value) {
    Meter.allocate(value.bitLength() / Byte.SIZE, 1);
    this.value = value;
  }

  @Override
  public double toDouble() {
    return value.doubleValue();
  }

  @Override
  public BigInteger numerator() {
    return value;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof BigInt that && value.equals(that.value);
  }

  @Override
  public int hashCode() {
    return value.hashCode();
  }

  @Override
  public String toString() {
    return value.toString();
  }
}
