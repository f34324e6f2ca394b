package dev.aevum.runner.batch;

import dev.aevum.api.Parameter;
import dev.aevum.api.Query;
import dev.aevum.api.Type;
import dev.aevum.formats.csv.CsvError;
import dev.aevum.formats.csv.CsvReader;
import dev.aevum.formats.csv.CsvRow;
import dev.aevum.formats.csv.Encoding;
import dev.aevum.formats.csv.Field;
import dev.aevum.formats.json.ValueReader;
import dev.aevum.formats.text.Line;
import dev.aevum.formats.text.Source;
import dev.aevum.formats.text.Text;
import dev.aevum.runner.terminal.CommandFailure;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.time.format.DateTimeParseException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The rows of a table, read as the {@code facts} directive reads them. */
final class CsvRows implements InputRows {
  private static final Pattern TICK = Pattern.compile("\\d{1,18}");

  private final CsvReader reader;
  private final Charset charset;
  private final EntryColumns columns;
  private final RowWriter writer;
  private final List<Parameter> inputs;
  private final List<String> names;
  private final List<String> keys;
  private final int factsColumn;
  private final int inputsColumn;
  private final int keyColumn;

  /** For each column, the input that it gives; or -1. */
  private final int[] inputOf;

  private CsvRows(CsvReader reader, Charset charset, EntryColumns columns, RowWriter writer) {
    this.reader = reader;
    this.charset = charset;
    this.columns = columns;
    this.writer = writer;
    inputs = columns.entry().inputs();
    CsvRow header = reader.header();
    names = IntStream.range(0, header.size()).mapToObj(header::cell).toList();
    keys = distinct(names);
    columns.refuseClashes(keys);
    factsColumn = column(columns.facts());
    inputsColumn = column(columns.typedFacts());
    keyColumn = column(columns.key());
    inputOf = new int[names.size()];
    Arrays.fill(inputOf, -1);
    for (int i = 0; i < inputs.size(); i++) {
      inputOf[reader.columnOf(i)] = i;
    }
  }

  private int column(@Nullable String name) {
    int[] found = name == null ? new int[0] : reader.columnsNamed(name);
    return found.length == 0 ? -1 : found[0];
  }

  static CsvRows open(
      Source source,
      int limit,
      EntryColumns columns,
      SpellingOptions options,
      RowWriter writer,
      Consumer<String> warn)
      throws IOException, CsvError {
    Encoding encoding = Encoding.of(source, options.encoding());
    Text text = Text.of(source, encoding.charset(), limit);
    CsvReader reader = new CsvReader(text, fields(columns), options.spelling());
    if (reader.header().line().isGarbled()) {
      throw CommandFailure.badInput(
          Rejection.garbled(encoding.charset()).describe("the header: ", true));
    }
    if (encoding.doubt() != null) {
      warn.accept(Rejection.of(encoding.doubt()).describe("", true));
    }
    return new CsvRows(reader, encoding.charset(), columns, writer);
  }

  /** The inputs, then the time, then the facts, then the key. */
  private static List<Field> fields(EntryColumns columns) {
    List<Field> fields = new ArrayList<>();
    for (Parameter input : columns.entry().inputs()) {
      fields.add(field(columns.inputs().get(fields.size()), input.type()));
    }
    if (columns.at() != null) {
      fields.add(new Field(columns.at(), typeOfTime(columns.timeline()), false));
    }
    if (columns.facts() != null && columns.needsFacts()) {
      fields.add(new Field(columns.facts(), Field.Type.ATOM, false));
    }
    if (columns.key() != null) {
      fields.add(new Field(columns.key(), Field.Type.ATOM, false));
    }
    return fields;
  }

  static Field field(String column, Type type) {
    return new Field(
        column,
        switch (type.kind()) {
          case LIST, TERM, RECORD, ONEOF, DATETIME -> Field.Type.ATOM;
          default -> Field.Type.valueOf(type.kind().name());
        },
        false);
  }

  /** The value of a field that {@link #field} has made. */
  static @Nullable Object value(CsvReader reader, CsvRow row, int field, String column, Type type)
      throws CsvError, Rejection {
    Object value = reader.value(row, field);
    return !(value instanceof String cell)
        ? value
        : switch (type.kind()) {
          case LIST, TERM, RECORD -> JsonCells.value(column, cell, type);
          case DATETIME -> instant(column, cell);
          default -> value;
        };
  }

