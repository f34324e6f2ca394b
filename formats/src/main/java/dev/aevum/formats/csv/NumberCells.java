package dev.aevum.formats.csv;

import dev.aevum.formats.csv.TableSpelling.DecimalMark;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;

/** Reads the numbers of one column. */
final class NumberCells {
  private static final String PERCENT_HINT =
      "add the option percent(fraction) to read 19% as 0.19, or percent(number) for 19";

  private final ColumnReader column;

  NumberCells(ColumnReader column) {
    this.column = column;
  }

  Number read(WrittenNumber number) throws CsvError {
    if (column.isSampled()) {
      checkAgainstSample(number);
    }
    BigDecimal value = number.with(mark(number));
    if (value == null) {
      throw CsvError.bad("does not fit the decimal_mark option", null);
    }
    if (!number.currency().isEmpty() && column.survey().currencies.size() > 1) {
      throw CsvError.ambiguous(
          "is one of several currencies: " + String.join(", ", column.survey().currencies),
          "give the currency a column of its own");
    }
    if (number.percent() && meaningOfPercent() == TableSpelling.Percent.FRACTION) {
      value = value.movePointLeft(2);
    }
    return switch (column.field().type()) {
      case INTEGER -> integer(value, number);
      case FLOAT -> real(value);
      default -> value;
    };
  }

  /** Other cells may have been read by what the sample showed, so none may show otherwise. */
  private void checkAgainstSample(WrittenNumber number) throws CsvError {
    Survey sample = column.survey();
    DecimalMark only = number.onlyMark();
    if (only != null && column.spelling().decimalMark() == null && contradicts(only, sample)) {
      throw CsvError.ambiguous(
          "has another decimal mark than the start of the stream was read with",
          "add the option decimal_mark(point) or decimal_mark(comma)");
    }
    if (!number.currency().isEmpty() && !sample.currencies.contains(number.currency())) {
      throw CsvError.ambiguous(
          "has a currency that the start of the stream does not have",
          "give the currency a column of its own");
    }
    boolean differs =
        sample.hasPercentages ? number.isBare() && !sample.hasBareNumbers : number.percent();
    if (differs && column.spelling().percent() == null) {
      throw CsvError.ambiguous(
          "differs from the start of the stream in its use of the percent sign", PERCENT_HINT);
    }
  }

  private boolean contradicts(DecimalMark needed, Survey sample) {
    if (!sample.marks.isEmpty()) {
      return !sample.marks.contains(needed);
    }
    return needed == DecimalMark.COMMA
        ? isPointStandard()
        : column.field().type() == Field.Type.INTEGER && hasOnlyCommas();
  }

  /** A point in a table that shows no sign of decimal commas is the standard spelling. */
  private boolean isPointStandard() {
    Set<DecimalMark> elsewhere = column.marksOfTable();
    return !elsewhere.contains(DecimalMark.COMMA)
        && (column.separator() == ',' || !elsewhere.isEmpty());
  }

  private boolean hasOnlyCommas() {
    return column.marksOfTable().equals(Set.of(DecimalMark.COMMA));
  }

  private static Number integer(BigDecimal value, WrittenNumber number) throws CsvError {
    if (number.scientific() && value.scale() < 0) {
      throw CsvError.bad(
          "may have lost digits", "format the column as a number without decimals, and save again");
    }
    if (value.scale() > 0 && value.stripTrailingZeros().scale() > 0) {
      throw CsvError.bad(
          "is not an integer",
          number.percent()
              ? "declare the column as decimal, or add the option percent(number)"
              : "declare the column as decimal");
    }
    BigInteger exact = value.toBigInteger();
    return exact.bitLength() < Long.SIZE ? (Number) exact.longValue() : exact;
  }

  private static Number real(BigDecimal value) throws CsvError {
    if (Double.isInfinite(value.doubleValue())) {
      throw CsvError.bad("is too large for a float", "declare the column as decimal");
    }
    return value.doubleValue();
  }

  private TableSpelling.Percent meaningOfPercent() throws CsvError {
    TableSpelling.Percent given = column.spelling().percent();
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
          PERCENT_HINT);
    }
    return TableSpelling.Percent.FRACTION;
  }

  private DecimalMark mark(WrittenNumber number) throws CsvError {
    DecimalMark known = column.spelling().decimalMark();
    if (known == null) {
      known = number.isAmbiguous() ? settle(number) : number.onlyMark();
    }
    return known == null ? DecimalMark.POINT : known;
  }

  /** Decides whether the sign in a number such as 1,234 comes before decimals or thousands. */
  private DecimalMark settle(WrittenNumber number) throws CsvError {
    Set<DecimalMark> marks = column.survey().marks;
    if (marks.size() == 1) {
      return marks.iterator().next();
    }
    BigDecimal point = Objects.requireNonNull(number.withPoint());
    BigDecimal comma = Objects.requireNonNull(number.withComma());
    boolean hasPoint = point.scale() > comma.scale();
    boolean integers = column.field().type() == Field.Type.INTEGER;
    if (isPointStandard() && (hasPoint || integers)) {
      return DecimalMark.POINT;
    }
    if (integers && hasPoint && hasOnlyCommas()) {
      return DecimalMark.COMMA;
    }
    throw CsvError.ambiguous(
        "could be " + point.toPlainString() + " or " + comma.toPlainString(),
        "add the option decimal_mark(point) for the first, or decimal_mark(comma) for the second");
  }
}
