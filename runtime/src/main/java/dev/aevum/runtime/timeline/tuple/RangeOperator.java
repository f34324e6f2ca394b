package dev.aevum.runtime.timeline.tuple;

/** The operations that all constraints are spelt in, on ranges. Each is exact on single values. */
enum RangeOperator {
  ADD,
  SUBTRACT,
  MULTIPLY,
  TRUNCATED_QUOTIENT,
  FLOORED_QUOTIENT,
  MODULO,
  MIN,
  MAX,
  AT_MOST,
  EQUAL;

  Range apply(Range a, Range b) {
    if (a.isAny() || b.isAny()) {
      return this == AT_MOST || this == EQUAL ? Range.UNDECIDED : Range.ANY;
    }
    return switch (this) {
      case ADD -> Range.of(a.low() + b.low(), a.high() + b.high());
      case SUBTRACT -> Range.of(a.low() - b.high(), a.high() - b.low());
      case MULTIPLY -> corners(a, b);
      case TRUNCATED_QUOTIENT, FLOORED_QUOTIENT -> b.contains(0) ? Range.ANY : corners(a, b);
      case MODULO -> b.contains(0) ? Range.ANY : modulo(a, b);
      case MIN -> new Range(Math.min(a.low(), b.low()), Math.min(a.high(), b.high()));
      case MAX -> new Range(Math.max(a.low(), b.low()), Math.max(a.high(), b.high()));
      case AT_MOST -> truth(a.high() <= b.low(), a.low() > b.high());
      case EQUAL ->
          truth(
              a.isSingle() && b.isSingle() && a.low() == b.low(),
              a.low() > b.high() || b.low() > a.high());
    };
  }

  private static Range truth(boolean always, boolean never) {
    return always ? Range.TRUE : never ? Range.FALSE : Range.UNDECIDED;
  }

  private Range corners(Range a, Range b) {
    return Range.spanning(
        corner(a.low(), b.low()),
        corner(a.low(), b.high()),
        corner(a.high(), b.low()),
        corner(a.high(), b.high()));
  }

  private long corner(long x, long y) {
    if (this == MULTIPLY) {
      return Math.multiplyHigh(x, y) == (x * y) >> 63 ? x * y : Range.LIMIT;
    }
    return this == FLOORED_QUOTIENT ? Math.floorDiv(x, y) : x / y;
  }

  private static Range modulo(Range a, Range b) {
    if (b.isSingle() && Math.floorDiv(a.low(), b.low()) == Math.floorDiv(a.high(), b.low())) {
      return new Range(Math.floorMod(a.low(), b.low()), Math.floorMod(a.high(), b.low()));
    }
    return b.low() > 0 ? new Range(0, b.high() - 1) : new Range(b.low() + 1, 0);
  }
}
