package dev.aevum.runner.batch;

import dev.aevum.api.Fact;
import dev.aevum.api.Parameter;
import dev.aevum.api.TypedInput;
import dev.aevum.formats.csv.CsvError;
import dev.aevum.formats.csv.CsvReader;
import dev.aevum.formats.csv.CsvRow;
import dev.aevum.formats.csv.Encoding;
import dev.aevum.formats.csv.Field;
import dev.aevum.formats.text.Source;
import dev.aevum.formats.text.Text;
import dev.aevum.runner.terminal.CommandFailure;
import dev.aevum.runner.terminal.ExitStatus;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * One reading of a CSV table whose rows are the facts of a typed input. One thread takes the rows;
 * any may turn them into facts.
 */
final class FactTable implements AutoCloseable {
  private static final Pattern TICK = Pattern.compile("\\d{1,18}");
  private static final Pattern YEAR = Pattern.compile("\\d{4}|0");
  private static final List<String> STARTS =
      List.of("from", "start", "starts", "started", "begin", "since", "effective");
  private static final List<String> ENDS =
      List.of("to", "end", "ends", "ended", "until", "till", "through", "expires");

  private final Layout layout;
  private final Source source;
  private final Charset charset;
  private final CsvReader reader;
  private final List<Field> fields = new ArrayList<>();
  private final int keyField;
  private final int fromField;
  private final int toField;

  /**
   * Where a table has what.
   *
   * @param arguments the column of each argument of the input
   */
  record Layout(
      FileOrStream file,
      TypedInput input,
      String key,
      List<String> arguments,
      End from,
      End to,
      String timeline) {}

  /** The column of one end of the period, which must be there if the user has named it. */
  record End(String column, boolean isNamed) {}

  /** A row of a table. */
  record Row(FactTable table, CsvRow cells) {
    String key() {
      return cells.cell(table.reader.columnOf(table.keyField));
    }

    String place() {
      return table.layout.file() + ":" + cells.line().number();
    }

    Fact fact() throws Rejection {
      try {
        return table.fact(cells);
      } catch (CsvError error) {
        throw Rejection.of(error).at(place());
      } catch (Rejection cause) {
        throw cause.at(place());
      }
    }
  }

  FactTable(Layout layout, InputOptions options, Consumer<String> warn) {
    this.layout = layout;
    List<Parameter> parameters = layout.input().parameters();
    for (int i = 0; i < parameters.size(); i++) {
      fields.add(CsvRows.field(layout.arguments().get(i), parameters.get(i).type()));
    }
    keyField = fields.size();
    fields.add(new Field(layout.key(), Field.Type.ATOM, false));
    try (Source look = layout.file().reread()) {
      Encoding encoding = Encoding.of(look, options.spelling().encoding());
      charset = encoding.charset();
      if (encoding.doubt() != null) {
        warn.accept(Rejection.of(encoding.doubt()).describe(layout.file() + ": ", true));
      }
      CsvReader header = read(look, options);
      if (header.header().line().isGarbled()) {
        throw CommandFailure.badInput(
            Rejection.garbled(charset).describe(layout.file() + ": the header: ", true));
      }
      fromField = addEnd(layout.from(), header);
      toField = addEnd(layout.to(), header);
      warnOfUnused(layout.from(), fromField, STARTS, header, warn);
      warnOfUnused(layout.to(), toField, ENDS, header, warn);
      // Now that all the fields are known, a missing one is found before a file is left open.
      try (Source again = layout.file().reread()) {
        read(again, options);
      }
      source = layout.file().reread();
      reader = read(source, options);
    } catch (CsvError error) {
      throw CommandFailure.badInput(
          Rejection.of(error)
              .describe("--input " + layout.input().name() + "=" + layout.file() + ": ", true));
    } catch (IOException e) {
      throw layout.file().cannotRead(ExitStatus.BAD_INPUT, e);
    }
  }

  private CsvReader read(Source bytes, InputOptions options) throws CsvError {
    Text text = Text.of(bytes, charset, options.maxRowSize());
    return new CsvReader(text, List.copyOf(fields), options.spelling().spelling());
  }

  private int addEnd(End end, CsvReader header) {
    if (end.column().isEmpty()
        || (!end.isNamed() && header.columnsNamed(end.column()).length == 0)) {
      return -1;
    }
    boolean isText = CsvRows.typeOfTime(layout.timeline()) == Field.Type.ATOM;
    fields.add(new Field(end.column(), isText ? Field.Type.ATOM : Field.Type.TIME, true));
    return fields.size() - 1;
  }

