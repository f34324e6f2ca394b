package dev.aevum.cli;

import dev.aevum.runner.goal.RunCommand;
import dev.aevum.runner.terminal.Action;
import dev.aevum.runner.terminal.Terminal;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** Compiles sources in memory, and runs them as a jar would be run. */
@Command(name = "run")
final class RunSources implements Action {
  @Mixin private Sources sources = new Sources();
  @Mixin private RunCommand run = new RunCommand();

  @Override
  public int execute(Terminal terminal) {
    return sources.execute(run, terminal);
  }
}
