package dev.aevum.runtime.timeline;

import dev.aevum.runtime.calendar.Grain;
import dev.aevum.runtime.calendar.Zones;
import java.time.ZoneId;
import org.jspecify.annotations.Nullable;

/** Seconds in UTC, from 0000-01-01T00:00:00Z, without leap seconds. */
final class DatetimeTimeline extends SteppedTimeline {
  static final DatetimeTimeline INSTANCE = new DatetimeTimeline(null);

  private DatetimeTimeline(@Nullable ZoneId zone) {
    super("datetime", Grain.SECOND, zone);
  }

  @Override
  public Timeline in(@Nullable ZoneId zone) {
    return zone == null ? this : new DatetimeTimeline(zone);
  }

  @Override
  int fineness() {
    return 3;
  }

  @Override
  public long day(long point) {
    return Grain.DAY.containing(Zones.toLocal(point, zone()));
  }

  @Override
  public long startOfDay(long day) {
    return Zones.toUtc(Grain.DAY.start(day), zone());
  }
}
