package dev.aevum.formats.csv;

import dev.aevum.formats.csv.Spelling.DateOrder;
import dev.aevum.formats.csv.Spelling.DecimalMark;
import java.math.BigDecimal;
import java.util.EnumSet;
import java.util.Set;
import java.util.TreeSet;

/** What the cells of a whole column show about how it is spelt. */
final class Survey {
  /** The marks and orders that some cell needs. */
  final Set<DecimalMark> marks = EnumSet.noneOf(DecimalMark.class);

  final Set<DateOrder> orders = EnumSet.noneOf(DateOrder.class);
  final Set<String> currencies = new TreeSet<>();

  /** Whether a number above 1 has no percent sign. */
  boolean hasBareNumbers;

  /** Whether a number in a column of times cannot be a date such as 20200701. */
  boolean hasTicks;

  void observe(Field.Type type, String cell) {
    boolean dated = type == Field.Type.DATE || type == Field.Type.TIME;
    DateText date = dated ? DateText.parse(cell) : null;
    if (date != null) {
      DateOrder only = date.onlyOrder();
      if (only != null) {
        orders.add(only);
      }
      if (date.order() == DateOrder.YMD) {
        return;
      }
    }
    NumberText number = type.isNumber() || type == Field.Type.TIME ? NumberText.parse(cell) : null;
    if (number != null) {
      observe(number);
      hasTicks |= !cell.equals("0");
    }
  }

  private void observe(NumberText number) {
    DecimalMark only = number.onlyMark();
    if (only != null) {
      marks.add(only);
    }
    if (!number.currency().isEmpty()) {
      currencies.add(number.currency());
    }
    BigDecimal value = number.with(only == null ? DecimalMark.POINT : only);
    hasBareNumbers |=
        !number.percent() && value != null && value.abs().compareTo(BigDecimal.ONE) > 0;
  }
}
