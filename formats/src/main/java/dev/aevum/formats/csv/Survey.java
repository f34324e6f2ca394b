package dev.aevum.formats.csv;

import dev.aevum.formats.csv.TableSpelling.DateOrder;
import dev.aevum.formats.csv.TableSpelling.DecimalMark;
import java.util.EnumSet;
import java.util.Set;
import java.util.TreeSet;

/** What the cells of a whole column show about how it is spelt. */
final class Survey {

  private static final int MOST_CURRENCIES = 100;

  /** The marks and orders that some cell needs. */
  final Set<DecimalMark> marks = EnumSet.noneOf(DecimalMark.class);

  final Set<DateOrder> orders = EnumSet.noneOf(DateOrder.class);
  final Set<String> currencies = new TreeSet<>();

  /** Whether a number above 1 has no percent sign. */
  boolean hasBareNumbers;

  /** Whether a number in a column of times cannot be a date such as 20200701. */
  boolean hasTicks;

  boolean hasPercentages;

  /** Dates that have been seen, which are slow to read and have nothing new to show. */
  private final KnownCells<String> seen = new KnownCells<>();

  void observe(Field.Type type, String cell) {
    if (type == Field.Type.DATE) {
      if (seen.get(cell, 0, cell.length()) != null) {
        return;
      }
      seen.put(cell, cell);
    }
    DateText date = type.isTime() ? DateText.parse(cell) : null;
    if (date != null) {
      DateOrder only = date.onlyOrder();
      if (only != null) {
        orders.add(only);
      }
      if (date.order() == DateOrder.YMD) {
        return;
      }
    }
    WrittenNumber number =
        type.isNumber() || type == Field.Type.TIME ? WrittenNumber.parse(cell) : null;
    if (number != null) {
      observe(number);
      hasTicks |= !cell.equals("0");
    }
  }

  private void observe(WrittenNumber number) {
    DecimalMark only = number.onlyMark();
    if (only != null) {
      marks.add(only);
    }
    if (!number.currency().isEmpty() && currencies.size() < MOST_CURRENCIES) {
      currencies.add(number.currency());
    }
    hasBareNumbers |= number.isBare();
    hasPercentages |= number.percent();
  }
}
