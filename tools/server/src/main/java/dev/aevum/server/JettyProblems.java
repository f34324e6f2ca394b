package dev.aevum.server;

import java.util.Objects;
import org.eclipse.jetty.http.HttpStatus;
import org.eclipse.jetty.server.Request;
import org.eclipse.jetty.server.Response;
import org.eclipse.jetty.server.handler.ErrorHandler;
import org.eclipse.jetty.util.Callback;

/** Words what Jetty itself refuses, such as a malformed request, as any other problem. */
record JettyProblems(Service service) implements Request.Handler {
  @Override
  public boolean handle(Request request, Response response, Callback callback) {
    service.refuse(problem(request, response.getStatus()), response, callback);
    return true;
  }

  private Problem problem(Request request, int status) {
    return switch (status) {
      case HttpStatus.SERVICE_UNAVAILABLE_503 ->
          new Problem(Problem.Kind.UNAVAILABLE, "the server is shutting down");
      case HttpStatus.INTERNAL_SERVER_ERROR_500 ->
          service.fault("a request failed: " + request.getAttribute(ErrorHandler.ERROR_EXCEPTION));
      default -> {
        Object message = request.getAttribute(ErrorHandler.ERROR_MESSAGE);
        String detail = Objects.toString(message, HttpStatus.getMessage(status));
        yield new Problem(Problem.Kind.BAD_REQUEST, status, detail, null);
      }
    };
  }
}
