package dev.aevum.runner.serve;

import dev.aevum.api.Entry;
import dev.aevum.api.RuleBase;
import dev.aevum.runner.option.OptionValues;
import dev.aevum.runner.terminal.CommandFailure;
import dev.aevum.runner.terminal.Terminal;
import dev.aevum.server.RuleServer;
import dev.aevum.server.ServerSettings;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.UnknownHostException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.stream.Collectors;

/** Turns the options of {@code serve} into a running server. */
final class Serving {
  private static final String TOKEN_VARIABLE = "AEVUM_TOKEN";
  private static final int MAX_PORT = 65_535;
  private static final int MAX_WORKERS = 10_000;

  private final ServeCommand options;
  private final Terminal terminal;
  private final ServerSettings settings = new ServerSettings();

  Serving(ServeCommand options, Terminal terminal) {
    this.options = options;
    this.terminal = terminal;
  }

  void serve(RuleBase rules, Shutdown shutdown) {
    setAccess();
    setLimits();
    settings.warnings(terminal::warn);
    RuleServer server;
    try {
      server = RuleServer.start(rules, settings);
    } catch (IOException e) {
      throw CommandFailure.badInput(String.valueOf(e.getMessage()));
    }
    try (server) {
      String names = rules.entries().stream().map(Entry::name).collect(Collectors.joining(", "));
      shutdown.await(() -> terminal.err().print("serving " + names + " at " + server.uri() + "\n"));
    } catch (IOException e) {
      terminal.warn(String.valueOf(e.getMessage()));
    }
  }

  private void setAccess() {
    InetAddress address = address();
    settings.address(new InetSocketAddress(address, port()));
    options.hosts.forEach(settings::allowHost);
    Path file = options.tokenFile;
    String token = file == null ? System.getenv(TOKEN_VARIABLE) : read(file);
    if (token != null) {
      try {
        settings.token(token.strip());
      } catch (IllegalArgumentException e) {
        throw CommandFailure.badInput(
            (file == null ? TOKEN_VARIABLE : file) + ": " + e.getMessage());
      }
    } else if (!address.isLoopbackAddress()) {
      terminal.warn("without a token (--token-file), anyone who can connect may call the entries");
    }
    if (options.decisionLog != null) {
      settings.decisionLog(options.decisionLog);
    }
  }

  private void setLimits() {
    String at = options.calls.at();
    if (at != null) {
      settings.at(at);
    }
    long nanoseconds = options.calls.nanosecondsOr(0);
    if (nanoseconds > 0) {
      settings.timeout(Duration.ofNanos(nanoseconds));
    }
    settings.maxInferences(options.calls.inferences());
    long bytes = options.calls.bytesOr(0);
    if (bytes > 0) {
      settings.maxMemory(bytes);
    }
    if (options.limit != null) {
      settings.maxAnswers(OptionValues.count("--limit", options.limit));
    }
    if (options.maxBody != null) {
      settings.maxBody(OptionValues.bytes("--max-body", options.maxBody));
    }
    if (options.maxResponse != null) {
      settings.maxResponse(OptionValues.bytes("--max-response", options.maxResponse));
    }
    if (options.workers != null) {
      settings.workers(OptionValues.within("--workers", options.workers, 1, MAX_WORKERS));
    }
  }

  private InetAddress address() {
    try {
      return options.host == null
          ? InetAddress.getLoopbackAddress()
          : InetAddress.getByName(options.host);
    } catch (UnknownHostException e) {
      throw CommandFailure.badInput("--host " + options.host + ": there is no such address");
    }
  }

  private int port() {
    return options.port == null
        ? ServerSettings.DEFAULT_PORT
        : OptionValues.within("--port", options.port, 0, MAX_PORT);
  }

  private static String read(Path file) {
    try {
      return Files.readString(file, StandardCharsets.ISO_8859_1);
    } catch (IOException e) {
      String reason = Files.exists(file) ? "it is not a readable file" : "there is no such file";
      throw CommandFailure.badInput("cannot read the token in " + file + ": " + reason);
    }
  }
}
