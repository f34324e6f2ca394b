package dev.aevum.store.model;

import dev.aevum.runtime.time.Span;

/**
 * Valid time, with both ends included: every point of it if definite, as in {@code @ [A, Z]}, and
 * else some point, as in {@code @ [A; Z]}.
 */
public record ValidTime(Span span, boolean definite) {
  public static final ValidTime ALWAYS = new ValidTime(Span.ALWAYS, true);

  public ValidTime {
    if (span.isEmpty()) {
      throw new IllegalArgumentException("a period cannot end before it starts");
    }
  }

  public ValidTime(long from, long to, boolean definite) {
    this(new Span(from, to), definite);
  }
}
