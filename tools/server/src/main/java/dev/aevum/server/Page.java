package dev.aevum.server;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.jetty.http.HttpField;
import org.eclipse.jetty.http.HttpFields;
import org.eclipse.jetty.http.HttpHeader;
import org.jspecify.annotations.Nullable;

/** The files of the page at {@code /}. They are the same for every rule base, and so no secret. */
final class Page {
  /** The page may use its own files and call its own server. No text can become markup or code. */
  static final HttpFields HEADERS =
      HttpFields.build()
          .put(
              "Content-Security-Policy",
              "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self';"
                  + " connect-src 'self'; base-uri 'none'; form-action 'none';"
                  + " frame-ancestors 'none'; require-trusted-types-for 'script'; trusted-types 'none'")
          .put("Referrer-Policy", "same-origin")
          .put(HttpHeader.CACHE_CONTROL, "no-cache")
          .asImmutable();

  private static final Pattern ASSET = Pattern.compile("/(page/[a-z]+\\.(js|css|svg))");
  private static final Map<String, String> TYPES =
      Map.of("js", "text/javascript", "css", "text/css", "svg", "image/svg+xml");

  private Page() {}

  /** The file at a path, or null if the page has none there. */
  static @Nullable Reply file(String path) {
    if (path.equals("/")) {
      return read("page/index.html", "text/html");
    }
    if (!path.startsWith("/page/")) {
      return null;
    }
    Matcher asset = ASSET.matcher(path);
    return asset.matches()
        ? read(asset.group(1), Objects.requireNonNull(TYPES.get(asset.group(2))))
        : null;
  }

  private static @Nullable Reply read(String resource, String type) {
    try (InputStream in = Page.class.getResourceAsStream(resource)) {
      HttpField header = new HttpField(HttpHeader.CONTENT_TYPE, type + "; charset=utf-8");
      return in == null ? null : Reply.ok(header, in.readAllBytes());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
