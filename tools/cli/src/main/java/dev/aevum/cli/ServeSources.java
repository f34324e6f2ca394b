package dev.aevum.cli;

import dev.aevum.compiler.Options;
import dev.aevum.runner.serve.ServeCommand;
import dev.aevum.runner.terminal.Action;
import dev.aevum.runner.terminal.Terminal;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** Compiles sources in memory, and serves them as a jar would. */
@Command(name = "serve")
final class ServeSources implements Action {
  @Mixin private Sources sources = new Sources();
  @Mixin private ServeCommand serve = new ServeCommand();

  @Override
  public int execute(Terminal terminal) {
    return serve.execute(sources.load(terminal, Options.DEFAULT.explainable()), terminal);
  }
}
