package dev.aevum.runner.batch;

import dev.aevum.api.Entry;
import dev.aevum.api.Parameter;
import dev.aevum.api.Query;
import dev.aevum.api.RuleBase;
import dev.aevum.runner.option.Choices;
import dev.aevum.runner.option.OptionValues;
import dev.aevum.runner.terminal.CommandFailure;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that say which answers of a row are written. */
final class AnswerOptions {
  /** What becomes of a row without an answer. */
  enum Unanswered {
    KEEP,
    DROP,
    REJECT
  }

  @Option(names = "--from", paramLabel = "T", description = "Give histories, from this time on.")
  private @Nullable String from;

  @Option(names = "--to", paramLabel = "T", description = "Give histories, up to this time.")
  private @Nullable String to;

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

  boolean isHistory() {
    return from != null || to != null;
  }

  /** The names of what is written for an answer: its outputs, and then the ends of its period. */
  List<String> outputs(Entry entry) {
    List<String> names = new ArrayList<>(entry.outputs().stream().map(Parameter::name).toList());
    if (names.isEmpty()) {
      names.add("answer");
    }
    if (isHistory()) {
      names.addAll(ColumnOptions.periodNames(entry.parameters()));
    }
    return names;
  }

  /** A wrong window must not wait for the first row. */
  void checkWindow(RuleBase rules, EntryColumns columns) {
    if (!isHistory()) {
      return;
    }
    if (columns.at() != null) {
      throw CommandFailure.badInput(
          "--at-column asks at one time, and --from and --to ask over a period; give one of them");
    }
    try {
      rules.query("true").during(from, to).answers().close();
    } catch (IllegalArgumentException e) {
      throw CommandFailure.badInput("--from and --to: " + e.getMessage());
    }
  }

  /** Makes a query of an entry ask for these answers. */
  Query narrow(Query query, Entry entry) {
    return isHistory()
        ? query.during(from, to).limit(limit)
        : query.limit(entry.outputs().isEmpty() ? 1 : limit);
  }
}
