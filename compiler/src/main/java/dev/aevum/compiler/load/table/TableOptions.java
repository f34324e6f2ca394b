package dev.aevum.compiler.load.table;

import dev.aevum.compiler.diagnostic.Diagnostics;
import dev.aevum.compiler.diagnostic.Position;
import dev.aevum.compiler.diagnostic.Warning;
import dev.aevum.compiler.source.Duplicates;
import dev.aevum.engine.syntax.Syntax;
import dev.aevum.engine.syntax.TermWriter;
import dev.aevum.formats.csv.Field;
import dev.aevum.formats.csv.TableSpelling;
import dev.aevum.runtime.term.Atom;
import dev.aevum.runtime.term.Compound;
import dev.aevum.runtime.term.Cons;
import dev.aevum.runtime.term.Functor;
import dev.aevum.runtime.term.Int;
import dev.aevum.runtime.term.Term;
import dev.aevum.runtime.term.Var;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The checked options of a {@code facts} directive. */
final class TableOptions {
  private static final String KNOWN =
      "the options are columns/1, period/1,2, end/1, key/1, duplicates/1, separator/1,"
          + " decimal_mark/1, date_order/1, two_digit_years/1, percent/1, total_row/1 and encoding/1";
  private static final Field.Type[] COLUMN_TYPES =
      EnumSet.complementOf(EnumSet.of(Field.Type.TIME)).toArray(new Field.Type[0]);
  private static final Field.Type[] BOUND_TYPES = {Field.Type.DATE, Field.Type.INTEGER};

  /** The arguments of the facts. */
  final List<Field> columns = new ArrayList<>();

  /** None, the start, or the start and the end. */
  final List<Field> period = new ArrayList<>();

  final List<String> key = new ArrayList<>();
  boolean exclusive;
  @Nullable Duplicates duplicates;
  @Nullable Charset encoding;

  private final Position position;
  private final Diagnostics diagnostics;
  private final Set<String> given = new HashSet<>();
  private boolean valid = true;
  private @Nullable Character separator;
  private TableSpelling.@Nullable DecimalMark decimalMark;
  private TableSpelling.@Nullable DateOrder dateOrder;
  private @Nullable Integer firstYear;
  private TableSpelling.@Nullable Percent percent;
  private TableSpelling.@Nullable TotalRow totalRow;

  private enum End {
    INCLUSIVE,
    EXCLUSIVE
  }

  private TableOptions(Position position, Diagnostics diagnostics) {
    this.position = position;
    this.diagnostics = diagnostics;
  }

  /** Reports every fault of a list of options, and gives null if there is one. */
  static @Nullable TableOptions read(Term list, Position position, Diagnostics diagnostics) {
    TableOptions options = new TableOptions(position, diagnostics);
    options.elements(list, "the options of facts/3").forEach(options::option);
    options.checkTogether();
    return options.valid ? options : null;
  }

  boolean hasKey() {
    return given.contains("key");
  }

  TableSpelling spelling() {
    return new TableSpelling(separator, decimalMark, dateOrder, firstYear, percent, totalRow);
  }

  private void option(Term option) {
    if (!(option instanceof Compound compound)) {
      error("unknown option " + show(option), KNOWN);
      return;
    }
    if (!given.add(compound.functor.name.name)) {
      error("the option " + compound.functor.name + " is given twice", null);
      return;
    }
    Term value = compound.arg(0);
    switch (compound.functor.toString()) {
      case "columns/1" -> elements(value, "the columns").forEach(this::column);
      case "period/1", "period/2" ->
          Arrays.stream(Compound.argumentsOf(compound)).map(Term::deref).forEach(this::bound);
      case "key/1" -> elements(value, "the key").forEach(name -> key.add(name(name)));
      case "end/1" -> exclusive = choice(value, End.values(), "an end") == End.EXCLUSIVE;
      case "duplicates/1" ->
          duplicates = choice(value, Duplicates.values(), "a treatment of duplicates");
      case "separator/1" -> separator = separator(value);
      case "decimal_mark/1" ->
          decimalMark = choice(value, TableSpelling.DecimalMark.values(), "a decimal mark");
      case "date_order/1" ->
          dateOrder = choice(value, TableSpelling.DateOrder.values(), "a date order");
      case "two_digit_years/1" -> firstYear = year(value);
      case "percent/1" ->
          percent = choice(value, TableSpelling.Percent.values(), "a reading of percent");
      case "total_row/1" ->
          totalRow = choice(value, TableSpelling.TotalRow.values(), "a use of a total");
      case "encoding/1" -> encoding = encoding(value);
      default -> error("unknown option " + show(option), KNOWN);
    }
  }

