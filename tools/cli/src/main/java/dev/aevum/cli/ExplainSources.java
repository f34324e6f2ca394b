package dev.aevum.cli;

import dev.aevum.compiler.Options;
import dev.aevum.engine.load.Programs;
import dev.aevum.runner.goal.ExplainCommand;
import dev.aevum.runner.terminal.Action;
import dev.aevum.runner.terminal.Terminal;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** Compiles sources in memory, and explains a goal as a jar would. */
@Command(name = "explain")
final class ExplainSources implements Action {
  @Mixin private Sources sources = new Sources();
  @Mixin private ExplainCommand explain = new ExplainCommand();

  @Override
  public int execute(Terminal terminal) {
    return explain.execute(
        Programs.load(sources.load(terminal, Options.DEFAULT.explainable())), terminal);
  }
}
