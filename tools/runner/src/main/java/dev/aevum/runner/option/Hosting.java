package dev.aevum.runner.option;

import dev.aevum.api.RuleBase;
import dev.aevum.api.RuleException;
import dev.aevum.runner.terminal.CommandFailure;
import dev.aevum.runner.terminal.Terminal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import org.jspecify.annotations.Nullable;

/**
 * The options with which a command loads rules through the API.
 *
 * @param files the folder whose files the rules may use
 */
public record Hosting(@Nullable Path files, @Nullable String store, @Nullable String at) {
  /** Loads the program of a class loader. What it prints goes to standard error. */
  public RuleBase load(ClassLoader program, Clock clock, Terminal terminal) {
    if (files != null && !Files.isDirectory(files)) {
      throw CommandFailure.badInput("--allow-files needs a folder, and " + files + " is not one");
    }
    try {
      RuleBase.Builder builder = RuleBase.builder().clock(clock).output(terminal.err());
      if (files != null) {
        builder.allowFiles(files);
      }
      if (store != null) {
        builder.store(store);
      }
      RuleBase rules = builder.load(program);
      checkNow(rules);
      return rules;
    } catch (RuleException | IllegalArgumentException e) {
      throw CommandFailure.badInput(String.valueOf(e.getMessage()));
    }
  }

  /** A wrong --at is the operator's mistake, and must not wait for the first call. */
  private void checkNow(RuleBase rules) {
    if (at != null) {
      try {
        rules.query("true").at(at).answers().close();
      } catch (IllegalArgumentException e) {
        rules.close();
        throw CommandFailure.badInput("--at " + at + ": " + e.getMessage());
      }
    }
  }
}
