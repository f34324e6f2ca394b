package dev.aevum.cli;

import dev.aevum.runner.PlainArguments;
import dev.aevum.runner.ProcessArguments;
import dev.aevum.runner.Usage;
import dev.aevum.runner.terminal.Action;
import dev.aevum.runner.terminal.Terminal;
import picocli.CommandLine.Command;
import picocli.CommandLine.ScopeType;

/** The entry point of {@code aevum}. */
@Command(
    name = "aevum",
    description = "Compiles and asks rules that change over time.",
    mixinStandardHelpOptions = true,
    scope = ScopeType.INHERIT,
    subcommands = {
      QuerySources.class,
      RunSources.class,
      ExplainSources.class,
      TimelineSources.class,
      DiffVersions.class,
      ReplCommand.class,
      BenchCommand.class,
      BatchSources.class,
      BuildCommand.class,
      CheckCommand.class,
      TestCommand.class,
      ServeSources.class
    })
public final class Main implements Action {
  private final String[] arguments;

  /** A command line, to be given to {@link Terminal#execute}. */
  public Main(String... arguments) {
    this.arguments = arguments.clone();
  }

  public static void main(String[] arguments) {
    System.exit(Terminal.standard().execute(new Main(ProcessArguments.recover(arguments))));
  }

  @Override
  public int execute(Terminal terminal) {
    if (DiffPopulation.isMeant(arguments)) {
      return Usage.dispatch(new DiffPopulation.Root(), arguments, terminal);
    }
    PlainArguments plain = PlainArguments.read(arguments);
    return plain != null && !plain.files().isEmpty()
        ? new Sources(plain.files()).execute(plain.command(), terminal)
        : Usage.dispatch(this, arguments, terminal);
  }
}
