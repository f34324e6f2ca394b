package dev.aevum.server;

import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.util.HashSet;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import org.eclipse.jetty.http.HttpFields;
import org.eclipse.jetty.http.HttpHeader;
import org.eclipse.jetty.server.Request;
import org.jspecify.annotations.Nullable;

/**
 * Decides who may ask. A token settles it. Without one, being able to connect is the only
 * credential, and any page in the user's browser can connect, so its requests are told apart.
 */
final class AccessControl {
  private static final String BEARER = "Bearer ";
  private static final Pattern LOOPBACK =
      Pattern.compile("localhost|127(\\.\\d{1,3}){3}|\\[(::1|0:0:0:0:0:0:0:1)]");
  private static final Pattern JSON = Pattern.compile("application/([\\w.-]+\\+)?json");
  private static final String FORM = "application/x-www-form-urlencoded";

  private final byte @Nullable [] token;
  private final Set<String> hosts;
  private final boolean checksHost;

  AccessControl(ServerSettings settings) {
    token = settings.token == null ? null : settings.token.getBytes(StandardCharsets.UTF_8);
    checksHost = settings.address.getAddress().isLoopbackAddress() || !settings.hosts.isEmpty();
    hosts = new HashSet<>(settings.hosts);
    hosts.add(settings.address.getHostString().toLowerCase(Locale.ROOT));
    hosts.add(settings.address.getAddress().getHostAddress());
  }

  /** Throws the problem with a request, if it has one. What is public needs no token. */
  void check(Request request, boolean isPublic) {
    if (token == null) {
      checkHost(request);
      checkOrigin(request.getHeaders());
    } else if (!isPublic && !hasToken(request, token)) {
      throw new Problem(
          Problem.Kind.UNAUTHORIZED, "send the server's token as Authorization: Bearer TOKEN");
    }
  }

  /** The time that the comparison takes depends only on the length of what was sent. */
  private static boolean hasToken(Request request, byte[] token) {
    String header = request.getHeaders().get(HttpHeader.AUTHORIZATION);
    return header != null
        && header.regionMatches(true, 0, BEARER, 0, BEARER.length())
        && MessageDigest.isEqual(
            header.substring(BEARER.length()).strip().getBytes(StandardCharsets.UTF_8), token);
  }

  /** A page whose own name has been pointed at this machine still sends that name. */
  private void checkHost(Request request) {
    if (!checksHost) {
      return;
    }
    String host = Request.getServerName(request).toLowerCase(Locale.ROOT);
    if (!hosts.contains(host) && !LOOPBACK.matcher(host).matches()) {
      throw new Problem(
          Problem.Kind.FORBIDDEN,
          "the server does not go by the name in Host; start it with --allow-host or a token");
    }
  }

  private static void checkOrigin(HttpFields headers) {
    String origin = headers.get(HttpHeader.ORIGIN);
    if (origin != null) {
      String host = headers.get(HttpHeader.HOST);
      if (!origin.equalsIgnoreCase("http://" + host)
          && !origin.equalsIgnoreCase("https://" + host)) {
        throw new Problem(Problem.Kind.FORBIDDEN, "pages of other sites may not ask this server");
      }
    }
  }

  /**
   * A browser asks the server before it posts JSON to another site, but posts a form unasked. Plain
   * {@code curl -d} calls its body a form too, and is known by sending none of a browser's headers.
   */
  static void checkContentType(Request request) {
    HttpFields headers = request.getHeaders();
    String header = Objects.requireNonNullElse(headers.get(HttpHeader.CONTENT_TYPE), FORM);
    if (header.equals("application/json")) {
      return;
    }
    int end = header.indexOf(';');
    String type = (end < 0 ? header : header.substring(0, end)).strip().toLowerCase(Locale.ROOT);
    if (type.equals(FORM) ? isFromBrowser(headers) : !JSON.matcher(type).matches()) {
      throw new Problem(Problem.Kind.WRONG_CONTENT_TYPE, "send Content-Type: application/json");
    }
  }

  private static boolean isFromBrowser(HttpFields headers) {
    return headers.contains(HttpHeader.ORIGIN)
        || headers.contains(HttpHeader.REFERER)
        || headers.contains("Sec-Fetch-Site");
  }
}
