package dev.aevum.runner.option;

import picocli.CommandLine.Option;

/** The choice between a report for people and one for programs. */
public final class FormatOption {
  private enum Format {
    TEXT,
    JSON
  }

  private Format format = Format.TEXT;

  @Option(names = "--format", paramLabel = "FORMAT", description = "text (default) or json.")
  void set(String name) {
    format = Choices.of("--format", name, Format.values());
  }

  public boolean isJson() {
    return format == Format.JSON;
  }
}
