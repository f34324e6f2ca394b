package dev.aevum.stdlib.arithmetic;

import dev.aevum.runtime.calendar.Grain;
import dev.aevum.runtime.term.Atom;
import dev.aevum.runtime.term.Errors;
import dev.aevum.runtime.term.Term;
import java.util.Locale;

/** The units of {@code date_add} and {@code date_diff}: so many months, or so many seconds. */
enum DateUnit {
  YEARS(12, 0),
  MONTHS(1, 0),
  WEEKS(0, 7 * Grain.SECONDS_IN_DAY),
  DAYS(0, Grain.SECONDS_IN_DAY),
  HOURS(0, 3600),
  MINUTES(0, 60),
  SECONDS(0, 1);

  private static final DateUnit[] ALL = values();

  @SuppressWarnings("ImmutableEnumChecker") // An atom changes only its caches.
  private final Atom atom = Atom.of(name().toLowerCase(Locale.ROOT));

  final int months;
  final int seconds;

  DateUnit(int months, int seconds) {
    this.months = months;
    this.seconds = seconds;
  }

  static DateUnit named(Term name) {
    for (DateUnit unit : ALL) {
      if (unit.atom == name) {
        return unit;
      }
    }
    throw name instanceof Atom
        ? Errors.domain(
            "date_unit",
            name,
            "the units are years, months, weeks, days, hours, minutes and seconds")
        : Errors.expected("atom", name);
  }

  /** Whether a value of a grain, moved by whole units, is again a value of that grain. */
  boolean moves(Grain grain) {
    return switch (grain) {
      case YEAR -> this == YEARS;
      case MONTH -> months > 0;
      case DAY -> seconds % Grain.SECONDS_IN_DAY == 0;
      case MINUTE, SECOND -> true;
      case CLOCK -> months == 0 && this != SECONDS;
    };
  }

  /** Whether it counts days or months, and not time that passes. */
  boolean isOfCalendar() {
    return months > 0 || seconds >= Grain.SECONDS_IN_DAY;
  }
}
