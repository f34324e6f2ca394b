package dev.aevum.formats.csv;

import dev.aevum.runtime.term.Atom;
import dev.aevum.runtime.term.Functor;
import dev.aevum.runtime.term.Int;
import dev.aevum.runtime.term.Numeric;
import dev.aevum.runtime.term.Real;
import dev.aevum.runtime.term.Term;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Turns the cells of one column into values, for any number of threads, or into terms. */
final class ColumnReader {
  private static final int DAYS_IN_MONTH = 31;
  private static final Set<String> TRUTHS = Set.of("true", "t", "yes", "y", "1", "wahr", "vrai");
  private static final Set<String> LIES = Set.of("false", "f", "no", "n", "0", "falsch", "faux");
  private static final Pattern TUPLE = Pattern.compile("\\(\\d{1,18}(?:, ?\\d{1,18}){1,30}\\)");

  private final Field field;
  private final int index;
  private final TableSpelling spelling;
  private final char separator;
  private final Surveys surveys;
  private final boolean sampled;
  private final KnownCells<Object> values = new KnownCells<>();
  private final KnownCells<Term> terms = new KnownCells<>();

  /** The atoms of plain dates, by year and then by month and day. */
  private final Map<Integer, @Nullable Term[]> days = new HashMap<>();

  ColumnReader(Field field, int index, TableSpelling spelling, char separator, Surveys surveys) {
    this.field = field;
    this.index = index;
    this.spelling = spelling;
    this.separator = separator;
    this.surveys = surveys;
    sampled = !surveys.areWhole();
  }

  Field field() {
    return field;
  }

  /** Its place in a row, from 0. */
  int index() {
    return index;
  }

  TableSpelling spelling() {
    return spelling;
  }

  char separator() {
    return separator;
  }

  /** What all its cells show. Asking reads the whole table once more. */
  Survey survey() {
    return surveys.of(field);
  }

  Set<TableSpelling.DecimalMark> marksOfTable() {
    return surveys.marks();
  }

  /** Whether the survey saw only the start of a stream, so that a later cell may contradict it. */
  boolean isSampled() {
    return sampled;
  }

  /** The term of a cell that is not empty. For one thread. */
  Term term(CsvRow row) throws CsvError {
    Object plain = plain(row);
    if (plain instanceof LocalDate date) {
      @Nullable Term[] year =
          days.computeIfAbsent(date.getYear(), unused -> new Term[12 * DAYS_IN_MONTH]);
      int place = (date.getMonthValue() - 1) * DAYS_IN_MONTH + date.getDayOfMonth() - 1;
      Term known = year[place];
      if (known == null) {
        known = term(date);
        year[place] = known;
      }
      return known;
    }
    if (plain instanceof Long integer) {
      return Int.of(integer);
    }
    Term term = terms.get(row.text(), row.start(index), row.end(index));
    if (term == null) {
      String cell = row.cell(index);
      term = term(plain == null ? convert(cell) : plain);
      terms.put(cell, term);
    }
    return term;
  }

  /**
   * The value of a cell in the commonest spelling; else null. A sample may forbid that of numbers.
   */
  private @Nullable Object plain(CsvRow row) {
    int start = row.start(index);
    int end = row.end(index);
    if (field.type().isTime()) {
      return PlainCells.date(row.text(), start, end);
    }
    if (field.type() == Field.Type.INTEGER && !sampled) {
      long digits = PlainCells.digits(row.text(), start, end, false);
      return digits == PlainCells.OTHER ? null : digits;
    }
    return field.type() == Field.Type.DECIMAL
            && !sampled
            && spelling.decimalMark() != TableSpelling.DecimalMark.COMMA
        ? PlainCells.decimal(row.text(), start, end)
        : null;
  }

  private static Term term(Object value) {
    if (value instanceof Long integer) {
      return Int.of(integer);
    } else if (value instanceof BigInteger integer) {
      return Numeric.of(integer);
    } else if (value instanceof BigDecimal decimal) {
      return Numeric.of(decimal);
    } else if (value instanceof Double real) {
      return new Real(real);
    }
    return value instanceof Term term ? term : Atom.of(value.toString());
  }

  /** The value of a cell that is not empty. */
  Object value(CsvRow row) throws CsvError {
    Object plain = plain(row);
    if (plain != null) {
      return field.type() == Field.Type.TIME ? plain.toString() : plain;
    }
    if (!field.type().isTime()) {
      return convert(row.cell(index));
    }
    // Dates are slow to read, and repeat.
    Object value = values.get(row.text(), row.start(index), row.end(index));
    if (value == null) {
      String cell = row.cell(index);
      value = convert(cell);
      values.put(cell, value);
    }
    return value;
  }

  private Object convert(String cell) throws CsvError {
    if (field.bound() && (cell.equalsIgnoreCase("inf") || cell.equalsIgnoreCase("infinity"))) {
      return Atom.INF;
    }
    return switch (field.type()) {
      case ATOM -> cell;
      case INTEGER, DECIMAL, FLOAT -> number(cell);
      case DATE -> date(cell);
      case BOOL -> bool(cell);
      case TIME -> time(cell);
    };
  }

  private Number number(String cell) throws CsvError {
    WrittenNumber number = WrittenNumber.parse(cell);
    if (number == null) {
      throw CsvError.bad("is not a number", "leave the cell empty if it has no value");
    }
    return new NumberCells(this).read(number);
  }

  private LocalDate date(String cell) throws CsvError {
    DateText date = DateText.parse(cell);
    if (date == null) {
      throw CsvError.bad(
          "is not a date",
          WrittenNumber.parse(cell) == null
              ? "write it as 2020-07-31"
              : "if a spreadsheet counts days here, format the column as dates and save again");
    }
    return new DateCells(this).read(date);
  }

  private static boolean bool(String cell) throws CsvError {
    String word = cell.toLowerCase(Locale.ROOT);
    if (!TRUTHS.contains(word) && !LIES.contains(word)) {
      throw CsvError.bad("is not a bool", "write true or false, yes or no, or 1 or 0");
    }
    return TRUTHS.contains(word);
  }

  /** A literal in its standard spelling. What is not understood here is left to the timeline. */
  private Object time(String cell) throws CsvError {
    if (TUPLE.matcher(cell).matches()) {
      return tuple(cell.substring(1, cell.length() - 1).split(", ?", -1));
    }
    WrittenNumber number = WrittenNumber.parse(cell);
    DateText date = DateText.parse(cell);
    if (date != null && (number == null || isCompactDate(date))) {
      return new DateCells(this).read(date) + date.time();
    }
    if (number != null) {
      return new NumberCells(this).read(number);
    }
    return Objects.requireNonNullElse(DateText.timeOfDay(cell), cell);
  }

  private boolean isCompactDate(DateText date) {
    return date.order() == TableSpelling.DateOrder.YMD && !survey().hasTicks;
  }

  private static Term tuple(String[] parts) {
    Term tuple = Int.of(Long.parseLong(parts[parts.length - 1]));
    for (int i = parts.length - 2; i >= 0; i--) {
      tuple = Functor.COMMA.apply(Int.of(Long.parseLong(parts[i])), tuple);
    }
    return tuple;
  }
}
