package dev.aevum.runner.option;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The goal of a command that needs one. */
public final class GoalOption {
  private @Nullable String text;

  @Option(
      names = {"-g", "--goal"},
      required = true,
      paramLabel = "GOAL",
      description = "The goal to ask.")
  public void set(String goal) {
    text = goal;
  }

  public boolean isSet() {
    return text != null;
  }

  public String text() {
    return Objects.requireNonNull(text);
  }
}
