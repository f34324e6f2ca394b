package dev.aevum.cli;

import dev.aevum.engine.load.Programs;
import dev.aevum.runner.goal.DiffCommand;
import dev.aevum.runner.goal.Version;
import dev.aevum.runner.terminal.Action;
import dev.aevum.runner.terminal.CommandFailure;
import dev.aevum.runner.terminal.Terminal;
import java.nio.file.Path;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** Loads two versions of a program, each from a source, a folder or a jar, and compares them. */
@Command(
    name = "diff",
    description = "Print the answers that two versions give differently, and when.",
    footer =
        "Exits with 0 if the versions agree, and with 1 if they differ.%nFor who gains and who loses, see: aevum diff --population IN --help")
final class DiffVersions implements Action {
  @Parameters(
      index = "0",
      paramLabel = "OLD",
      description = "A source, a folder of them, or a jar.")
  private Path before = Path.of("");

  @Parameters(index = "1", paramLabel = "NEW", description = "The same, after the change.")
  private Path after = Path.of("");

  @Mixin private DiffCommand diff = new DiffCommand();

  @Override
  public int execute(Terminal terminal) {
    return diff.compare(load(before, terminal), load(after, terminal), terminal);
  }

  private static Version load(Path path, Terminal terminal) {
    VersionFiles files = VersionFiles.read(path, terminal);
    try {
      return new Version(
          path.toString(), Programs.load(files.program()), files.needsOwnRuntime() ? path : null);
    } catch (IllegalArgumentException unknownFormat) {
      throw CommandFailure.badInput("cannot read " + path + ": " + unknownFormat.getMessage());
    }
  }
}
