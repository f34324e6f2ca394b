package dev.aevum.server;

import java.util.Objects;
import org.eclipse.jetty.http.HttpHeader;
import org.eclipse.jetty.http.HttpMethod;
import org.eclipse.jetty.server.Handler;
import org.eclipse.jetty.server.Request;
import org.eclipse.jetty.server.Response;
import org.eclipse.jetty.util.Callback;

/** Sends each request where its path says. Only calls of entries need a worker. */
final class Routes extends Handler.Abstract {
  static final String ENTRIES = "/v1/entries/";
  static final String HEALTH = "/health";
  static final String METRICS = "/metrics";
  static final String OPENAPI = "/openapi.json";

  private final Service service;
  private final AccessControl guard;
  private final byte[] openApi;
  private final byte[] health;

  Routes(Service service) {
    this.service = service;
    guard = new AccessControl(service.settings);
    openApi = OpenApi.describe(service.rules, service.settings.token != null);
    health =
        Reply.object(
            json -> {
              json.writeStringField("status", "ok");
              json.writeStringField("revision", service.rules.revision());
            });
  }

  @Override
  public boolean handle(Request request, Response response, Callback callback) {
    try {
      String path = Objects.requireNonNullElse(request.getHttpURI().getDecodedPath(), "");
      Reply file = Page.file(path);
      guard.check(request, file != null || path.equals(HEALTH));
      if (path.startsWith(ENTRIES)) {
        Endpoint endpoint = service.endpoint(path.substring(ENTRIES.length()));
        requireMethod(HttpMethod.POST.is(request.getMethod()), "POST", response);
        AccessControl.checkContentType(request);
        new Exchange(service, endpoint, request, response, callback).start();
      } else {
        Reply reply = file != null ? file : report(path);
        String method = request.getMethod();
        requireMethod(
            HttpMethod.GET.is(method) || HttpMethod.HEAD.is(method), "GET, HEAD", response);
        if (file != null) {
          response.getHeaders().add(Page.HEADERS);
        }
        reply.send(response, callback);
      }
    } catch (Problem problem) {
      service.refuse(problem, response, Drain.before(callback, request));
    }
    return true;
  }

  private Reply report(String path) {
    return switch (path) {
      case HEALTH -> Reply.ok(Reply.JSON, health);
      case OPENAPI -> Reply.ok(Reply.JSON, openApi);
      case METRICS -> Reply.ok(Reply.METRICS, service.metrics.text());
      default ->
          throw new Problem(
              Problem.Kind.NOT_FOUND,
              "the paths are "
                  + String.join(", ", "/", ENTRIES + "NAME", OPENAPI, HEALTH, METRICS));
    };
  }

  private static void requireMethod(boolean isAllowed, String allowed, Response response) {
    if (!isAllowed) {
      response.getHeaders().put(HttpHeader.ALLOW, allowed);
      throw new Problem(Problem.Kind.WRONG_METHOD, "this path takes " + allowed);
    }
  }
}
