package dev.aevum.compiler.load.table;

import dev.aevum.compiler.diagnostic.Concern;
import dev.aevum.compiler.diagnostic.Diagnostics;
import dev.aevum.compiler.diagnostic.Position;
import dev.aevum.compiler.diagnostic.SourceFile;
import dev.aevum.compiler.diagnostic.Warning;
import dev.aevum.compiler.source.DatedFact;
import dev.aevum.compiler.source.Duplicates;
import dev.aevum.compiler.source.InputFiles;
import dev.aevum.compiler.source.Key;
import dev.aevum.compiler.source.Rows;
import dev.aevum.compiler.source.TableOrigin;
import dev.aevum.engine.database.MissingValues;
import dev.aevum.formats.csv.CsvError;
import dev.aevum.formats.csv.CsvReader;
import dev.aevum.formats.csv.CsvRow;
import dev.aevum.formats.csv.Field;
import dev.aevum.runtime.term.Atom;
import dev.aevum.runtime.term.Compound;
import dev.aevum.runtime.term.Functor;
import dev.aevum.runtime.term.Int;
import dev.aevum.runtime.term.Term;
import dev.aevum.runtime.timeline.Timeline;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * {@code :- facts(Name/Arity, File, Options).} It is read in two steps, because its cells help to
 * choose the timeline on which its periods are then placed.
 */
public final class FactsDirective {

  /** The day numbers that spreadsheets give to the years 1954 to 2064. */
  private static final long FIRST_SERIAL = 20_000;

  private static final long LAST_SERIAL = 60_000;

  private final Functor functor;
  private final Position position;
  private final TableOptions options;
  private final SourceFile file;
  private final List<Field> fields = new ArrayList<>();
  private final int[] keyFields;
  private final CsvReader reader;
  private final TableRows rows;

  private FactsDirective(Functor functor, Position position, TableOptions options, SourceFile file)
      throws CsvError {
    this.functor = functor;
    this.position = position;
    this.options = options;
    this.file = file;
    fields.addAll(options.columns);
    fields.addAll(options.period);
    keyFields = options.key.stream().mapToInt(this::fieldNamed).toArray();
    reader = CsvReader.of(file.text(), fields, options.spelling());
    rows = new TableRows(functor, options.period.size(), fields.size(), keyFields, file.lines());
  }

  /** A key need not be an argument: it is then read as an atom. */
  private int fieldNamed(String name) {
    for (int i = 0; i < fields.size(); i++) {
      if (fields.get(i).name().equals(name)) {
        return i;
      }
    }
    fields.add(new Field(name, Field.Type.ATOM, false));
    return fields.size() - 1;
  }

  /**
   * Reads and checks a directive and its table. Bad rows are reported and left out.
   *
   * @param folder where a relative file name starts
   * @return null if the directive or the header is wrong, or there is no file
   */
  public static @Nullable FactsDirective read(
      Compound directive,
      Position position,
      Path folder,
      InputFiles inputs,
      Diagnostics diagnostics) {
    if (directive.functor.arity != 3) {
      diagnostics.error(position, "facts takes a predicate, a file and a list of options");
      return null;
    }
    TableOptions options = TableOptions.read(directive.arg(2), position, diagnostics);
    Functor functor = functor(directive.arg(0), options, position, diagnostics);
    Charset encoding = options == null ? null : options.encoding;
    try {
      return read(
          functor,
          options,
          position,
          TableFile.read(directive.arg(1), encoding, position, folder, inputs, diagnostics),
          diagnostics);
    } catch (OutOfMemoryError full) {
      diagnostics.error(
          position,
          "this table does not fit in a heap of "
              + (Runtime.getRuntime().maxMemory() >> 20)
              + " MB",
          "allow up to ten times the size of its file, as in JAVA_OPTS=-Xmx2g");
      return null;
    }
  }

  private static @Nullable FactsDirective read(
      @Nullable Functor functor,
      @Nullable TableOptions options,
      Position position,
      @Nullable SourceFile file,
      Diagnostics diagnostics) {
    if (options == null || functor == null || file == null) {
      return null;
    }
    try {
      FactsDirective table = new FactsDirective(functor, position, options, file);
      table.readRows(new Faults(file, diagnostics));
      return table;
    } catch (CsvError error) {
      diagnostics.error(new Position(file, error.offset()), error.message(), error.hint());
      return null;
    }
  }

  private static @Nullable Functor functor(
      Term indicator, @Nullable TableOptions options, Position position, Diagnostics diagnostics) {
    if (!(indicator instanceof Compound slash
        && slash.has(Functor.SLASH)
        && slash.arg(0) instanceof Atom name
        && slash.arg(1) instanceof Int arity)) {
      diagnostics.error(
          position,
          TableOptions.show(indicator) + " does not name a predicate",
          "write its name and arity, as in rate/2");
      return null;
    }
    if (options == null) {
      return null;
    }
    int columns = options.columns.size();
    if (arity.value != columns) {
      diagnostics.error(
          position,
          TableOptions.show(indicator) + " needs one column for each argument, and has " + columns,
          "the columns of the period are not arguments");
      return null;
    }
    return name.functor(columns);
  }

