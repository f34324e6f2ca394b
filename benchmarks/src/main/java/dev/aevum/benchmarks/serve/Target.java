package dev.aevum.benchmarks.serve;

import dev.aevum.api.RuleBase;
import dev.aevum.server.Listener;
import dev.aevum.server.RuleServer;
import dev.aevum.server.ServerSettings;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import org.eclipse.jetty.http.HttpField;
import org.eclipse.jetty.http.HttpHeader;
import org.eclipse.jetty.http.PreEncodedHttpField;
import org.eclipse.jetty.io.Content;
import org.eclipse.jetty.server.Handler;
import org.eclipse.jetty.server.Request;
import org.eclipse.jetty.server.Response;
import org.eclipse.jetty.server.handler.ErrorHandler;
import org.eclipse.jetty.util.Callback;

/**
 * A server in a JVM of its own: {@code rules JAR} or {@code constant TEXT}. It prints its port, and
 * then the heap in use after a full collection for each byte of standard input, until that ends.
 */
public final class Target {
  private Target() {}

  public static void main(String[] arguments) throws IOException {
    ServerSettings settings =
        new ServerSettings().address(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0));
    if (arguments[0].equals("rules")) {
      try (RuleBase rules = RuleBase.load(Path.of(arguments[1]));
          RuleServer server = RuleServer.start(rules, settings)) {
        report(server.uri());
      }
    } else {
      try (Listener listener = new Listener(settings)) {
        listener.start(new Constant(arguments[1]), new ErrorHandler());
        report(listener.uri());
      }
    }
  }

  private static void report(URI uri) throws IOException {
    System.out.println(uri.getPort());
    while (System.in.read() >= 0) {
      ManagementFactory.getMemoryMXBean().gc();
      System.out.println(ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed());
    }
  }

  /** Skips the body, and routes, checks, parses and counts nothing. */
  private static final class Constant extends Handler.Abstract {
    private static final HttpField JSON =
        new PreEncodedHttpField(HttpHeader.CONTENT_TYPE, "application/json");

    private final byte[] body;

    Constant(String text) {
      body = text.getBytes(StandardCharsets.UTF_8);
    }

    @Override
    public boolean handle(Request request, Response response, Callback callback) {
      response.getHeaders().put(JSON);
      Content.Source.consumeAll(
          request,
          Callback.from(
              () -> response.write(true, ByteBuffer.wrap(body), callback), callback::failed));
      return true;
    }
  }
}
