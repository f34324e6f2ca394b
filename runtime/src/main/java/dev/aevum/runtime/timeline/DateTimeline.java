package dev.aevum.runtime.timeline;

import dev.aevum.runtime.calendar.Grain;
import java.time.ZoneId;
import org.jspecify.annotations.Nullable;

/** Days, from 0000-01-01. */
final class DateTimeline extends SteppedTimeline {
  static final DateTimeline INSTANCE = new DateTimeline(null);

  private DateTimeline(@Nullable ZoneId zone) {
    super("date", Grain.DAY, zone);
  }

  @Override
  public Timeline in(@Nullable ZoneId zone) {
    return zone == null ? this : new DateTimeline(zone);
  }

  @Override
  int fineness() {
    return 2;
  }
}
