package dev.aevum.store.model;

import dev.aevum.runtime.timeline.Timeline;

/**
 * Valid time, with both ends included: every point of it if definite, as in {@code @ [A, Z]}, and
 * else some point, as in {@code @ [A; Z]}.
 */
public record Span(long from, long to, boolean definite) {
  public static final Span ALWAYS = new Span(Timeline.BEGINNING, Timeline.INF, true);

  public Span {
    if (from > to) {
      throw new IllegalArgumentException("a period cannot end before it starts");
    }
  }
}
