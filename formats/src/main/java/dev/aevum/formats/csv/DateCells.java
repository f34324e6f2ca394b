package dev.aevum.formats.csv;

import dev.aevum.formats.csv.TableSpelling.DateOrder;
import java.time.LocalDate;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Reads the dates of one column. */
final class DateCells {
  private final ColumnReader column;

  DateCells(ColumnReader column) {
    this.column = column;
  }

  LocalDate read(DateText text) throws CsvError {
    Integer firstYear = column.spelling().firstYear();
    if (text.hasShortYear() && firstYear == null) {
      throw CsvError.ambiguous(
          "does not show its century",
          "add an option such as two_digit_years(1950), for years from 1950 to 2049");
    }
    LocalDate date = text.in(order(text), firstYear == null ? 0 : firstYear);
    if (date == null) {
      boolean ordered = text.order() == null && column.spelling().dateOrder() != null;
      throw CsvError.bad(
          ordered ? "is not a date in the order that date_order gives" : "is not in the calendar",
          null);
    }
    return date;
  }

  private DateOrder order(DateText text) throws CsvError {
    DateOrder given = column.spelling().dateOrder();
    DateOrder shown = text.order();
    if (shown != null) {
      boolean yearFirst = shown == DateOrder.DMY && given == DateOrder.YMD && text.hasShortYear();
      return yearFirst ? DateOrder.YMD : shown;
    }
    if (given != null) {
      return given;
    }
    if (text.hasShortYear()) {
      throw CsvError.ambiguous(
          "does not show which part is the year",
          "add the option date_order(dmy), date_order(mdy) or date_order(ymd)");
    }
    if (column.isSampled()) {
      checkAgainstSample(text.onlyOrder());
    }
    LocalDate dayFirst = text.in(DateOrder.DMY, 0);
    LocalDate monthFirst = text.in(DateOrder.MDY, 0);
    if (dayFirst == null) {
      return DateOrder.MDY;
    }
    if (monthFirst == null || monthFirst.equals(dayFirst)) {
      return DateOrder.DMY;
    }
    Set<DateOrder> orders = column.survey().orders;
    if (orders.size() == 1) {
      return orders.iterator().next();
    }
    throw CsvError.ambiguous(
        "could be "
            + dayFirst
            + " or "
            + monthFirst
            + (orders.isEmpty() ? "" : ", and the table has dates in both orders"),
        "add the option date_order(dmy) for the first, or date_order(mdy) for the second");
  }

  /** Other cells may have been read by what the sample showed, so none may show otherwise. */
  private void checkAgainstSample(@Nullable DateOrder needed) throws CsvError {
    Set<DateOrder> orders = column.survey().orders;
    if (needed != null && !orders.isEmpty() && !orders.contains(needed)) {
      throw CsvError.ambiguous(
          "has day and month in another order than the start of the stream was read in",
          "add the option date_order(dmy) or date_order(mdy)");
    }
  }
}
