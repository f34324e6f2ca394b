package dev.aevum.runtime.term;

import java.math.BigDecimal;
import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/** A float. */
public final class Real extends Numeric {
  public final double value;

  public Real(double value) {
    this.value = value;
  }

  @Override
  public double toDouble() {
    return value;
  }

  /** The rational with exactly this value, which must be finite. */
  public Numeric exact() {
    return Numeric.of(new BigDecimal(value));
  }

  @Override
  public BigInteger numerator() {
    return exact().numerator();
  }

  @Override
  public BigInteger denominator() {
    return exact().denominator();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Real that && Double.compare(value, that.value) == 0;
  }

  @Override
  public int hashCode() {
    return Double.hashCode(value);
  }

  @Override
  public String toString() {
    return Double.toString(value);
  }
}