  private static Object instant(String column, String cell) throws Rejection {
    String iso = cell.strip().replaceFirst(" ", "T");
    try {
      return OffsetDateTime.parse(iso).toInstant();
    } catch (DateTimeParseException e) {
      throw new Rejection(
          CsvError.quote(cell)
              + " in column "
              + CsvError.quote(column)
              + " is not a date and time with an offset",
          "write it as 2020-07-31T09:30Z or 2020-07-31 11:30+02:00");
    }
  }

  static Field.Type typeOfTime(String timeline) {
    return switch (timeline) {
      case "date" -> Field.Type.DATE;
      case "integer", "datetime", "clock" -> Field.Type.TIME;
      default -> Field.Type.ATOM;
    };
  }

  /** Keys for JSON: a name that is empty or repeated gets the number of its column. */
  private static List<String> distinct(List<String> names) {
    Set<String> taken = new HashSet<>(names);
    Set<String> keys = new LinkedHashSet<>();
    for (String name : names) {
      String key = name;
      if (name.isEmpty() || keys.contains(name)) {
        do {
          key = (key.isEmpty() ? "column" : key) + "_" + (keys.size() + 1);
        } while (!taken.add(key));
      }
      keys.add(key);
    }
    return List.copyOf(keys);
  }

  @Override
  public @Nullable InputRow next() {
    try {
      CsvRow row = reader.next();
      return row == null ? null : new Cells(row);
    } catch (CsvError error) {
      return new InputRow.Broken(Objects.requireNonNull(error.line()), Rejection.of(error));
    }
  }

  @Override
  public boolean hasBuffered() {
    return reader.hasBuffered();
  }

  @Override
  public List<String> names() {
    return names;
  }

  @Override
  public Line header() {
    return reader.header().line();
  }

  @Override
  public Charset charset() {
    return charset;
  }

  private final class Cells implements InputRow {
    private final CsvRow row;

    Cells(CsvRow row) {
      this.row = row;
    }

    @Override
    public Line line() {
      return row.line();
    }

    @Override
    public @Nullable String key() {
      return keyColumn < 0 || row.cell(keyColumn).isEmpty() ? null : row.cell(keyColumn);
    }

    @Override
    public boolean read(Query query, StringBuilder out) throws Rejection {
      if (row.line().isGarbled()) {
        throw Rejection.garbled(charset);
      }
      try {
        @Nullable Object[] values = new Object[inputs.size()];
        for (int i = 0; i < values.length; i++) {
          values[i] = value(reader, row, i, columns.inputs().get(i), inputs.get(i).type());
          query.bind(inputs.get(i).name(), values[i]);
        }
        if (factsColumn >= 0 && !row.cell(factsColumn).isEmpty()) {
          JsonCells.facts(names.get(factsColumn), row.cell(factsColumn)).forEach(query::given);
        }
        if (inputsColumn >= 0 && !row.cell(inputsColumn).isEmpty()) {
          JsonCells.read(
                  names.get(inputsColumn),
                  row.cell(inputsColumn),
                  json -> new ValueReader(json).inputs(columns.typedInputs()))
              .forEach(query::given);
        }
        writer.start(out);
        for (int i = 0; i < inputOf.length; i++) {
          if (inputOf[i] >= 0 && !writer.isTable()) {
            writer.value(keys.get(i), values[inputOf[i]], out);
          } else {
            writer.cell(keys.get(i), row.cell(i), out);
          }
        }
        return columns.at() != null && setTime(query);
      } catch (CsvError error) {
        throw Rejection.of(error);
      }
    }

    private boolean setTime(Query query) throws CsvError, Rejection {
      int field = inputs.size();
      boolean ticks = columns.timeline().equals("integer");
      String cell = ticks ? row.cell(reader.columnOf(field)) : "";
      // As a tick, 20200731 is no date.
      Object time = ticks && TICK.matcher(cell).matches() ? cell : reader.value(row, field);
      if (time instanceof LocalDate day) {
        // An offset may put the moment on another day than the written one.
        String clock = reader.timeOfDay(row, field);
        time = clock.isEmpty() ? day : day + clock;
      } else if (time instanceof BigDecimal && !ticks) {
        // It would be taken for a year, and is more likely a spreadsheet's count of days.
        throw new Rejection(
            time + " in column '" + columns.at() + "' is not a time",
            "write it as 2020-07-31 09:30");
      }
      if (time != null) {
        query.at(time);
      }
      return time != null;
    }
  }
}
