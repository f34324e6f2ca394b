package dev.aevum.runtime.timeline;

import dev.aevum.runtime.calendar.Grain;

/** Seconds in UTC, from 0000-01-01T00:00:00Z, without leap seconds. */
final class DatetimeTimeline extends SteppedTimeline {
  static final DatetimeTimeline INSTANCE = new DatetimeTimeline();

  private DatetimeTimeline() {
    super("datetime", Grain.SECOND);
  }

  @Override
  int fineness() {
    return 3;
  }

  @Override
  public long day(long point) {
    return Grain.DAY.containing(point);
  }

  @Override
  public long startOfDay(long day) {
    return Grain.DAY.start(day);
  }
}
