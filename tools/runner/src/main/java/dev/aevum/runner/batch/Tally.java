package dev.aevum.runner.batch;

import java.math.BigDecimal;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.TreeMap;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** The exact sums of a comparison, in memory that does not grow with the rows. Thread-safe. */
final class Tally {
  private static final int MOST_NAMED = 5;
  private static final BigDecimal TWO = BigDecimal.valueOf(2);
  private static final BigDecimal FIVE = BigDecimal.valueOf(5);
  private static final Comparator<Mover> LARGEST_FIRST =
      Comparator.comparing((Mover mover) -> mover.change().abs())
          .reversed()
          .thenComparingLong(Mover::line);

  /** Some rows, and what they come to on either side. */
  record Sum(long rows, BigDecimal before, BigDecimal after) {
    static final Sum NONE = new Sum(0, BigDecimal.ZERO, BigDecimal.ZERO);

    Sum plus(Sum other) {
      return new Sum(rows + other.rows, before.add(other.before), after.add(other.after));
    }

    BigDecimal change() {
      return after.subtract(before);
    }
  }

  /** A row whose amount changes. */
  record Mover(long line, @Nullable String key, BigDecimal before, BigDecimal after) {
    BigDecimal change() {
      return after.subtract(before);
    }
  }

  /** How many rows something befell in the old version, in the new one, and in either. */
  record Count(long before, long after, long either) {
    static final Count NONE = new Count(0, 0, 0);

    Count plus(boolean inOld, boolean inNew) {
      return new Count(
          before + (inOld ? 1 : 0), after + (inNew ? 1 : 0), either + (inOld || inNew ? 1 : 0));
    }
  }

  /** By the end of each band of changes that is nearer to zero: 1, 2 or 5 times a power of ten. */
  private final NavigableMap<BigDecimal, Sum> bands = new TreeMap<>();

  private final NavigableSet<Mover> gains = new TreeSet<>(LARGEST_FIRST);
  private final NavigableSet<Mover> losses = new TreeSet<>(LARGEST_FIRST);
  private Count unanswered = Count.NONE;
  private Count rejected = Count.NONE;
  private boolean differs;

  synchronized void add(InputRow row, BigDecimal before, BigDecimal after) {
    BigDecimal change = after.subtract(before);
    bands.merge(band(change), new Sum(1, before, after), Sum::plus);
    if (change.signum() != 0) {
      differs = true;
      NavigableSet<Mover> largest = change.signum() > 0 ? gains : losses;
      largest.add(new Mover(row.line().number(), row.key(), before, after));
      if (largest.size() > MOST_NAMED) {
        largest.pollLast();
      }
    }
  }

  synchronized void addUnanswered(boolean inOld, boolean inNew) {
    unanswered = unanswered.plus(inOld, inNew);
  }

  synchronized void addRejected(boolean inOld, boolean inNew) {
    rejected = rejected.plus(inOld, inNew);
  }

  /** Notes a difference that has no amount. */
  synchronized void addDifference() {
    differs = true;
  }

  private static BigDecimal band(BigDecimal change) {
    if (change.signum() == 0) {
      return BigDecimal.ZERO;
    }
    int exponent = change.precision() - change.scale() - 1;
    int digit = change.abs().movePointLeft(exponent).intValue();
    int step = digit >= 5 ? 5 : Math.min(digit, 2);
    return BigDecimal.valueOf((long) step * change.signum(), -exponent);
  }

  /** The end of a band that is further from zero, and is not part of it. */
  static BigDecimal farEnd(BigDecimal band) {
    boolean isTwo = band.abs().stripTrailingZeros().unscaledValue().intValue() == 2;
    return isTwo ? band.multiply(FIVE).divide(TWO) : band.multiply(TWO);
  }

  synchronized NavigableMap<BigDecimal, Sum> bands() {
    return new TreeMap<>(bands);
  }

  /** The rows whose change has this sign. */
  synchronized Sum sum(int sign) {
    return bands.entrySet().stream()
        .filter(band -> band.getKey().signum() == sign)
        .map(Map.Entry::getValue)
        .reduce(Sum.NONE, Sum::plus);
  }

  synchronized List<Mover> largest(int sign) {
    return List.copyOf(sign > 0 ? gains : losses);
  }

  synchronized Count unanswered() {
    return unanswered;
  }

  synchronized Count rejected() {
    return rejected;
  }

  synchronized boolean differs() {
    return differs;
  }
}
