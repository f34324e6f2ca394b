package dev.aevum.cli;

import dev.aevum.runner.batch.PopulationDiff;
import dev.aevum.runner.terminal.Action;
import dev.aevum.runner.terminal.CommandFailure;
import dev.aevum.runner.terminal.Terminal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ScopeType;

/** The form of {@code diff} that takes a population, whose options are those of {@code batch}. */
@Command(
    name = "diff",
    description = "Print who gains and who loses by a change, and by how much.",
    footer = "%nExits with 0 if no row changes, and with 1 if one does or is rejected.")
final class DiffPopulation implements Action {
  /** Stands in for the usual root, since one command cannot have two sets of options. */
  @Command(
      name = "aevum",
      mixinStandardHelpOptions = true,
      scope = ScopeType.INHERIT,
      subcommands = DiffPopulation.class)
  static final class Root {}

  @Parameters(
      index = "0",
      paramLabel = "OLD",
      description = "A source, a folder of them, or a jar.")
  private Path before = Path.of("");

  @Parameters(
      index = "1",
      arity = "0..1",
      paramLabel = "NEW",
      description = "The same, after the change. Without it, --new-entry is an entry of OLD.")
  private @Nullable Path after;

  @Mixin private PopulationDiff diff = new PopulationDiff();

  /** Whether a command line asks for this form. */
  static boolean isMeant(String[] arguments) {
    return arguments.length > 0
        && arguments[0].equals("diff")
        && Stream.of(arguments).anyMatch(word -> word.matches("--(population|entry)(=.*)?"));
  }

  @Override
  public int execute(Terminal terminal) {
    List<Path> sources = new ArrayList<>();
    ClassLoader old = load(before, sources, terminal);
    return diff.run(old, after == null ? null : load(after, sources, terminal), sources, terminal);
  }

  private static ClassLoader load(Path path, List<Path> sources, Terminal terminal) {
    VersionFiles version = VersionFiles.read(path, terminal);
    if (version.needsOwnRuntime()) {
      throw CommandFailure.badInput(
          path
              + " is a self-contained jar of another release of Aevum, which cannot take a"
              + " population; name its sources, or a jar built with --library");
    }
    sources.addAll(version.files());
    return version.program();
  }
}
