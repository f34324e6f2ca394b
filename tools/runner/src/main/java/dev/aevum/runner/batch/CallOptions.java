package dev.aevum.runner.batch;

import dev.aevum.api.Entry;
import dev.aevum.api.Query;
import dev.aevum.api.RuleBase;
import dev.aevum.engine.limit.Limits;
import dev.aevum.formats.csv.CsvError;
import dev.aevum.runner.option.Hosting;
import dev.aevum.runner.option.OptionValues;
import dev.aevum.runner.option.RunOptions;
import dev.aevum.runner.option.StoreOption;
import dev.aevum.runner.terminal.Terminal;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneOffset;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options that every call of a run shares: now, the limits and the threads. */
final class CallOptions {
  private static final int MOST_THREADS = 1024;

  @Mixin private RunOptions options = new RunOptions();

  @Mixin private StoreOption store = new StoreOption();

  @Option(
      names = "--allow-files",
      paramLabel = "FOLDER",
      description = "The folder whose files the rules may use. The default is the working folder.")
  private Path files = Path.of(".");

  private final Clock still = Clock.fixed(Instant.now(), ZoneOffset.UTC);
  private final long heap = Runtime.getRuntime().maxMemory();
  private int threads = Runtime.getRuntime().availableProcessors();

  @Option(names = "--threads", paramLabel = "N", description = "The default is one for each core.")
  void threads(String count) {
    threads = (int) Math.min(MOST_THREADS, OptionValues.count("--threads", count));
  }

  int threads() {
    return threads;
  }

  /** Loads the rules with a clock that stands still, so that all rows have the same now. */
  RuleBase load(ClassLoader program, Terminal terminal) {
    return new Hosting(files, store.place(), options.at()).load(program, still, terminal);
  }

  /** The query of a row, which also writes the start of the row's output. */
  Query query(InputRow row, EntryColumns columns, StringBuilder out) throws Rejection {
    Query query = query(columns.entry());
    if (!row.read(query, out) && columns.at() != null && options.at() == null) {
      throw new Rejection(
          "this row has no time in " + CsvError.quote(columns.at()),
          "--at gives a time to the rows that have none");
    }
    return query;
  }

  private Query query(Entry entry) {
    // Unless a limit was given, rows that run away together must not fill the heap.
    long memory = options.bytesOr(heap / 3 / threads);
    Query query = entry.query().maxInferences(options.inferences()).maxMemory(memory);
    query.timeout(Duration.ofNanos(options.nanosecondsOr(Limits.NONE)));
    String at = options.at();
    return at == null ? query : query.at(at);
  }
}
