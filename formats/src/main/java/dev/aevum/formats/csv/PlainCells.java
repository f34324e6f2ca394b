package dev.aevum.formats.csv;

import dev.aevum.runtime.calendar.CivilDate;
import java.math.BigDecimal;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/**
 * Reads the spellings that most cells have and that no option changes, where they stand in a row.
 */
final class PlainCells {
  /** For a cell that is spelt in another way. */
  static final long OTHER = Long.MIN_VALUE;

  private static final int MOST_DIGITS = 18;
  private static final int DATE_LENGTH = 10;

  private PlainCells() {}

  /**
   * The digits of a cell that has at most a minus, digits and, if allowed, a point that cannot be
   * separating thousands.
   */
  static long digits(String text, int start, int end, boolean pointAllowed) {
    int first = text.charAt(start) == '-' ? start + 1 : start;
    if (first == end || end - first > MOST_DIGITS) {
      return OTHER;
    }
    boolean point = pointAllowed;
    long digits = 0;
    for (int at = first; at < end; at++) {
      char c = text.charAt(at);
      if (c >= '0' && c <= '9') {
        digits = 10 * digits + (c - '0');
      } else if (c == '.' && point && at != end - 1 && at != end - 4) {
        point = false;
      } else {
        return OTHER;
      }
    }
    return first == start ? digits : -digits;
  }

  /** Such a number with its point, or null. */
  static @Nullable BigDecimal decimal(String text, int start, int end) {
    long digits = digits(text, start, end, true);
    int point = end - 1;
    while (point >= start && text.charAt(point) != '.') {
      point--;
    }
    return digits == OTHER ? null : BigDecimal.valueOf(digits, point < start ? 0 : end - point - 1);
  }

  /** A date of the calendar that is written as 2020-07-31, or null. */
  static @Nullable LocalDate date(String text, int start, int end) {
    if (end - start != DATE_LENGTH
        || text.charAt(start + 4) != '-'
        || text.charAt(start + 7) != '-') {
      return null;
    }
    long year = digits(text, start, start + 4, false);
    long month = digits(text, start + 5, start + 7, false);
    long day = digits(text, start + 8, end, false);
    return year > 0
            && month > 0
            && month <= 12
            && day > 0
            && day <= CivilDate.monthLength((int) year, (int) month)
        ? LocalDate.of((int) year, (int) month, (int) day)
        : null;
  }
}
