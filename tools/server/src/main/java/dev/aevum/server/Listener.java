package dev.aevum.server;

import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.URI;
import java.time.Duration;
import java.util.Objects;
import java.util.concurrent.Executor;
import java.util.concurrent.TimeoutException;
import org.eclipse.jetty.http.UriCompliance;
import org.eclipse.jetty.server.Handler;
import org.eclipse.jetty.server.HttpConfiguration;
import org.eclipse.jetty.server.HttpConnectionFactory;
import org.eclipse.jetty.server.NetworkConnectionLimit;
import org.eclipse.jetty.server.Request;
import org.eclipse.jetty.server.Server;
import org.eclipse.jetty.server.ServerConnector;
import org.eclipse.jetty.server.handler.GracefulHandler;
import org.eclipse.jetty.util.HostPort;
import org.eclipse.jetty.util.thread.QueuedThreadPool;
import org.eclipse.jetty.util.thread.Scheduler;

/** Jetty as the service sets it up, apart from what it answers. */
public final class Listener implements AutoCloseable {
  /** Beyond the workers: for the sockets, and for what must be answered while all are busy. */
  private static final int SPARE_THREADS = 16;

  private static final int MAX_SELECTORS = 4;
  private static final int MAX_CONNECTIONS = 4096;
  private static final int ACCEPT_QUEUE = 1024;
  private static final Duration IDLE_WHEN_FULL = Duration.ofSeconds(2);
  private static final Duration GRACE = Duration.ofSeconds(30);

  private final InetSocketAddress address;
  private final Server server;
  private final ServerConnector connector;

  public Listener(ServerSettings settings) {
    address = settings.address;
    QueuedThreadPool threads = new QueuedThreadPool(settings.workers + SPARE_THREADS);
    threads.setName("aevum-http");
    server = new Server(threads);
    server.setStopTimeout(GRACE.toMillis());
    int selectors = Math.min(MAX_SELECTORS, (Runtime.getRuntime().availableProcessors() + 1) / 2);
    connector = new ServerConnector(server, 1, selectors, new HttpConnectionFactory(http()));
    connector.setHost(address.getAddress().getHostAddress());
    connector.setPort(address.getPort());
    connector.setAcceptQueueSize(ACCEPT_QUEUE);
    connector.setIdleTimeout(settings.clientTimeout.toMillis());
    server.addConnector(connector);
    NetworkConnectionLimit limit = new NetworkConnectionLimit(MAX_CONNECTIONS, connector);
    limit.setEndPointIdleTimeout(IDLE_WHEN_FULL.toMillis());
    server.addBean(limit);
  }

  private static HttpConfiguration http() {
    HttpConfiguration http = new HttpConfiguration();
    http.setSendServerVersion(false);
    // The name of an entry may hold a slash or a per cent sign, and no path here names a file.
    http.setUriCompliance(
        UriCompliance.DEFAULT.with(
            "entries",
            UriCompliance.Violation.AMBIGUOUS_PATH_SEPARATOR,
            UriCompliance.Violation.AMBIGUOUS_PATH_ENCODING));
    return http;
  }

  /** Listens, with one handler for requests and one for those that Jetty itself refuses. */
  public void start(Handler handler, Request.Handler errors) throws IOException {
    server.setHandler(new GracefulHandler(handler));
    server.setErrorHandler(errors);
    try {
      server.start();
    } catch (Exception e) {
      String reason = Objects.requireNonNullElse(e.getCause(), e).getMessage();
      throw new IOException("cannot listen on " + authority(address.getPort()) + ": " + reason, e);
    }
  }

  public URI uri() {
    return URI.create("http://" + authority(connector.getLocalPort()));
  }

  private String authority(int port) {
    return HostPort.normalizeHost(address.getAddress().getHostAddress()) + ":" + port;
  }

  Executor executor() {
    return server.getThreadPool();
  }

  Scheduler scheduler() {
    return server.getScheduler();
  }

  @Override
  public void close() throws IOException {
    try {
      server.stop();
    } catch (TimeoutException e) {
      throw new IOException("calls were cut off after " + GRACE.toSeconds() + " s of waiting", e);
    } catch (Exception e) {
      throw new IOException("the server did not stop cleanly: " + e, e);
    }
  }
}
