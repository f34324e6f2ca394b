package dev.aevum.runner.batch;

import dev.aevum.api.RuleBase;
import dev.aevum.formats.csv.CsvError;
import dev.aevum.formats.text.Line;
import dev.aevum.formats.text.Source;
import dev.aevum.runner.terminal.CommandFailure;
import dev.aevum.runner.terminal.Terminal;
import java.io.IOException;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.ObjLongConsumer;
import org.jspecify.annotations.Nullable;

/** The rows of the main input, each with its facts from the tables of {@code --input}. */
final class Population implements InputRows, AutoCloseable {
  /** The tables that are not sorted share this part of the heap. */
  private static final int PARTS_OF_HEAP = 4;

  private final FileOrStream in;
  private final InputOptions options;
  private final RuleBase rules;
  private final EntryColumns columns;
  private final RowWriter writer;
  private final Consumer<String> warn;
  private final InputRows main;
  private final List<TableJoin> joins = new ArrayList<>();

  /** The first main row that was passed over because its key cannot be read. */
  private @Nullable Line keyless;

  Population(
      FileOrStream in,
      Source source,
      InputOptions options,
      RuleBase rules,
      EntryColumns columns,
      RowWriter writer,
      Consumer<String> warn)
      throws IOException, CsvError {
    this.in = in;
    this.options = options;
    this.rules = rules;
    this.columns = columns;
    this.writer = writer;
    this.warn = warn;
    main = options.rows(in, source, columns, writer, warn);
  }

  /** Warns of each thing once, though files are read several times. */
  static Consumer<String> warnings(Terminal terminal) {
    Set<String> given = new HashSet<>();
    return warning -> {
      if (given.add(warning)) {
        terminal.warn(warning);
      }
    };
  }

  /** Opens the tables, and checks that each of their rows belongs to a main row. */
  void join(List<FactTable.Layout> layouts) throws IOException, CsvError {
    if (layouts.isEmpty()) {
      return;
    }
    for (FactTable.Layout layout : layouts) {
      joins.add(new TableJoin(layout, () -> new FactTable(layout, options, warn)));
    }
    joins.forEach(TableJoin::start);
    KeyOrder order = new KeyOrder();
    forEachKey(
        (key, line) -> {
          order.see(key, line);
          joins.forEach(join -> join.pass(key));
        });
    long room = Runtime.getRuntime().maxMemory() / PARTS_OF_HEAP / joins.size();
    List<TableJoin> held = new ArrayList<>();
    for (TableJoin join : joins) {
      if (join.settle(in, order, room, warn)) {
        held.add(join);
      }
    }
    if (!held.isEmpty()) {
      forEachKey((key, line) -> held.forEach(join -> join.claim(key)));
    }
    joins.forEach(this::refuseStray);
  }

  private void forEachKey(ObjLongConsumer<String> action) throws IOException, CsvError {
    try (Source source = in.reread()) {
      InputRows rows = options.rows(in, source, columns, writer, warn);
      for (InputRow row = rows.next(); row != null; row = rows.next()) {
        String key = row.key();
        if (key != null) {
          action.accept(key, row.line().number());
        } else if (keyless == null) {
          keyless = row.line();
        }
      }
    }
  }

  private void refuseStray(TableJoin join) {
    FactTable.Row stray = join.stray();
    if (stray != null) {
      throw CommandFailure.badInput(
          "%s: no row of %s has the key %s\n  hint: %s"
              .formatted(
                  stray.place(),
                  in,
                  CsvError.quote(stray.key()),
                  keyless == null
                      ? "add that row, or remove its facts; keys must be spelt alike, so 07 is not 7"
                      : "the key of " + in + ":" + keyless.number() + " cannot be read"));
    }
  }

  @Override
  public @Nullable InputRow next() {
    InputRow row = main.next();
    if (row == null) {
      joins.forEach(TableJoin::finish);
    }
    if (row == null || joins.isEmpty()) {
      return row;
    }
    String key = row.key();
    List<FactTable.Row> facts = new ArrayList<>();
    if (key != null) {
      joins.forEach(join -> facts.addAll(join.rowsOf(key)));
    }
    return new JoinedRow(row, facts, rules);
  }

  @Override
  public boolean hasBuffered() {
    return main.hasBuffered();
  }

  @Override
  public List<String> names() {
    return main.names();
  }

  @Override
  public @Nullable Line header() {
    return main.header();
  }

  @Override
  public Charset charset() {
    return main.charset();
  }

  @Override
  public void close() {
    joins.forEach(TableJoin::close);
  }
}
