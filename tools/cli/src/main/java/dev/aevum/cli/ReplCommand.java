package dev.aevum.cli;

import dev.aevum.cli.repl.TopLevel;
import dev.aevum.engine.load.Programs;
import dev.aevum.runner.option.RunOptions;
import dev.aevum.runner.option.StoreOption;
import dev.aevum.runner.terminal.Action;
import dev.aevum.runner.terminal.Terminal;
import dev.aevum.runtime.program.MemoryLoader;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** Starts a top level. */
@Command(
    name = "repl",
    description = "Ask goals one after another, at a prompt.",
    footer = "%nThe limits are for each goal.")
final class ReplCommand implements Action {
  @Parameters(arity = "0..*", paramLabel = "FILE", description = "The sources of one program.")
  private List<String> names = new ArrayList<>();

  @Mixin private RunOptions options = new RunOptions();
  @Mixin private StoreOption store = new StoreOption();

  @Override
  public int execute(Terminal terminal) {
    return TopLevel.run(
        names,
        (files, how) ->
            Programs.load(new MemoryLoader(new Sources(files).compile(terminal, how).files())),
        options,
        store,
        terminal);
  }
}
