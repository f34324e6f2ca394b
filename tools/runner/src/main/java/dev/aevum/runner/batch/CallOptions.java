package dev.aevum.runner.batch;

import dev.aevum.api.Entry;
import dev.aevum.api.Query;
import dev.aevum.api.RuleBase;
import dev.aevum.runner.option.Choices;
import dev.aevum.runner.option.Hosting;
import dev.aevum.runner.option.OptionValues;
import dev.aevum.runner.terminal.Terminal;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneOffset;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that every call of a run shares: now, the limits, and which answers count. */
final class CallOptions {
  /** What becomes of a row without an answer. */
  enum Unanswered {
    KEEP,
    DROP,
    REJECT
  }

  @Option(
      names = "--at",
      paramLabel = "T",
      description = "What now is, for rows that do not say. The default is the start of the run.")
  private @Nullable String at;

  @Option(
      names = "--store",
      paramLabel = "PLACE",
      description = "Keep the objects of classes in this file, or at this JDBC URL.")
  private @Nullable String store;

  @Option(
      names = "--allow-files",
      paramLabel = "FOLDER",
      description = "The folder whose files the rules may use. The default is the working folder.")
  private Path files = Path.of(".");

  private @Nullable Duration timeout;
  private long maxInferences = Long.MAX_VALUE;
  private long maxMemory;
  private long limit = Long.MAX_VALUE;
  private Unanswered unanswered = Unanswered.KEEP;

  @Option(
      names = "--timeout",
      paramLabel = "DURATION",
      description = "Reject a row that takes longer: 500ms, 5s, 2m, 1h, or plain seconds.")
  void timeout(String duration) {
    timeout = Duration.ofNanos(OptionValues.nanoseconds("--timeout", duration));
  }

  @Option(names = "--max-inferences", paramLabel = "N", description = "Reject a row after N calls.")
  void maxInferences(String count) {
    maxInferences = OptionValues.count("--max-inferences", count);
  }

  @Option(
      names = "--max-memory",
      paramLabel = "SIZE",
      description =
          "Reject a row that keeps more than this alive (a thread's share of a third of the heap).")
  void maxMemory(String size) {
    maxMemory = OptionValues.bytes("--max-memory", size);
  }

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
    return at != null;
  }

  /** Loads the rules with a clock that stands still, so that all rows have the same now. */
  RuleBase load(ClassLoader program, Terminal terminal) {
    Clock still = Clock.fixed(Instant.now(), ZoneOffset.UTC);
    return new Hosting(files, store, at).load(program, still, terminal);
  }

  /** Unless a limit was given, keeps rows that run away together from filling the heap. */
  void shareMemory(int threads) {
    if (maxMemory == 0) {
      maxMemory = Runtime.getRuntime().maxMemory() / 3 / threads;
    }
  }

  /** A query that lacks only what a row gives. */
  Query query(Entry entry) {
    Query query = entry.query().maxInferences(maxInferences).maxMemory(maxMemory);
    query.limit(entry.outputs().isEmpty() ? 1 : limit);
    if (timeout != null) {
      query.timeout(timeout);
    }
    return at == null ? query : query.at(at);
  }
}
