package dev.aevum.runtime.term;

import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/** An integer that fits 64 bits. */
public final class Int extends Numeric {
  private static final int LOWEST_SHARED = -128;
  private static final Int[] SHARED = new Int[1152];

  static {
    for (int i = 0; i < SHARED.length; i++) {
      SHARED[i] = new Int(i + LOWEST_SHARED);
    }
  }

  public final long value;

  /** What else this occurrence of the integer stands for, or null. Equality ignores it. */
  public final @Nullable Role role;

  /** The ways in which a time is written or shown with integers. */
  public enum Role {
    /** One of the three numbers in an {@link UnquotedDate}. */
    DATE_PART,
    /** The 0 that answers show for the beginning of the {@code date} timeline. */
    FIRST_DAY,
    /** The 0 that answers show for the beginning of the {@code datetime} timeline. */
    FIRST_SECOND
  }

  public Int(long value) {
    this(value, null);
  }

  public Int(long value, @Nullable Role role) {
    this.value = value;
    this.role = role;
  }

  /** {@link #of} shares small values; this lets HotSpot remove a box that does not escape. */
  public static Int unshared(long value) {
    return new Int(value);
  }

  public static Int of(long value) {
    return value >= LOWEST_SHARED && value < SHARED.length + LOWEST_SHARED
        ? SHARED[(int) value - LOWEST_SHARED]
        : new Int(value);
  }

  @Override
  public double toDouble() {
    return (double) value;
  }

  @Override
  public BigInteger numerator() {
    return BigInteger.valueOf(value);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Int that && value == that.value;
  }

  @Override
  public int hashCode() {
    return Long.hashCode(value);
  }

  @Override
  public String toString() {
    return Long.toString(value);
  }
}
