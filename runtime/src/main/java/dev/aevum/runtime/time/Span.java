package dev.aevum.runtime.time;

import dev.aevum.runtime.timeline.Timeline;

/**
 * A period as points of a timeline, both ends included. It is empty if it ends before it starts.
 */
public record Span(long start, long end) {
  public static final Span ALWAYS = new Span(Timeline.BEGINNING, Timeline.INF);

  public boolean isEmpty() {
    return start > end;
  }

  public boolean isAlways() {
    return start == Timeline.BEGINNING && end == Timeline.INF;
  }

  public boolean overlaps(Span other) {
    return start <= other.end && other.start <= end;
  }

  public boolean covers(Span other) {
    return start <= other.start && other.end <= end;
  }

  public Span intersection(Span other) {
    return new Span(Math.max(start, other.start), Math.min(end, other.end));
  }
}
