package dev.aevum.cli;

import dev.aevum.cli.cache.ProgramCache;
import dev.aevum.runner.goal.QueryCommand;
import dev.aevum.runner.terminal.Action;
import dev.aevum.runner.terminal.Terminal;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** Compiles sources in memory, and asks them as a jar would be asked. */
@Command(name = "query")
final class QuerySources implements Action {
  @Mixin private Sources sources = new Sources();
  @Mixin private WatchOption watch = new WatchOption();
  @Mixin private QueryCommand query = new QueryCommand();

  @Override
  public int execute(Terminal terminal) {
    ProgramCache cache = watch.isSet() ? ProgramCache.NONE : ProgramCache.standard();
    return watch.run(terminal, inputs -> sources.execute(query, cache, inputs, terminal));
  }
}
