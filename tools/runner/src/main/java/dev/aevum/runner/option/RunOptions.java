package dev.aevum.runner.option;

import dev.aevum.engine.limit.Limits;
import dev.aevum.runner.terminal.CommandFailure;
import dev.aevum.runner.terminal.ExitStatus;
import dev.aevum.runtime.machine.LimitExceeded;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Now and the limits. The footer of a command's help says what they apply to, and any defaults. */
public final class RunOptions {

  private static final int DIGITS_OF_NANOSECONDS = 9;

  @Option(
      names = "--at",
      paramLabel = "T",
      description = "What now is: a date, a year, or any other point of the program's timeline.")
  private @Nullable String at;

  // No option can be given as 0, so 0 means that it was not given.
  private long nanoseconds;
  private long inferences;
  private long bytes;

  @Option(
      names = "--timeout",
      paramLabel = "DURATION",
      description = "Stop after this long: 500ms, 5s, 2m, 1h, or plain seconds.")
  void timeout(String duration) {
    nanoseconds = Math.max(1, OptionValues.nanoseconds("--timeout", duration));
  }

  @Option(names = "--max-inferences", paramLabel = "N", description = "Stop after N inferences.")
  void maxInferences(String count) {
    inferences = OptionValues.count("--max-inferences", count);
  }

  @Option(
      names = "--max-memory",
      paramLabel = "SIZE",
      description = "Stop when more than this is kept alive: 512k, 64m, 2g.")
  void maxMemory(String size) {
    bytes = OptionValues.bytes("--max-memory", size);
  }

  /** Sets an option by its name, without picocli. False if there is no such one. */
  public boolean set(String option, String value) {
    switch (option) {
      case "--at" -> at = value;
      case "--timeout" -> timeout(value);
      case "--max-inferences" -> maxInferences(value);
      case "--max-memory" -> maxMemory(value);
      default -> {
        return false;
      }
    }
    return true;
  }

  public @Nullable String at() {
    return at;
  }

  public long nanosecondsOr(long otherwise) {
    return nanoseconds == 0 ? otherwise : nanoseconds;
  }

  public long inferences() {
    return inferences == 0 ? Limits.NONE : inferences;
  }

  public long bytesOr(long otherwise) {
    return bytes == 0 ? otherwise : bytes;
  }

  public boolean hasLimits() {
    return nanoseconds != 0 || inferences != 0 || bytes != 0;
  }

  /** New limits, for one goal. */
  public Limits limits() {
    return new Limits(nanosecondsOr(Limits.NONE), inferences(), bytesOr(Limits.NONE));
  }

  /** The options that were given, spelled so that any release reads them. */
  public List<String> arguments() {
    List<String> words = new ArrayList<>();
    if (at != null) {
      words.add("--at=" + at);
    }
    if (nanoseconds != 0) {
      words.add(
          "--timeout=" + BigDecimal.valueOf(nanoseconds, DIGITS_OF_NANOSECONDS).toPlainString());
    }
    if (inferences != 0) {
      words.add("--max-inferences=" + inferences);
    }
    if (bytes != 0) {
      words.add("--max-memory=" + bytes);
    }
    return words;
  }

  /** The failure of a goal that passed a limit, which names the limit's option. */
  public static CommandFailure stoppedBy(LimitExceeded limit) {
    String option =
        switch (limit.resource()) {
          case TIME -> " (--timeout)";
          case INFERENCES -> " (--max-inferences)";
          case MEMORY -> " (--max-memory)";
          case CANCELLED -> "";
        };
    return new CommandFailure(ExitStatus.ERROR, limit.description() + option);
  }
}
