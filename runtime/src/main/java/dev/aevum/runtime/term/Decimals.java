package dev.aevum.runtime.term;

import java.math.RoundingMode;
import java.util.Arrays;

/**
 * Exact decimal arithmetic without objects. A decimal is one long: its digits, and in the lowest
 * four bits how many of them follow the point. So 12.50 is {@code 1250 << 4 | 2}. An integer is a
 * decimal too. Whatever does not fit is {@link #OTHER}, and is left to general rationals; no
 * operand may be that.
 */
public final class Decimals {
  public static final long OTHER = Long.MIN_VALUE;

  /** The most digits after the point. */
  public static final int MOST_PLACES = 15;

  private static final int PLACE_BITS = 4;
  private static final long ONE = 1L << PLACE_BITS;
  private static final long LIMIT = 1L << (Long.SIZE - 1 - PLACE_BITS);
  private static final long[] TENS = new long[MOST_PLACES + 1];

  /** Generated code names a mode by its place here. */
  private static final RoundingMode[] MODES = {
    RoundingMode.UP,
    RoundingMode.DOWN,
    RoundingMode.CEILING,
    RoundingMode.FLOOR,
    RoundingMode.HALF_UP,
    RoundingMode.HALF_DOWN,
    RoundingMode.HALF_EVEN
  };

  static {
    TENS[0] = 1;
    for (int i = 1; i < TENS.length; i++) {
      TENS[i] = 10 * TENS[i - 1];
    }
  }

  private Decimals() {}

  /** The decimal that a dereferenced term is. */
  public static long of(Term term) {
    return term instanceof Ratio ratio
        ? ratio.decimal
        : term instanceof Int integer && integer.role == null ? of(integer.value, 0) : OTHER;
  }

  /** The decimal with these digits, of which so many, from 0 up, follow the point. */
  public static long of(long digits, int places) {
    return -LIMIT < digits && digits < LIMIT && places <= MOST_PLACES
        ? digits << PLACE_BITS | places
        : OTHER;
  }

  public static long digits(long decimal) {
    return decimal >> PLACE_BITS;
  }

  public static int places(long decimal) {
    return (int) decimal & MOST_PLACES;
  }

  /** The same value without zeros at the end of its fraction. */
  public static long shortest(long decimal) {
    long digits = digits(decimal);
    int places = places(decimal);
    for (; places > 0 && digits % 10 == 0; places--) {
      digits /= 10;
    }
    return digits << PLACE_BITS | places;
  }

  public static Numeric term(long decimal) {
    long shortest = shortest(decimal);
    return places(shortest) == 0 ? Int.of(digits(shortest)) : new Ratio(shortest);
  }

  /** Ten to a power of at most {@link #MOST_PLACES}. */
  static long power(int exponent) {
    return TENS[exponent];
  }

  /** A product, or one that is too large for a decimal even after another is added to it. */
  private static long times(long a, long b) {
    long product = a * b;
    return Math.multiplyHigh(a, b) == product >> 63 && -2 * LIMIT < product && product < 2 * LIMIT
        ? product
        : (a ^ b) < 0 ? -2 * LIMIT : 2 * LIMIT;
  }

  /** The digits of a decimal when it has at least as many places as another. */
  private static long beside(long decimal, long other) {
    int missing = places(other) - places(decimal);
    return missing <= 0 ? digits(decimal) : times(digits(decimal), TENS[missing]);
  }

  public static long add(long a, long b) {
    return of(beside(a, b) + beside(b, a), Math.max(places(a), places(b)));
  }

  public static long subtract(long a, long b) {
    return of(beside(a, b) - beside(b, a), Math.max(places(a), places(b)));
  }

  public static long multiply(long a, long b) {
    return of(times(digits(a), digits(b)), places(a) + places(b));
  }

  /** A quotient ends only if the dividend holds all the divisor's factors but twos and fives. */
  public static long divide(long a, long b) {
    long rest = Math.abs(digits(b));
    if (rest == 0) {
      return OTHER;
    }
    int twos = Long.numberOfTrailingZeros(rest);
    int fives = 0;
    for (rest >>= twos; rest % 5 == 0; rest /= 5) {
      fives++;
    }
    int tens = Math.max(twos, fives);
    if (tens > MOST_PLACES || digits(a) % rest != 0) {
      return OTHER;
    }
    long digits = times(digits(a) / rest, TENS[tens] / (digits(b) / rest));
    int places = places(a) + tens - places(b);
    return places >= 0 ? of(digits, places) : of(times(digits, TENS[-places]), 0);
  }

  /** The sign of the difference. */
  public static int compare(long a, long b) {
    return Long.compare(beside(a, b), beside(b, a));
  }

  public static long min(long a, long b) {
    return compare(b, a) < 0 ? b : a;
  }

  public static long max(long a, long b) {
    return compare(b, a) > 0 ? b : a;
  }

  public static long negate(long a) {
    return of(-digits(a), places(a));
  }

  public static long abs(long a) {
    return a < 0 ? negate(a) : a;
  }

  public static int number(RoundingMode mode) {
    return Arrays.asList(MODES).indexOf(mode);
  }

  /** Rounds to a number of places, which is a decimal too, in the mode with a {@link #number}. */
  public static long round(long a, long places, long mode) {
    return places(places) == 0 && digits(places) >= places(a) && digits(places) <= MOST_PLACES
        ? a
        : round(a, ONE, places, mode);
  }

  /** Rounds the quotient of two decimals, which need not be one itself. */
  public static long round(long a, long b, long places, long mode) {
    long wanted = digits(places);
    long shift = wanted + places(b) - places(a);
    if (places(places) != 0 || wanted < 0 || wanted > MOST_PLACES || shift > MOST_PLACES) {
      return OTHER;
    }
    long top = Math.abs(shift > 0 ? times(digits(a), TENS[(int) shift]) : digits(a));
    long bottom = Math.abs(shift < 0 ? times(digits(b), TENS[(int) -shift]) : digits(b));
    if (bottom == 0 || Math.max(top, bottom) == 2 * LIMIT) {
      return OTHER;
    }
    boolean negative = (a ^ b) < 0;
    long whole = top / bottom;
    long twiceRest = 2 * (top - whole * bottom);
    boolean away =
        switch (MODES[(int) mode]) {
          case HALF_UP -> twiceRest >= bottom;
          case HALF_DOWN -> twiceRest > bottom;
          case HALF_EVEN -> twiceRest + (whole & 1) > bottom;
          case UP -> twiceRest > 0;
          case FLOOR -> twiceRest > 0 && negative;
          case CEILING -> twiceRest > 0 && !negative;
          case DOWN, UNNECESSARY -> false;
        };
    long size = away ? whole + 1 : whole;
    return of(negative ? -size : size, (int) wanted);
  }
}
