package dev.aevum.runtime.calendar;

import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import org.jspecify.annotations.Nullable;

/**
 * Converts between the seconds of UTC and those on the clocks of a program's time zone. Instants
 * are kept in UTC, and days, months and years on the local scale. A null zone is UTC.
 */
public final class Zones {

  private Zones() {}

  public static long toLocal(long second, @Nullable ZoneId zone) {
    return zone == null
        ? second
        : second
            + zone.getRules()
                .getOffset(Instant.ofEpochSecond(second - Moment.UNIX_EPOCH))
                .getTotalSeconds();
  }

  /**
   * A time that the clocks skip moves on by the skip, and of one that they repeat, this is the
   * first.
   */
  public static long toUtc(long local, @Nullable ZoneId zone) {
    return zone == null
        ? local
        : LocalDateTime.ofEpochSecond(local - Moment.UNIX_EPOCH, 0, ZoneOffset.UTC)
                .atZone(zone)
                .toEpochSecond()
            + Moment.UNIX_EPOCH;
  }
}
