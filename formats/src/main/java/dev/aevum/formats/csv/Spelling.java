package dev.aevum.formats.csv;

import org.jspecify.annotations.Nullable;

/**
 * How a table is written. What is null is worked out from the table itself.
 *
 * @param firstYear the first of the hundred years that two digits stand for
 */
public record Spelling(
    @Nullable Character separator,
    @Nullable DecimalMark decimalMark,
    @Nullable DateOrder dateOrder,
    @Nullable Integer firstYear,
    @Nullable Percent percent,
    @Nullable TotalRow totalRow) {
  /** Whether a last row that is labelled as a total is data. */
  public enum TotalRow {
    SKIP,
    KEEP
  }

  /** What stands before the decimals. The other sign may separate thousands. */
  public enum DecimalMark {
    POINT,
    COMMA
  }

  /** The order of day, month and year in a date that is all digits. */
  public enum DateOrder {
    DMY,
    MDY,
    YMD
  }

  /** Whether 19% is 0.19 or 19. */
  public enum Percent {
    FRACTION,
    NUMBER
  }
}
