package dev.aevum.runtime.calendar;

/**
 * How much time a literal names. Each grain numbers its stretches from 0, and places them on one
 * scale of seconds: from 0000-01-01T00:00:00Z, or for a clock from 00:00.
 */
public enum Grain {
  YEAR,
  MONTH,
  DAY,
  /** A datetime written without seconds. */
  MINUTE,
  SECOND,
  /** A minute that belongs to no date. */
  CLOCK;

  public static final int SECONDS_IN_DAY = 86_400;

  /** The number of 1970-01-01 among the days. */
  public static final long EPOCH_DAY = 719_528;

  /** The first second of the stretch with this number. */
  public long start(long count) {
    return switch (this) {
      case YEAR -> MONTH.start(12 * count);
      case MONTH ->
          DAY.start(
              new CivilDate((int) Math.floorDiv(count, 12), Math.floorMod(count, 12) + 1, 1)
                  .dayNumber());
      case DAY -> count * SECONDS_IN_DAY;
      case MINUTE, CLOCK -> count * 60;
      case SECOND -> count;
    };
  }

  /** The number of the stretch that holds a second. */
  public long containing(long second) {
    return switch (this) {
      case YEAR -> CivilDate.ofDayNumber(DAY.containing(second)).year();
      case MONTH -> CivilDate.ofDayNumber(DAY.containing(second)).monthNumber();
      case DAY -> Math.floorDiv(second, SECONDS_IN_DAY);
      case MINUTE, CLOCK -> Math.floorDiv(second, 60);
      case SECOND -> second;
    };
  }

  /** What adding 1 to a value of this grain adds. Every datetime steps by seconds. */
  public Grain step() {
    return this == MINUTE ? SECOND : this;
  }

  /** The ISO 8601 spelling of the stretch with this number. */
  String spell(long count) {
    StringBuilder text = new StringBuilder(20);
    if (this == CLOCK) {
      return clock(text.append(count < 0 ? "-" : ""), Math.abs(count)).toString();
    }
    long second = start(count);
    CivilDate date = CivilDate.ofDayNumber(DAY.containing(second));
    int year = Math.abs(date.year());
    text.append(date.year() < 0 ? "-" : year > 9999 ? "+" : "");
    twoDigits(twoDigits(text, year / 100), year % 100);
    if (this != YEAR) {
      twoDigits(text.append('-'), date.month());
    }
    if (this != YEAR && this != MONTH) {
      twoDigits(text.append('-'), date.day());
    }
    if (this == MINUTE || this == SECOND) {
      clock(text.append('T'), Math.floorMod(second, SECONDS_IN_DAY) / 60);
      if (this == SECOND) {
        twoDigits(text.append(':'), Math.floorMod(second, 60));
      }
      text.append('Z');
    }
    return text.toString();
  }

  private static StringBuilder clock(StringBuilder text, long minutes) {
    return twoDigits(twoDigits(text, minutes / 60).append(':'), minutes % 60);
  }

  private static StringBuilder twoDigits(StringBuilder text, long value) {
    return (value < 10 ? text.append('0') : text).append(value);
  }
}
