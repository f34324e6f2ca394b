package dev.aevum.cli;

import dev.aevum.runner.option.OptionValues;
import dev.aevum.runner.terminal.CommandFailure;
import dev.aevum.runtime.link.Program;
import dev.aevum.runtime.machine.Limits;
import dev.aevum.runtime.machine.Machine;
import dev.aevum.runtime.syntax.ErrorText;
import dev.aevum.runtime.syntax.Syntax;
import dev.aevum.runtime.term.PrologError;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Now, the store and the limits, for commands that run many goals and limit each by itself. */
public final class RepeatedGoalOptions {
  @Option(names = "--at", paramLabel = "T", description = "What now is, on the program's timeline.")
  private @Nullable String at;

  @Option(
      names = "--store",
      paramLabel = "PLACE",
      description = "The file or JDBC URL that keeps objects.")
  private @Nullable String store;

  private long nanoseconds = Limits.NONE;
  private long inferences = Limits.NONE;
  private long bytes = Limits.NONE;

  @Option(
      names = "--timeout",
      paramLabel = "DURATION",
      description = "The most that one goal may take: 500ms, 5s, 2m.")
  void timeout(String duration) {
    nanoseconds = OptionValues.nanoseconds("--timeout", duration);
  }

  @Option(
      names = "--max-inferences",
      paramLabel = "N",
      description = "The most calls that one goal may make.")
  void maxInferences(String count) {
    inferences = OptionValues.count("--max-inferences", count);
  }

  @Option(
      names = "--max-memory",
      paramLabel = "SIZE",
      description = "The most that one goal may keep alive: 64m, 2g.")
  void maxMemory(String size) {
    bytes = OptionValues.bytes("--max-memory", size);
  }

  public @Nullable String at() {
    return at;
  }

  public boolean hasLimits() {
    return nanoseconds != Limits.NONE || inferences != Limits.NONE || bytes != Limits.NONE;
  }

  /** New limits, for one goal. */
  public Limits limits() {
    return new Limits(nanoseconds, inferences, bytes);
  }

  public static boolean hasClasses(Program program) {
    return !program.image().declarations("class").isEmpty();
  }

  /** A machine for a program, whose objects are kept where the options say. */
  public Machine start(Program program) {
    Machine m = new Machine(program);
    if (store != null) {
      if (!hasClasses(program)) {
        throw CommandFailure.badInput("--store keeps classes, and this program declares none");
      }
      try {
        program.stores().keepIn(store);
      } catch (PrologError error) {
        throw CommandFailure.badInput(ErrorText.describe(error.ball(), Syntax.of(m)));
      }
    }
    return m;
  }

  /** Closes what a program has opened to keep its objects. */
  public static void release(Program program) {
    if (hasClasses(program)) {
      program.stores().close();
    }
  }
}
