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
  private static final int MOST_REMEMBERED = 1 << 16;
  private static final int TIMES_REMEMBERED = 1 << 15;
  private static final int LONGEST_TIME = 40;
  private static final Set<String> TRUTHS = Set.of("true", "t", "yes", "y", "1", "wahr", "vrai");
  private static final Set<String> LIES = Set.of("false", "f", "no", "n", "0", "falsch", "faux");
  private static final Pattern TUPLE = Pattern.compile("\\(\\d{1,18}(?:, ?\\d{1,18}){1,30}\\)");

  private final Field field;
  private final int index;
  private final TableSpelling spelling;
  private final char separator;
  private final Surveys surveys;
  private final boolean sampled;
  private final Map<String, Term> remembered = new HashMap<>();

  /** Dates are slow to read, and repeat. Threads may race here, since an entry is immutable. */
  private final @Nullable Known[] times;

  private record Known(String cell, Object value) {}

  ColumnReader(Field field, int index, TableSpelling spelling, char separator, Surveys surveys) {
    this.field = field;
    this.index = index;
    this.spelling = spelling;
    this.separator = separator;
    this.surveys = surveys;
    sampled = !surveys.areWhole();
    times = new Known[field.type().isTime() ? TIMES_REMEMBERED : 0];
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

  @Nullable Term knownTerm(String cell) {
    return remembered.get(cell);
  }

  Term newTerm(String cell, Object value) {
    Term term = term(value);
    if (remembered.size() < MOST_REMEMBERED) {
      remembered.put(cell, term);
    }
    return term;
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
  Object value(String cell) throws CsvError {
    if (times.length == 0 || cell.length() > LONGEST_TIME) {
      return convert(cell);
    }
    int slot = Survey.slot(cell, times.length);
    Known known = times[slot];
    if (known == null || !known.cell.equals(cell)) {
      known = new Known(cell, convert(cell));
      times[slot] = known;
    }
    return known.value;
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
