package dev.aevum.server;

import dev.aevum.api.Entry;
import dev.aevum.api.RuleBase;
import dev.aevum.formats.json.JsonError;
import java.util.LinkedHashMap;
import java.util.Map;
import org.eclipse.jetty.server.Response;
import org.eclipse.jetty.util.Callback;
import org.jspecify.annotations.Nullable;

/** What all the requests to one server share. */
final class Service {
  /** The part of the heap that bodies and unsent responses may take together. */
  private static final int BUFFERED_FRACTION = 8;

  final RuleBase rules;
  final ServerSettings settings;
  final @Nullable DecisionLog log;
  final Admission admission;
  final Metrics metrics;
  final Budget budget = new Budget(Runtime.getRuntime().maxMemory() / BUFFERED_FRACTION);
  private final Map<String, Endpoint> endpoints = new LinkedHashMap<>();

  Service(RuleBase rules, ServerSettings settings, @Nullable DecisionLog log, Listener listener) {
    this.rules = rules;
    this.settings = settings;
    this.log = log;
    admission =
        new Admission(
            settings.workers, rules.entries().size(), listener.executor(), listener.scheduler());
    metrics = new Metrics(rules.revision(), admission);
    for (Entry entry : rules.entries()) {
      endpoints.put(
          entry.name(),
          new Endpoint(
              entry,
              rules.typedInputs(),
              rules.revision(),
              settings,
              new Admission.Lane(),
              metrics.add(entry.name())));
    }
  }

  Endpoint endpoint(String name) {
    Endpoint endpoint = endpoints.get(name);
    if (endpoint == null) {
      throw new Problem(
          Problem.Kind.NOT_FOUND,
          "there is no entry named "
              + JsonError.shorten(name)
              + "; the entries are "
              + String.join(", ", endpoints.keySet()));
    }
    return endpoint;
  }

  /** Answers a request that has not come as far as an entry. */
  void refuse(Problem problem, Response response, Callback callback) {
    metrics.countRefused(problem.kind());
    problem.send(rules.revision(), response, callback);
  }

  /** The operator is told the cause of a fault; the client only that there was one. */
  Problem fault(String cause) {
    settings.warnings.accept(cause);
    return new Problem(Problem.Kind.FAULT, "the server failed; its standard error says why");
  }
}