  private void readRows(Faults faults) {
    for (boolean more = true; more; ) {
      try {
        CsvRow row = reader.next();
        more = row != null;
        if (row != null) {
          readRow(row, faults);
        }
      } catch (CsvError error) {
        faults.add(error);
      }
    }
    faults.finish();
  }

  private void readRow(CsvRow row, Faults faults) {
    @Nullable Term[] values = new Term[fields.size()];
    boolean good = true;
    for (int i = 0; i < values.length; i++) {
      try {
        values[i] = reader.term(row, i);
      } catch (CsvError error) {
        faults.add(error);
        good = false;
      }
    }
    if (good) {
      long delay = options.period.size() == 1 ? reader.nanosLeftOut(row, functor.arity) : 0;
      rows.add(values, delay, row.offset());
    }
  }

  public Functor functor() {
    return functor;
  }

  /** What the directive says of identical rows, if anything. */
  public @Nullable Duplicates duplicates() {
    return options.duplicates;
  }

  /** A declaration for each column of numbers or dates that has empty cells. */
  public List<Term> emptyCells() {
    List<Term> declarations = new ArrayList<>();
    for (int i = 0; i < functor.arity; i++) {
      int argument = i;
      Field column = fields.get(i);
      if (column.type() != Field.Type.ATOM && column.type() != Field.Type.BOOL) {
        int[] lines =
            IntStream.range(0, rows.size())
                .filter(row -> rows.cell(row, argument) == TableRows.NULL)
                .map(row -> file.line(rows.offset(row)))
                .toArray();
        if (lines.length > 0) {
          declarations.add(MissingValues.declaration(file.baseName(), column.name(), lines));
        }
      }
    }
    return declarations;
  }

  /** Whether a column holds exact decimals. */
  public boolean usesDecimals() {
    return options.columns.stream().anyMatch(column -> column.type() == Field.Type.DECIMAL);
  }

  /** The finest timeline that the periods use, or null if any will do. */
  public @Nullable Timeline needed() {
    Timeline finest = null;
    for (Term literal : literals()) {
      Timeline needed = Timeline.needed(withoutMidnight(literal));
      if (needed != null) {
        finest = finest == null ? needed : Timeline.finer(finest, needed);
      }
    }
    return finest;
  }

  private Set<Term> literals() {
    Set<Term> literals = new LinkedHashSet<>();
    for (int row = 0; row < rows.size(); row++) {
      for (int bound = 0; bound < options.period.size(); bound++) {
        Term literal = rows.bound(row, bound);
        if (literal != null) {
          literals.add(literal);
        }
      }
    }
    return literals;
  }

  /** Exports add 00:00:00 to plain dates. That alone is no reason to count seconds. */
  private static Term withoutMidnight(Term literal) {
    return literal instanceof Atom atom && atom.name.endsWith("T00:00:00")
        ? Atom.of(atom.name.substring(0, atom.name.indexOf('T')))
        : literal;
  }

  /** The facts, with their periods on the program's timeline. Bad periods are reported. */
  public Rows rows(Timeline timeline, Diagnostics diagnostics) {
    warnOfSerialDates(diagnostics);
    Faults faults = new Faults(file, diagnostics);
    List<DatedFact> facts = new RowPeriods(rows, options, file, reader, timeline, faults).facts();
    faults.finish();
    return new Rows(
        facts,
        !options.period.isEmpty(),
        position,
        file.baseName(),
        diagnostics.isThorough() ? table() : null);
  }

  private TableOrigin table() {
    List<Integer> arguments =
        Arrays.stream(keyFields)
            .filter(field -> field < functor.arity)
            .sorted()
            .distinct()
            .boxed()
            .toList();
    int[] others =
        IntStream.range(0, keyFields.length).filter(i -> keyFields[i] >= functor.arity).toArray();
    Map<Integer, List<Term>> cells = new HashMap<>();
    if (others.length > 0) {
      for (int row = 0; row < rows.size(); row++) {
        cells.put(
            file.line(rows.offset(row)),
            Arrays.stream(others).mapToObj(rows.key(row)::get).toList());
      }
    }
    return new TableOrigin(
        file, options.hasKey() ? new Key(arguments, position) : null, options.exclusive, cells);
  }

  private void warnOfSerialDates(Diagnostics diagnostics) {
    if (rows.size() == 0
        || options.period.isEmpty()
        || options.period.get(0).type() != Field.Type.TIME) {
      return;
    }
    for (int row = 0; row < rows.size(); row++) {
      if (!(rows.bound(row, 0) instanceof Int day
          && day.value >= FIRST_SERIAL
          && day.value <= LAST_SERIAL)) {
        return;
      }
    }
    diagnostics.warning(
        Concern.of(Warning.SERIAL_DATES, position),
        new Position(file, reader.offsetOfField(file.text(), rows.offset(0), functor.arity)),
        "these starts are read as integers, but look like a spreadsheet's numbers for dates",
        "format them as dates and save again, or add :integer to their column in the period option");
  }
}
