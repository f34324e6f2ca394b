package dev.aevum.runner.batch;

import dev.aevum.formats.csv.CsvError;
import dev.aevum.formats.text.Line;
import dev.aevum.runner.terminal.CommandFailure;
import dev.aevum.runner.terminal.ExitStatus;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Gives each key the rows that one table has for it. A table that is sorted as the main rows are is
 * read alongside them; any other is held in memory. A first pass decides which, and makes sure that
 * every row of the table will reach a main row.
 */
final class TableJoin implements AutoCloseable {
  private static final int BYTES_PER_ROW = 250;
  private static final int BYTES_PER_CELL = 56;
  private static final int BYTES_PER_CHARACTER = 4;
  private static final int MEGABYTE = 1 << 20;

  private final FactTable.Layout layout;
  private final Supplier<FactTable> readings;
  private final KeyOrder order = new KeyOrder();
  private FactTable table;
  private FactTable.@Nullable Row ahead;
  private @Nullable String lastKey;
  private List<FactTable.Row> lastRows = List.of();
  private @Nullable Map<String, List<FactTable.Row>> held;

  /** The first row of each key that no main row is known to have, in the order of the table. */
  private final Map<String, FactTable.Row> unclaimed = new LinkedHashMap<>();

  private long bytes;

  TableJoin(FactTable.Layout layout, Supplier<FactTable> readings) {
    this.layout = layout;
    this.readings = readings;
    table = readings.get();
  }

  /**
   * Starts the first pass, which calls {@link #pass} for each main row and then {@link #settle}.
   */
  void start() {
    ahead = table.next();
  }

  void pass(String key) {
    while (ahead != null && ahead.key().equals(key)) {
      measure(ahead);
      ahead = table.next();
    }
  }

  private void measure(FactTable.Row row) {
    Line line = row.cells().line();
    order.see(row.key(), line.number());
    bytes +=
        BYTES_PER_ROW
            + (long) BYTES_PER_CELL * row.cells().size()
            + (long) BYTES_PER_CHARACTER * line.text().length();
  }

  /**
   * Ends the first pass, and makes ready for {@link #rowsOf}.
   *
   * @param room the bytes that the table may take if it must be held
   * @return whether it is held, so that {@link #claim} must see the main rows once more
   */
  boolean settle(FileOrStream main, KeyOrder mainOrder, long room, Consumer<String> warn) {
    FactTable.Row stuck = ahead;
    for (; ahead != null; ahead = table.next()) {
      measure(ahead);
    }
    table.close();
    table = readings.get();
    ahead = table.next();
    if (ahead == null) {
      warn.accept(layout.file() + " has no rows, so it gives no facts");
      return false;
    }
    if (order.agreesWith(mainOrder)) {
      if (stuck != null) {
        unclaimed.put(stuck.key(), stuck);
      }
      return false;
    }
    String cause =
        mainOrder.fault() != null
            ? main + ":" + mainOrder.fault()
            : order.fault() != null
                ? layout.file() + ":" + order.fault()
                : "one of " + main + " and " + layout.file() + " is sorted as text, one as numbers";
    String need = "about " + (bytes / MEGABYTE + 1) + " MB";
    String hint = "\n  hint: sort all the files by " + CsvError.quote(layout.key()) + " in one way";
    if (bytes > room) {
      throw CommandFailure.badInput(
          "%s, so %s would have to be held in memory, which takes %s of the %d MB that it may have%s, or raise Java's -Xmx"
              .formatted(cause, layout.file(), need, room / MEGABYTE, hint));
    }
    warn.accept(cause + ", so " + layout.file() + " is held in memory, " + need + hint);
    Map<String, List<FactTable.Row>> all = new HashMap<>();
    for (; ahead != null; ahead = table.next()) {
      all.computeIfAbsent(ahead.key(), key -> new ArrayList<>(1)).add(ahead);
      unclaimed.putIfAbsent(ahead.key(), ahead);
    }
    held = all;
    return true;
  }

  void claim(String key) {
    unclaimed.remove(key);
  }

  /** The first row whose key no main row has, if there is one. */
  FactTable.@Nullable Row stray() {
    return unclaimed.isEmpty() ? null : unclaimed.values().iterator().next();
  }

  /** The rows of a key. The keys come as they did in the first pass. */
  List<FactTable.Row> rowsOf(String key) {
    if (held != null) {
      return held.getOrDefault(key, List.of());
    }
    if (!key.equals(lastKey)) {
      lastKey = key;
      lastRows = new ArrayList<>();
      for (; ahead != null && ahead.key().equals(key); ahead = table.next()) {
        lastRows.add(ahead);
      }
    }
    return lastRows;
  }

  /** After the last main row, only a file that has changed since the first pass has rows left. */
  void finish() {
    if (ahead != null) {
      throw new CommandFailure(
          ExitStatus.ERROR, ahead.place() + ": the files have changed while they were read");
    }
  }

  @Override
  public void close() {
    table.close();
  }
}
