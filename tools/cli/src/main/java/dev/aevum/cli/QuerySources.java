package dev.aevum.cli;

import dev.aevum.runner.Action;
import dev.aevum.runner.QueryCommand;
import dev.aevum.runner.Terminal;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** Compiles sources in memory, and asks them as a jar would be asked. */
@Command(name = "query", description = "Print the answers of a goal.")
final class QuerySources implements Action {
  @Mixin private Sources sources = new Sources();
  @Mixin private QueryCommand query = new QueryCommand();

  @Override
  public int execute(Terminal terminal) {
    return query.execute(sources.load(terminal), terminal);
  }
}
