package dev.aevum.tests.serve;

import dev.aevum.tests.Outcome;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;

/** The server that a page of the docs starts. It is at a free port, where the page says 8080. */
public final class PageServer implements AutoCloseable {
  private Server server;

  /** Runs {@code serve ... &}. */
  public Outcome start(Object[] arguments) {
    close();
    server = new Server(Arrays.copyOfRange(arguments, 1, arguments.length - 1));
    return new Outcome(0, "", server.err().replace(":" + server.port(), ":8080"));
  }

  /** What curl prints for a URL and any {@code -d} and {@code -H}. */
  public Outcome curl(List<String> words) throws IOException {
    String path = null;
    String body = null;
    List<String> headers = new ArrayList<>();
    for (Iterator<String> rest = words.listIterator(1); rest.hasNext(); ) {
      String word = rest.next();
      switch (word) {
        case "-d" -> body = rest.next();
        case "-H" -> headers.add(rest.next());
        default -> path = word.replaceFirst("^localhost:8080/", "/");
      }
    }
    try (Client client = new Client(server.port())) {
      client.request(body == null ? "GET" : "POST", path, body == null ? "" : body, headers);
      // The revision changes with the compiler.
      String printed = client.receive().body().replaceAll("(\"revision\":\")[^\"]+", "$1...");
      return new Outcome(0, printed, "");
    }
  }

  @Override
  public void close() {
    if (server != null) {
      server.close();
    }
  }
}
