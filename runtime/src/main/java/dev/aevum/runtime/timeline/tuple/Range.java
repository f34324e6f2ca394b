package dev.aevum.runtime.timeline.tuple;

/** The integers that a formula may give over a box of values. A truth is 1 and a falsehood 0. */
record Range(long low, long high) {
  static final long LIMIT = 1L << 61;

  /** What overflow and division by zero give: nothing is known. */
  static final Range ANY = new Range(-LIMIT, LIMIT);

  static final Range TRUE = new Range(1, 1);
  static final Range FALSE = new Range(0, 0);
  static final Range UNDECIDED = new Range(0, 1);

  static Range of(long low, long high) {
    return -LIMIT < low && high < LIMIT ? new Range(low, high) : ANY;
  }

  static Range spanning(long a, long b, long c, long d) {
    return of(Math.min(Math.min(a, b), Math.min(c, d)), Math.max(Math.max(a, b), Math.max(c, d)));
  }

  boolean isAny() {
    return high == LIMIT;
  }

  boolean isSingle() {
    return low == high;
  }

  boolean contains(long value) {
    return low <= value && value <= high;
  }
}
