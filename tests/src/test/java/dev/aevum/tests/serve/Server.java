package dev.aevum.tests.serve;

import dev.aevum.cli.Main;
import dev.aevum.runner.terminal.Terminal;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** {@code aevum serve} on a thread of this JVM, at a free port of the loopback address. */
final class Server implements AutoCloseable {
  private static final Pattern READY = Pattern.compile(" at http://127\\.0\\.0\\.1:(\\d+)\n");

  private final CompletableFuture<Integer> ready = new CompletableFuture<>();
  private final Thread thread;
  private final int port;
  private final ByteArrayOutputStream err =
      new ByteArrayOutputStream() {
        @Override
        public synchronized void flush() {
          Matcher announcement = READY.matcher(toString(StandardCharsets.UTF_8));
          if (announcement.find()) {
            ready.complete(Integer.valueOf(announcement.group(1)));
          }
        }
      };

  /** The files and options, without a port. */
  Server(Object... arguments) {
    String[] words =
        Stream.concat(Stream.of("serve", "--port", "0"), Stream.of(arguments).map(Object::toString))
            .toArray(String[]::new);
    thread =
        new Thread(
            () -> {
              new Terminal(InputStream.nullInputStream(), err, err).execute(new Main(words));
              ready.completeExceptionally(new AssertionError("it did not start: " + err()));
            });
    thread.start();
    port = ready.orTimeout(1, TimeUnit.MINUTES).join();
  }

  int port() {
    return port;
  }

  /** What the command has printed. */
  String err() {
    return err.toString(StandardCharsets.UTF_8);
  }

  /** Calls an entry. A single quote in the body stands for a double one. */
  Response call(String entry, String body, String... headers) throws IOException {
    try (Client client = new Client(port)) {
      return client.post(entry, body, headers).receive();
    }
  }

  Response get(String path, String... headers) throws IOException {
    try (Client client = new Client(port)) {
      return client.request("GET", path, "", List.of(headers)).receive();
    }
  }

  @Override
  public void close() {
    thread.interrupt();
    try {
      thread.join();
    } catch (InterruptedException e) {
      throw new AssertionError(e);
    }
  }
}
