package dev.aevum.formats.csv;

import dev.aevum.formats.csv.Spelling.DecimalMark;
import dev.aevum.runtime.term.Numeric;
import dev.aevum.runtime.term.Real;
import dev.aevum.runtime.term.Term;
import java.math.BigDecimal;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;

/** Reads the numbers of one column. */
final class NumberCells {
  private final Column column;

  NumberCells(Column column) {
    this.column = column;
  }

  Term read(NumberText number) throws CsvError {
    BigDecimal value = number.with(mark(number));
    if (value == null) {
      throw CsvError.bad("does not fit the decimal_mark option", null);
    }
    if (!number.currency().isEmpty() && column.survey().currencies.size() > 1) {
      throw CsvError.ambiguous(
          "is one of several currencies: " + String.join(", ", column.survey().currencies),
          "give the currency a column of its own");
    }
    if (number.percent() && meaningOfPercent() == Spelling.Percent.FRACTION) {
      value = value.movePointLeft(2);
    }
    return switch (column.field().type()) {
      case INTEGER -> integer(value, number);
      case FLOAT -> real(value);
      default -> Numeric.of(value);
    };
  }

  private static Term integer(BigDecimal value, NumberText number) throws CsvError {
    if (number.scientific() && value.scale() < 0) {
      throw CsvError.bad(
          "may have lost digits", "format the column as a number without decimals, and save again");
    }
    Numeric exact = Numeric.of(value);
    if (!exact.isInteger()) {
      throw CsvError.bad(
          "is not an integer",
          number.percent()
              ? "declare the column as decimal, or add the option percent(number)"
              : "declare the column as decimal");
    }
    return exact;
  }

  private static Term real(BigDecimal value) throws CsvError {
    if (Double.isInfinite(value.doubleValue())) {
      throw CsvError.bad("is too large for a float", "declare the column as decimal");
    }
    return new Real(value.doubleValue());
  }

  private Spelling.Percent meaningOfPercent() throws CsvError {
    Spelling.Percent given = column.spelling().percent();
    if (given != null) {
      return given;
    }
    String name = column.field().name().toLowerCase(Locale.ROOT);
    boolean inPercent = name.contains("percent") || name.contains("%") || name.contains("pct");
    if (inPercent || column.survey().hasBareNumbers) {
      throw CsvError.ambiguous(
          inPercent
              ? "has a percent sign, but the column is already in percent"
              : "has a percent sign, but other numbers there have none",
          "add the option percent(fraction) to read 19% as 0.19, or percent(number) for 19");
    }
    return Spelling.Percent.FRACTION;
  }

  private DecimalMark mark(NumberText number) throws CsvError {
    DecimalMark known = column.spelling().decimalMark();
    if (known == null) {
      known = number.isAmbiguous() ? settle(number) : number.onlyMark();
    }
    return known == null ? DecimalMark.POINT : known;
  }

  /** Decides whether the sign in a number such as 1,234 comes before decimals or thousands. */
  private DecimalMark settle(NumberText number) throws CsvError {
    Set<DecimalMark> marks = column.survey().marks;
    if (marks.size() == 1) {
      return marks.iterator().next();
    }
    BigDecimal point = Objects.requireNonNull(number.withPoint());
    BigDecimal comma = Objects.requireNonNull(number.withComma());
    boolean hasPoint = point.scale() > comma.scale();
    boolean integers = column.field().type() == Field.Type.INTEGER;
    Set<DecimalMark> elsewhere = column.marksOfTable();
    // A point in a table that shows no sign of decimal commas is the standard spelling.
    if (!elsewhere.contains(DecimalMark.COMMA)
        && (column.separator() == ',' || !elsewhere.isEmpty())
        && (hasPoint || integers)) {
      return DecimalMark.POINT;
    }
    if (integers && hasPoint && elsewhere.equals(Set.of(DecimalMark.COMMA))) {
      return DecimalMark.COMMA;
    }
    throw CsvError.ambiguous(
        "could be " + point.toPlainString() + " or " + comma.toPlainString(),
        "add the option decimal_mark(point) for the first, or decimal_mark(comma) for the second");
  }
}
