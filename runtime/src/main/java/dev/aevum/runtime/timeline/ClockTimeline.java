package dev.aevum.runtime.timeline;

import dev.aevum.runtime.calendar.Grain;
import dev.aevum.runtime.calendar.Moment;
import dev.aevum.runtime.term.Int;
import dev.aevum.runtime.term.Term;
import java.time.Instant;
import java.time.ZoneId;
import org.jspecify.annotations.Nullable;

/** Minutes from 00:00. Hours go on past 24, as they do in a timetable. */
final class ClockTimeline extends SteppedTimeline {
  static final ClockTimeline INSTANCE = new ClockTimeline(null);

  private static final int MINUTES_IN_DAY = 24 * 60;

  private ClockTimeline(@Nullable ZoneId zone) {
    super("clock", Grain.CLOCK, zone);
  }

  @Override
  public Timeline in(@Nullable ZoneId zone) {
    return zone == null ? this : new ClockTimeline(zone);
  }

  @Override
  public long now(Instant instant) {
    return Math.floorMod(super.now(instant), MINUTES_IN_DAY);
  }

  @Override
  Term beginning() {
    return Moment.of(Grain.CLOCK, 0).term;
  }

  @Override
  long endOfInteger(Int number, boolean last) {
    throw refusal(number, "on the clock timeline, write a time as '09:30'");
  }

  @Override
  int fineness() {
    return 1;
  }
}
