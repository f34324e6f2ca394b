package dev.aevum.formats.csv;

import dev.aevum.runtime.calendar.DateScanner;
import dev.aevum.runtime.calendar.DateScanner.Offset;
import dev.aevum.runtime.calendar.DateScanner.PastTheHour;
import org.jspecify.annotations.Nullable;

/**
 * The time of day at the end of a cell, such as {@code 9:30 PM +01}. Its fields may be out of
 * range.
 *
 * @param start where it starts, with what parts it from a date
 * @param hours on the 24-hour clock
 * @param zone {@code Z}, an offset as {@code +HH:MM}, or nothing
 * @param ahead the seconds by which the zone is ahead of UTC
 */
record ClockText(int start, int hours, PastTheHour past, String zone, int ahead) {
  /** Null if a text, which is in upper case, does not end in a time of day. */
  static @Nullable ClockText find(String text) {
    int colon = text.lastIndexOf(':');
    for (int start = 0; start < colon; start++) {
      DateScanner in = new DateScanner(text, start);
      if (in.accept('T') || in.accept(' ') || in.acceptWord(", ") || start == 0) {
        ClockText clock = read(in, start);
        if (clock != null && in.atEnd()) {
          return clock;
        }
      }
    }
    return null;
  }

  private static @Nullable ClockText read(DateScanner in, int start) {
    int hours = (int) in.digits();
    if (in.width() < 1 || in.width() > 2) {
      return null;
    }
    PastTheHour past = in.pastTheHour(false);
    if (past.minutes() == DateScanner.ABSENT) {
      return null;
    }
    in.accept(' ');
    boolean afternoon = in.acceptWord("PM");
    if ((afternoon || in.acceptWord("AM")) && hours <= 12) {
      hours = hours % 12 + (afternoon ? 12 : 0);
    }
    in.accept(' ');
    if (in.atEnd()) {
      return new ClockText(start, hours, past, "", 0);
    }
    if (in.accept('Z') || in.acceptWord("UTC") || in.acceptWord("GMT")) {
      return new ClockText(start, hours, past, "Z", 0);
    }
    Offset offset = in.offset(2);
    if (offset == null) {
      return null;
    }
    String zone = (offset.sign() < 0 ? "-" : "+") + spell(offset.hours(), offset.minutes());
    return new ClockText(start, hours, past, zone, offset.seconds());
  }

  /** As {@code HH:MM}. */
  String toTheMinute() {
    return spell(hours, past.minutes());
  }

  /** As {@code THH:MM:SS} and the zone. */
  String iso() {
    return "T" + toTheMinute() + ":" + twoDigits(seconds()) + zone;
  }

  /** The seconds past the minute. */
  int seconds() {
    return Math.max(0, past.seconds());
  }

  /** The seconds since the midnight, in UTC, of the date that is written. */
  int secondsInUtc() {
    return 3600 * hours + 60 * past.minutes() + seconds() - ahead;
  }

  private static String spell(int hours, int minutes) {
    return twoDigits(hours) + ":" + twoDigits(minutes);
  }

  private static String twoDigits(int number) {
    return (number < 10 ? "0" : "") + number;
  }
}
