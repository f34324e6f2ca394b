package dev.aevum.runtime.calendar;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.aevum.runtime.term.Atom;
import dev.aevum.runtime.timeline.Timeline;
import java.time.Instant;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** Compares the calendar with java.time. */
class CalendarPropertiesTest {
  private static final long DAY_ZERO = LocalDate.of(0, 1, 1).toEpochDay();

  private final Random random = new Random(11);

  @Test
  void everyDayOfTheGregorianCycleIsNumberedInOrder() {
    for (long number = -800; number < 147_000; number++) {
      LocalDate expected = LocalDate.ofEpochDay(DAY_ZERO + number);
      CivilDate date = CivilDate.ofDayNumber(number);
      assertEquals(
          new CivilDate(expected.getYear(), expected.getMonthValue(), expected.getDayOfMonth()),
          date);
      assertEquals(number, date.dayNumber());
      assertEquals(expected.getDayOfWeek().getValue(), date.weekday());
    }
  }

  @Test
  void datesAreSpelledAndReadAsInIso8601() {
    for (int i = 0; i < 2000; i++) {
      long number = random.nextLong(-1_000_000, 5_000_000);
      String expected = LocalDate.ofEpochDay(DAY_ZERO + number).toString();
      assertEquals(number, Timeline.date().first(Atom.of(expected)));
      assertEquals(expected, Grain.DAY.spell(number));
    }
  }

  @Test
  void instantsWithOffsetsAreReadInUtc() {
    Timeline datetime = Timeline.of(Atom.of("datetime"));
    Timeline clock = Timeline.of(Atom.of("clock"));
    for (int i = 0; i < 1000; i++) {
      Instant instant = Instant.ofEpochSecond(random.nextLong(-9_000_000_000L, 9_000_000_000L));
      OffsetDateTime local =
          instant.atOffset(ZoneOffset.ofTotalSeconds(900 * random.nextInt(-48, 57)));
      long point = datetime.first(Atom.of(DateTimeFormatter.ISO_OFFSET_DATE_TIME.format(local)));
      String utc = instant.toString();
      assertEquals(datetime.now(instant), point);
      assertEquals(utc, datetime.term(point).toString());
      assertEquals(utc.substring(0, 4), Long.toString(Timeline.integer().now(instant)));
      assertEquals(
          Atom.of(utc.substring(0, 10)), Timeline.date().term(Timeline.date().now(instant)));
      assertEquals(Atom.of(utc.substring(11, 16)), clock.term(clock.now(instant)));
    }
  }
}
