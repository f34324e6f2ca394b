package dev.aevum.runner.serve;

import dev.aevum.api.RuleBase;
import dev.aevum.runner.option.Hosting;
import dev.aevum.runner.option.RunOptions;
import dev.aevum.runner.option.StoreOption;
import dev.aevum.runner.terminal.Action;
import dev.aevum.runner.terminal.CommandFailure;
import dev.aevum.runner.terminal.ExitStatus;
import dev.aevum.runner.terminal.Terminal;
import java.nio.file.Path;
import java.time.Clock;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/**
 * Serves a program's entries over HTTP. The jar of a program without entries has no server, so only
 * {@link Serving} names the server's classes.
 */
@Command(
    name = "serve",
    description = "Serve the entries over HTTP.",
    footer =
        "%n--at is for calls that give no time. The limits are for each call: by default 5s, and a"
            + " worker's share of half the heap.")
public final class ServeCommand implements Action {
  @Option(names = "--port", paramLabel = "N", description = "The port (8080); 0 takes a free one.")
  @Nullable String port;

  @Option(
      names = "--host",
      paramLabel = "ADDRESS",
      description = "The address to listen on (127.0.0.1); 0.0.0.0 is all of them.")
  @Nullable String host;

  @Option(
      names = "--token-file",
      paramLabel = "FILE",
      description = "Require the bearer token in this file, instead of that in AEVUM_TOKEN.")
  @Nullable Path tokenFile;

  @Option(
      names = "--allow-host",
      paramLabel = "NAME",
      description = "Without a token, also answer under this name, as behind a proxy.")
  List<String> hosts = new ArrayList<>();

  @Option(
      names = "--allow-files",
      paramLabel = "FOLDER",
      description = "Let the rules use the files in this folder.")
  @Nullable Path files;

  @Option(
      names = "--decision-log",
      paramLabel = "FILE",
      description = "Add a line of JSON to this file for each call.")
  @Nullable Path decisionLog;

  @Mixin RunOptions calls = new RunOptions();

  @Mixin private StoreOption store = new StoreOption();

  @Option(
      names = "--limit",
      paramLabel = "N",
      description = "Cut a response short after N answers (1000).")
  @Nullable String limit;

  @Option(names = "--max-body", paramLabel = "SIZE", description = "The largest request (1m).")
  @Nullable String maxBody;

  @Option(names = "--max-response", paramLabel = "SIZE", description = "The largest response (8m).")
  @Nullable String maxResponse;

  @Option(
      names = "--workers",
      paramLabel = "N",
      description = "How many calls run at once (twice the cores, and at least 16).")
  @Nullable String workers;

  /** Serves the program in the jar that holds this class. */
  @Override
  public int execute(Terminal terminal) {
    return execute(ServeCommand.class.getClassLoader(), terminal);
  }

  /** Serves the program of a class loader, until the JVM ends or the thread is interrupted. */
  public int execute(ClassLoader program, Terminal terminal) {
    try (Shutdown shutdown = new Shutdown();
        RuleBase rules =
            new Hosting(files, store.place(), calls.at())
                .load(program, Clock.systemUTC(), terminal)) {
      if (rules.entries().isEmpty()) {
        throw CommandFailure.badInput(
            "there is nothing to serve: the program declares no entry"
                + "\n  hint: add one, as in :- entry(price(+net:decimal, -gross:decimal)).");
      }
      new Serving(this, terminal).serve(rules, shutdown);
    }
    return ExitStatus.SUCCESS;
  }
}
