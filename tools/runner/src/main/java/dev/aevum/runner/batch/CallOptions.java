package dev.aevum.runner.batch;

import dev.aevum.api.Entry;
import dev.aevum.api.Query;
import dev.aevum.api.RuleBase;
import dev.aevum.engine.limit.Limits;
import dev.aevum.runner.option.Choices;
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

/** The options that every call of a run shares: now, the limits, and which answers count. */
final class CallOptions {
  /** What becomes of a row without an answer. */
  enum Unanswered {
    KEEP,
    DROP,
    REJECT
  }

  @Mixin private RunOptions options = new RunOptions();

  @Mixin private StoreOption store = new StoreOption();

  @Option(
      names = "--allow-files",
      paramLabel = "FOLDER",
      description = "The folder whose files the rules may use. The default is the working folder.")
  private Path files = Path.of(".");

  private long maxMemory;
  private long limit = Long.MAX_VALUE;
  private Unanswered unanswered = Unanswered.KEEP;

  @Option(names = "--limit", paramLabel = "N", description = "Take at most N answers for a row.")
  void limit(String count) {
    limit = OptionValues.count("--limit", count);
  }

  @Option(
      names = "--unanswered",
      paramLabel = "ACTION",
      description = "For a row without an answer: keep (default), drop or reject.")
  void unanswered(String action) {
    unanswered = Choices.of("--unanswered", action, Unanswered.values());
  }

  Unanswered unanswered() {
    return unanswered;
  }

  boolean hasTime() {
    return options.at() != null;
  }

  /** Loads the rules with a clock that stands still, so that all rows have the same now. */
  RuleBase load(ClassLoader program, Terminal terminal) {
    Clock still = Clock.fixed(Instant.now(), ZoneOffset.UTC);
    return new Hosting(files, store.place(), options.at()).load(program, still, terminal);
  }

  /** Unless a limit was given, keeps rows that run away together from filling the heap. */
  void shareMemory(int threads) {
    maxMemory = options.bytesOr(Runtime.getRuntime().maxMemory() / 3 / threads);
  }

  /** A query that lacks only what a row gives. */
  Query query(Entry entry) {
    Query query = entry.query().maxInferences(options.inferences()).maxMemory(maxMemory);
    query.limit(entry.outputs().isEmpty() ? 1 : limit);
    query.timeout(Duration.ofNanos(options.nanosecondsOr(Limits.NONE)));
    String at = options.at();
    return at == null ? query : query.at(at);
  }
}
