package dev.aevum.server;

import dev.aevum.api.RuleException;
import dev.aevum.formats.json.JsonError;
import java.nio.ByteBuffer;
import java.util.Locale;
import org.eclipse.jetty.http.HttpHeader;
import org.eclipse.jetty.http.HttpStatus;
import org.eclipse.jetty.server.Response;
import org.eclipse.jetty.util.Callback;
import org.jspecify.annotations.Nullable;

/** Why a request gets no answers, as RFC 9457 has it. */
final class Problem extends RuntimeException {
  /** What programs tell problems apart by. */
  enum Kind {
    BAD_REQUEST(400),
    UNAUTHORIZED(401),
    FORBIDDEN(403),
    NOT_FOUND(404),
    WRONG_METHOD(405),
    SLOW_CLIENT(408),
    BODY_LIMIT(413),
    WRONG_CONTENT_TYPE(415),
    RULE_ERROR(422),
    INFERENCE_LIMIT(422),
    MEMORY_LIMIT(422),
    RESPONSE_LIMIT(422),
    FAULT(500),
    UNAVAILABLE(503),
    TIME_LIMIT(504);

    final int status;

    Kind(int status) {
      this.status = status;
    }

    String code() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  /** An error's message can quote a term of any size. */
  private static final int MAX_DETAIL = 2000;

  private final Kind kind;
  private final int status;
  private final @Nullable String pointer;

  Problem(Kind kind, String detail) {
    this(kind, kind.status, detail, null);
  }

  Problem(Kind kind, int status, String detail, @Nullable String pointer) {
    super(
        detail.length() > MAX_DETAIL ? detail.substring(0, MAX_DETAIL) + "..." : detail,
        null,
        false,
        false);
    this.kind = kind;
    this.status = status;
    this.pointer = pointer;
  }

  /** The API and the JSON reader report a caller's mistakes in this way. */
  static Problem of(IllegalArgumentException mistake) {
    return new Problem(
        Kind.BAD_REQUEST,
        Kind.BAD_REQUEST.status,
        String.valueOf(mistake.getMessage()),
        mistake instanceof JsonError error ? error.pointer() : null);
  }

  static Problem of(RuleException failure) {
    Kind kind =
        switch (failure.reason()) {
          case TIME -> Kind.TIME_LIMIT;
          case INFERENCES -> Kind.INFERENCE_LIMIT;
          case MEMORY -> Kind.MEMORY_LIMIT;
          case CANCELLED -> Kind.UNAVAILABLE;
          case ERROR, HALT, LOAD -> Kind.RULE_ERROR;
        };
    return new Problem(kind, String.valueOf(failure.getMessage()));
  }

  static Problem overloaded() {
    return new Problem(Kind.UNAVAILABLE, "the server is busy; try again shortly");
  }

  Kind kind() {
    return kind;
  }

  Reply reply(String revision) {
    byte[] body =
        Reply.object(
            json -> {
              json.writeStringField("type", "about:blank");
              json.writeStringField("title", title());
              json.writeNumberField("status", status);
              json.writeStringField("code", kind.code());
              json.writeStringField("detail", getMessage());
              if (pointer != null) {
                json.writeStringField("pointer", pointer);
              }
              json.writeStringField("revision", revision);
            });
    return new Reply(status, Reply.PROBLEM, ByteBuffer.wrap(body));
  }

  /** The phrases of RFC 9110, three of which Jetty words otherwise. */
  private String title() {
    return switch (status) {
      case HttpStatus.PAYLOAD_TOO_LARGE_413 -> "Content Too Large";
      case HttpStatus.UNPROCESSABLE_ENTITY_422 -> "Unprocessable Content";
      case HttpStatus.INTERNAL_SERVER_ERROR_500 -> "Internal Server Error";
      default -> HttpStatus.getMessage(status);
    };
  }

  void send(String revision, Response response, Callback callback) {
    if (kind == Kind.UNAUTHORIZED) {
      response.getHeaders().put(HttpHeader.WWW_AUTHENTICATE, "Bearer");
    } else if (kind == Kind.UNAVAILABLE) {
      response.getHeaders().put(HttpHeader.RETRY_AFTER, "1");
    }
    reply(revision).send(response, callback);
  }
}