  /** A period under other names would be taken for always, and give wrong amounts. */
  private void warnOfUnused(
      End end, int field, List<String> names, CsvReader header, Consumer<String> warn) {
    if (field >= 0 || end.isNamed()) {
      return;
    }
    Set<Integer> used = new HashSet<>();
    fields.forEach(each -> IntStream.of(header.columnsNamed(each.name())).forEach(used::add));
    for (int column = 0; column < header.header().size(); column++) {
      String name =
          header
              .header()
              .cell(column)
              .replaceAll("(?<=\\p{Ll})(?=\\p{Lu})", " ")
              .toLowerCase(Locale.ROOT);
      if (!used.contains(column)
          && Pattern.compile("\\P{L}+").splitAsStream(name).anyMatch(names::contains)) {
        String option = "--column " + layout.input().name() + "." + end.column() + "=";
        warn.accept(
            "%s: the column %s does not date the facts\n  hint: %s%s makes it do so, and %3$s says that none does"
                .formatted(
                    layout.file(),
                    CsvError.quote(header.header().cell(column)),
                    option,
                    header.header().cell(column).toLowerCase(Locale.ROOT)));
      }
    }
  }

  /**
   * The next row, or null at the end. One that has no sure key could be anybody's, and is fatal.
   */
  @Nullable Row next() {
    try {
      CsvRow cells = reader.next();
      Row row = cells == null ? null : new Row(this, cells);
      if (row != null && row.key().isEmpty()) {
        throw CommandFailure.badInput(
            row.place() + ": this row has no key in column " + CsvError.quote(layout.key()));
      }
      return row;
    } catch (CsvError error) {
      String place = layout.file() + ":" + Objects.requireNonNull(error.line()).number() + ": ";
      throw CommandFailure.badInput(Rejection.of(error).describe(place, true));
    } catch (UncheckedIOException e) {
      throw layout.file().cannotRead(ExitStatus.ERROR, Objects.requireNonNull(e.getCause()));
    }
  }

  private Fact fact(CsvRow row) throws CsvError, Rejection {
    if (row.line().isGarbled()) {
      throw Rejection.garbled(charset);
    }
    List<@Nullable Object> values = new ArrayList<>();
    for (Parameter parameter : layout.input().parameters()) {
      int field = values.size();
      values.add(CsvRows.value(reader, row, field, fields.get(field).name(), parameter.type()));
    }
    refuseValueOfNobody(values);
    return new Fact(layout.input().name(), values, end(row, fromField), end(row, toField));
  }

  /** To the rules an empty cell is the atom null, which would pass for a name. */
  private void refuseValueOfNobody(List<@Nullable Object> values) throws Rejection {
    List<Parameter> parameters = layout.input().parameters();
    boolean hasValue =
        IntStream.range(0, values.size())
            .anyMatch(i -> !parameters.get(i).isInput() && values.get(i) != null);
    for (int i = 0; hasValue && i < values.size(); i++) {
      if (parameters.get(i).isInput() && values.get(i) == null) {
        throw new Rejection(
            "this row has a value, but nothing in column " + CsvError.quote(fields.get(i).name()),
            null);
      }
    }
  }

  private @Nullable Object end(CsvRow row, int field) throws CsvError, Rejection {
    if (field < 0) {
      return null;
    }
    String cell = row.cell(reader.columnOf(field));
    boolean ticks = layout.timeline().equals("integer");
    if (ticks && TICK.matcher(cell).matches()) {
      return Long.valueOf(cell);
    }
    Object time = reader.value(row, field);
    boolean endless = cell.equalsIgnoreCase("inf") || cell.equalsIgnoreCase("infinity");
    if (endless && field == toField) {
      return null;
    }
    // Any other number is more likely a spreadsheet's count of days than a year.
    if (endless || (time instanceof BigDecimal && !ticks && !YEAR.matcher(cell).matches())) {
      throw new Rejection(
          CsvError.quote(cell)
              + " in column "
              + CsvError.quote(fields.get(field).name())
              + " is not a time",
          "write it as 2020-07-31, or leave the cell empty for an open end");
    }
    return time;
  }

  @Override
  public void close() {
    try {
      source.close();
    } catch (IOException e) {
      throw layout.file().cannotRead(ExitStatus.ERROR, e);
    }
  }
}
