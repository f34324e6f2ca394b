package dev.aevum.cli;

import dev.aevum.compiler.source.InputFiles;
import dev.aevum.runner.terminal.Terminal;
import java.util.function.ToIntFunction;
import picocli.CommandLine.Option;

/** Runs a command again whenever a file of its program changes. */
final class WatchOption {
  private static final long MILLISECONDS_BETWEEN_LOOKS = 100;

  @Option(
      names = "--watch",
      description = "Run again whenever a source or a table is saved, until Ctrl-C.")
  private boolean watching;

  boolean isSet() {
    return watching;
  }

  /**
   * Runs a command that compiles through the given files. Under watch, an error ends only its run.
   */
  int run(Terminal terminal, ToIntFunction<InputFiles> command) {
    if (!watching) {
      return command.applyAsInt(new InputFiles());
    }
    while (true) {
      InputFiles inputs = new InputFiles();
      int status = terminal.execute(unused -> command.applyAsInt(inputs));
      terminal.err().print("-- exit status " + status + "; waiting for a change, or for Ctrl-C\n");
      try {
        do {
          Thread.sleep(MILLISECONDS_BETWEEN_LOOKS);
        } while (!inputs.hasChanged());
        // An editor may save in several steps.
        Thread.sleep(MILLISECONDS_BETWEEN_LOOKS / 2);
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
        return status;
      }
    }
  }
}
