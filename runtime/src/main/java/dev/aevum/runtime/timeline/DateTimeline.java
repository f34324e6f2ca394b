package dev.aevum.runtime.timeline;

import dev.aevum.runtime.calendar.Grain;

/** Days, from 0000-01-01. */
final class DateTimeline extends SteppedTimeline {
  static final DateTimeline INSTANCE = new DateTimeline();

  private DateTimeline() {
    super("date", Grain.DAY);
  }

  @Override
  int fineness() {
    return 2;
  }
}
