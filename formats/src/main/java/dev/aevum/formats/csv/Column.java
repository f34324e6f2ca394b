package dev.aevum.formats.csv;

import dev.aevum.runtime.term.Atom;
import dev.aevum.runtime.term.Functor;
import dev.aevum.runtime.term.Int;
import dev.aevum.runtime.term.Term;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;

/** Turns the cells of one column into terms. */
final class Column {
  private static final int MOST_REMEMBERED = 1 << 16;
  private static final Set<String> TRUTHS = Set.of("true", "t", "yes", "y", "1", "wahr", "vrai");
  private static final Set<String> LIES = Set.of("false", "f", "no", "n", "0", "falsch", "faux");
  private static final Pattern TUPLE = Pattern.compile("\\(\\d{1,18}(?:, ?\\d{1,18}){1,30}\\)");

  private final CsvReader table;
  private final Field field;
  private final int index;
  private final Map<String, Term> remembered = new HashMap<>();

  Column(CsvReader table, Field field, int index) {
    this.table = table;
    this.field = field;
    this.index = index;
  }

  Field field() {
    return field;
  }

  /** Its place in a row, from 0. */
  int index() {
    return index;
  }

  Spelling spelling() {
    return table.spelling();
  }

  char separator() {
    return table.separator();
  }

  /** What all its cells show. Asking reads the whole table once more. */
  Survey survey() {
    return table.surveyOf(field);
  }

  Set<Spelling.DecimalMark> marksOfTable() {
    return table.marks();
  }

  /** The term for a cell that is not empty. */
  Term read(String cell) throws CsvError {
    Term term = remembered.get(cell);
    if (term == null) {
      term = convert(cell);
      if (remembered.size() < MOST_REMEMBERED) {
        remembered.put(cell, term);
      }
    }
    return term;
  }

  private Term convert(String cell) throws CsvError {
    if (field.bound() && (cell.equalsIgnoreCase("inf") || cell.equalsIgnoreCase("infinity"))) {
      return Atom.INF;
    }
    return switch (field.type()) {
      case ATOM -> Atom.of(cell);
      case INTEGER, DECIMAL, FLOAT -> number(cell);
      case DATE -> date(cell);
      case BOOL -> bool(cell);
      case TIME -> time(cell);
    };
  }

  private Term number(String cell) throws CsvError {
    NumberText number = NumberText.parse(cell);
    if (number == null) {
      throw CsvError.bad("is not a number", "leave the cell empty if it has no value");
    }
    return new NumberCells(this).read(number);
  }

  private Term date(String cell) throws CsvError {
    DateText date = DateText.parse(cell);
    if (date == null) {
      throw CsvError.bad(
          "is not a date",
          NumberText.parse(cell) == null
              ? "write it as 2020-07-31"
              : "if a spreadsheet counts days here, format the column as dates and save again");
    }
    return Atom.of(new DateCells(this).read(date).toString());
  }

  private static Term bool(String cell) throws CsvError {
    String word = cell.toLowerCase(Locale.ROOT);
    if (!TRUTHS.contains(word) && !LIES.contains(word)) {
      throw CsvError.bad("is not a bool", "write true or false, yes or no, or 1 or 0");
    }
    return Atom.of(TRUTHS.contains(word));
  }

  /** A literal in its standard spelling. What is not understood here is left to the timeline. */
  private Term time(String cell) throws CsvError {
    if (TUPLE.matcher(cell).matches()) {
      return tuple(cell.substring(1, cell.length() - 1).split(", ?", -1));
    }
    NumberText number = NumberText.parse(cell);
    DateText date = DateText.parse(cell);
    if (date != null && (number == null || isCompactDate(date))) {
      return Atom.of(new DateCells(this).read(date) + date.time());
    }
    if (number != null) {
      return new NumberCells(this).read(number);
    }
    return Atom.of(Objects.requireNonNullElse(DateText.timeOfDay(cell), cell));
  }

  private boolean isCompactDate(DateText date) {
    return date.order() == Spelling.DateOrder.YMD && !survey().hasTicks;
  }

  private static Term tuple(String[] parts) {
    Term tuple = Int.of(Long.parseLong(parts[parts.length - 1]));
    for (int i = parts.length - 2; i >= 0; i--) {
      tuple = Functor.COMMA.apply(Int.of(Long.parseLong(parts[i])), tuple);
    }
    return tuple;
  }
}