  private void checkTogether() {
    if (valid && !given.contains("columns")) {
      error("facts/3 needs the option columns/1", "for example columns([name:atom, rate:decimal])");
    }
    if (valid && given.contains("end") && period.size() != 2) {
      diagnostics.warning(
          Warning.UNUSED_OPTION, position, "the option end/1 has no effect without period/2", null);
    }
    if (valid && duplicates == Duplicates.MERGE && period.isEmpty()) {
      diagnostics.warning(
          Warning.UNUSED_OPTION,
          position,
          "the option duplicates(merge) has no effect without a period",
          "undated rows all count; remove the repeated ones from the file");
    }
  }

  private void column(Term column) {
    if (column instanceof Compound typed && isTyped(typed)) {
      Field.Type type = choice(typed.arg(1), COLUMN_TYPES, "a column type");
      columns.add(new Field(name(typed.arg(0)), type, false));
    } else {
      error(show(column) + " is not a column", "write its header and its type, as in rate:decimal");
    }
  }

  private void bound(Term column) {
    period.add(
        column instanceof Compound typed && isTyped(typed)
            ? new Field(
                name(typed.arg(0)), choice(typed.arg(1), BOUND_TYPES, "a period type"), true)
            : new Field(name(column), Field.Type.TIME, true));
  }

  private static boolean isTyped(Compound column) {
    return column.has(Functor.of(":", 2));
  }

  private String name(Term name) {
    if (!(name instanceof Atom || name instanceof Int)) {
      error(show(name) + " is not the name of a column", "quote it, as in 'Start date'");
    }
    return name.toString();
  }

  private @Nullable Character separator(Term value) {
    Character named = TableSpelling.separatorNamed(value instanceof Atom atom ? atom.name : "");
    if (named == null) {
      error(show(value) + " is not a separator", "use comma, semicolon, tab or one character");
    }
    return named;
  }

  private @Nullable Charset encoding(Term name) {
    try {
      return Charset.forName(name.toString());
    } catch (IllegalArgumentException unknown) {
      error(show(name) + " is not an encoding", "use a name such as 'windows-1250' or 'Shift_JIS'");
      return null;
    }
  }

  private @Nullable Integer year(Term value) {
    if (value instanceof Int year && TableSpelling.isFirstYear(year.value)) {
      return (int) year.value;
    }
    error(show(value) + " is not a first year", "two_digit_years(1950) means 1950 to 2049");
    return null;
  }

  /** The choice that an atom names; after an error, the first. */
  private <E extends Enum<E>> E choice(Term value, E[] choices, String what) {
    List<String> names = Stream.of(choices).map(c -> c.name().toLowerCase(Locale.ROOT)).toList();
    int index = value instanceof Atom atom ? names.indexOf(atom.name) : -1;
    if (index < 0) {
      error(show(value) + " is not " + what, "use one of " + String.join(", ", names));
    }
    return choices[Math.max(index, 0)];
  }

  private List<Term> elements(Term list, String what) {
    if (Cons.end(list) == Atom.NIL) {
      return Cons.elements(list);
    }
    error(what + " must be a list, not " + show(list.deref()), null);
    return List.of();
  }

  static String show(Term term) {
    return term instanceof Var ? "a variable" : TermWriter.writeq(term, Syntax.standard());
  }

  private void error(String message, @Nullable String hint) {
    valid = false;
    diagnostics.error(position, message, hint);
  }
}
