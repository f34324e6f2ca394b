package dev.aevum.spark;

import dev.aevum.api.RuleBase;
import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.net.MalformedURLException;
import java.net.URL;
import java.net.URLConnection;
import java.net.URLStreamHandler;
import org.apache.spark.SparkContext;
import org.apache.spark.api.java.JavaSparkContext;
import org.jspecify.annotations.Nullable;

/** A rule jar on the driver, held in memory so that its file may change. */
final class RuleJar {
  private final byte[] content;
  private final RuleBase rules;

  private @Nullable SparkContext shippedIn;
  private @Nullable ShippedJar shipped;

  RuleJar(String name, byte[] content) {
    this.content = content;
    this.rules = load(name, content);
  }

  RuleBase rules() {
    return rules;
  }

  /** A broadcast needs no shared file system, and Spark drops it when nothing refers to it. */
  synchronized ShippedJar ship(SparkContext context) {
    if (shipped == null || !context.equals(shippedIn)) {
      shipped =
          new ShippedJar(
              rules.revision(), JavaSparkContext.fromSparkContext(context).broadcast(content));
      shippedIn = context;
    }
    return shipped;
  }

  /** Loads a jar from memory. Errors call it by the given name. */
  static RuleBase load(String name, byte[] content) {
    URLStreamHandler memory =
        new URLStreamHandler() {
          @Override
          protected URLConnection openConnection(URL url) {
            return new URLConnection(url) {
              @Override
              public void connect() {}

              @Override
              public InputStream getInputStream() {
                return new ByteArrayInputStream(content);
              }
            };
          }

          @Override
          protected String toExternalForm(URL url) {
            return name;
          }
        };
    try {
      return RuleBase.load(new URL("memory", "", -1, "", memory));
    } catch (MalformedURLException e) {
      throw new IllegalStateException("a URL that brings its handler is well formed", e);
    }
  }
}
