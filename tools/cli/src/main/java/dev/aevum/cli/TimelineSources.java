package dev.aevum.cli;

import dev.aevum.runner.goal.TimelineCommand;
import dev.aevum.runner.terminal.Action;
import dev.aevum.runner.terminal.Terminal;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** Compiles sources in memory, and draws a goal's history as a jar would. */
@Command(name = "timeline")
final class TimelineSources implements Action {
  @Mixin private Sources sources = new Sources();
  @Mixin private TimelineCommand timeline = new TimelineCommand();

  @Override
  public int execute(Terminal terminal) {
    return sources.execute(timeline, terminal);
  }
}
