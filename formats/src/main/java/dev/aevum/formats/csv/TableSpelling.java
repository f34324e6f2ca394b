package dev.aevum.formats.csv;

import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * How a table is written. What is null is worked out from the table itself.
 *
 * @param firstYear the first of the hundred years that two digits stand for
 */
public record TableSpelling(
    @Nullable Character separator,
    @Nullable DecimalMark decimalMark,
    @Nullable DateOrder dateOrder,
    @Nullable Integer firstYear,
    @Nullable Percent percent,
    @Nullable TotalRow totalRow) {
  /** The separator that a name or a single character stands for, or null if it can be none. */
  public static @Nullable Character separatorNamed(String name) {
    String text = Map.of("comma", ",", "semicolon", ";", "tab", "\t").getOrDefault(name, name);
    return text.length() != 1 || "\"\r\n".contains(text) ? null : text.charAt(0);
  }

  /** Whether a hundred years from this one all have at most four digits, and more than two. */
  public static boolean isFirstYear(long year) {
    return year >= 100 && year <= 9900;
  }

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
