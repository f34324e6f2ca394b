package dev.aevum.stdlib.quantity;

import dev.aevum.runtime.calendar.CivilDate;
import dev.aevum.runtime.calendar.Grain;
import dev.aevum.runtime.machine.Machine;
import dev.aevum.runtime.term.Compound;
import dev.aevum.runtime.term.Cons;
import dev.aevum.runtime.term.Errors;
import dev.aevum.runtime.term.Functor;
import dev.aevum.runtime.term.Int;
import dev.aevum.runtime.term.Numeric;
import dev.aevum.runtime.term.Subterms;
import dev.aevum.runtime.term.Term;
import dev.aevum.runtime.timeline.Timeline;
import java.math.BigInteger;

/** Days, ISO weeks, months, quarters or years, as runs of points of a timeline. */
final class CalendarUnit {
  private static final String UNITS =
      "the units are day, week, month, quarter, year and year(Month, Day)";

  /** 0000-01-03 is a Monday. */
  private static final int FIRST_MONDAY = 2;

  private final Timeline timeline;
  private final int days;
  private final int months;

  /** The month, from 0, and the day, from 0, on which one of its periods starts. */
  private final int firstMonth;

  private final int firstDay;

  private CalendarUnit(Timeline timeline, int days, int months, int firstMonth, int firstDay) {
    this.timeline = timeline;
    this.days = days;
    this.months = months;
    this.firstMonth = firstMonth;
    this.firstDay = firstDay;
  }

  static CalendarUnit of(Machine m, Term unit) {
    if (!Subterms.isGround(unit)) {
      throw Errors.instantiation();
    }
    Timeline timeline = Timeline.of(m);
    CalendarUnit read =
        switch (unit.isCallable() ? Functor.of(unit).toString() : "") {
          case "day/0" -> new CalendarUnit(timeline, 1, 0, 0, 0);
          case "week/0" -> new CalendarUnit(timeline, 7, 0, 0, FIRST_MONDAY);
          case "month/0" -> new CalendarUnit(timeline, 0, 1, 0, 0);
          case "quarter/0" -> new CalendarUnit(timeline, 0, 3, 0, 0);
          case "year/0" -> new CalendarUnit(timeline, 0, 12, 0, 0);
          case "year/2" -> fiscal(timeline, (Compound) unit);
          default -> throw Errors.domain("calendar_unit", unit, UNITS);
        };
    boolean wholeYears = read.months == 12 && read.firstMonth == 0 && read.firstDay == 0;
    if (!timeline.isCalendar() && !(wholeYears && timeline == Timeline.integer())) {
      throw Errors.domain(
          "calendar_unit",
          unit,
          "it is no whole number of steps of the "
              + timeline
              + " timeline; declare :- time_domain(date).");
    }
    return read;
  }

  private static CalendarUnit fiscal(Timeline timeline, Compound year) {
    if (!(year.arg(0) instanceof Int month && year.arg(1) instanceof Int day)) {
      throw Errors.domain("calendar_unit", year, UNITS);
    }
    // Checked in a common year, since a year that starts on 29 February would mostly not start.
    CivilDate start = CivilDate.checked(2001, month.value, day.value, year);
    return new CalendarUnit(timeline, 0, 12, start.month() - 1, start.day() - 1);
  }

  /** The number of the period that holds a point. */
  long containing(long point) {
    if (!timeline.isCalendar()) {
      return point;
    }
    long day = timeline.day(point) - firstDay;
    return days > 0
        ? Math.floorDiv(day, days)
        : Math.floorDiv(CivilDate.ofDayNumber(day).monthNumber() - firstMonth, months);
  }

  /** The first point of the period with a number. */
  long start(long number) {
    if (!timeline.isCalendar()) {
      return number;
    }
    return timeline.startOfDay(
        firstDay
            + (days > 0
                ? number * days
                : Grain.DAY.containing(Grain.MONTH.start(number * months + firstMonth))));
  }

  /** How many periods lie before a point, with the fraction of its own. */
  Term before(long point) {
    long number = containing(point);
    long start = start(number);
    long length = start(number + 1) - start;
    return Numeric.of(
        BigInteger.valueOf(number * length + point - start), BigInteger.valueOf(length));
  }

  /** The period with a number, as far as it lies between two points. */
  Term period(long number, long from, long to) {
    return Cons.list(
        timeline.term(Math.max(from, start(number))),
        timeline.term(Math.min(to, start(number + 1) - 1)));
  }
}
