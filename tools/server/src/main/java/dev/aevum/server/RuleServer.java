package dev.aevum.server;

import dev.aevum.api.RuleBase;
import java.io.IOException;
import java.net.URI;
import org.jspecify.annotations.Nullable;

/** A running HTTP service for the entries of one rule base. */
public final class RuleServer implements AutoCloseable {
  private final Listener listener;
  private final @Nullable DecisionLog log;

  private RuleServer(Listener listener, @Nullable DecisionLog log) {
    this.listener = listener;
    this.log = log;
  }

  /**
   * Starts to serve. The caller still owns the rule base.
   *
   * @throws IOException if the port or the decision log cannot be had; the message is for users
   */
  public static RuleServer start(RuleBase rules, ServerSettings settings) throws IOException {
    Listener listener = new Listener(settings);
    DecisionLog log = settings.decisionLog == null ? null : DecisionLog.open(settings.decisionLog);
    try {
      Service service = new Service(rules, settings, log, listener);
      listener.start(new Routes(service), new JettyProblems(service));
    } catch (IOException | RuntimeException e) {
      if (log != null) {
        log.close();
      }
      throw e;
    }
    return new RuleServer(listener, log);
  }

  /** The root of the service, with the port that it really has. */
  public URI uri() {
    return listener.uri();
  }

  /** Takes no more calls, lets those under way finish, and stops. */
  @Override
  public void close() throws IOException {
    try (log) {
      listener.close();
    }
  }
}
