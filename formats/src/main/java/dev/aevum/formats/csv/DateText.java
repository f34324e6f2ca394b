package dev.aevum.formats.csv;

import dev.aevum.formats.csv.TableSpelling.DateOrder;
import dev.aevum.runtime.calendar.CivilDate;
import dev.aevum.runtime.calendar.DateScanner;
import java.time.LocalDate;
import java.time.Month;
import java.time.Year;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A date as people write it, taken apart but not yet interpreted.
 *
 * @param parts three runs of digits; a month's name is already its number
 * @param order the order of the parts, if the spelling shows it
 * @param time the time of day as {@code THH:MM:SS} and any offset, or nothing
 */
record DateText(List<String> parts, @Nullable DateOrder order, String time) {
  private static final int LONGEST = 80;
  private static final List<String> WEEKDAYS =
      List.of("Monday", "Tuesday", "Wednesday", "Thursday", "Friday", "Saturday", "Sunday");
  private static final Pattern ISO = Pattern.compile("\\d{4}-\\d\\d-\\d\\d");
  private static final Pattern SPACES = Pattern.compile("\\p{Zs}+");
  private static final Pattern GAP =
      Pattern.compile("(?:[-/., \\p{Pd}年月日]|(?<=\\d)(?:ST|ND|RD|TH)\\b|\\bOF\\b)+");
  private static final Pattern COMPACT =
      Pattern.compile("(1[5-9]\\d\\d|2\\d{3}|9999)(\\d\\d)(\\d\\d)");
  private static final Pattern PACKED = Pattern.compile("(\\d\\d?)([A-Z]{3})(\\d{4})");
  private static final Pattern DIGITS = Pattern.compile("\\d{1,4}");

  /** Null if the text does not have the shape of a date. */
  static @Nullable DateText parse(String text) {
    if (ISO.matcher(text).matches()) {
      return new DateText(List.of(text.split("-", -1)), DateOrder.YMD, "");
    }
    if (text.length() > LONGEST) {
      return null;
    }
    String upper = normalize(text);
    ClockText clock = ClockText.find(upper);
    List<String> parts = split(clock == null ? upper : upper.substring(0, clock.start()));
    if (parts.size() == 4 && numberOf(parts.get(0), WEEKDAYS) > 0) {
      parts.remove(0);
    }
    return parts.size() == 3 ? of(parts, clock == null ? "" : clock.iso()) : null;
  }

  /** A text that is only a time of day as {@code HH:MM}, or null. */
  static @Nullable String timeOfDay(String text) {
    ClockText clock = ClockText.find(normalize(text));
    return clock != null && clock.start() == 0 && clock.zone().isEmpty()
        ? clock.toTheMinute()
        : null;
  }

  /**
   * The nanoseconds of a text's time of day that reading it leaves out: the fraction of a second,
   * the seconds too if it has no date, and all of it, less the offset, if only its day is read.
   */
  static long nanosLeftOut(String text, boolean dayOnly) {
    ClockText clock = ClockText.find(normalize(text));
    if (clock == null) {
      return 0;
    }
    long seconds = dayOnly ? clock.secondsInUtc() : clock.start() == 0 ? clock.seconds() % 60 : 0;
    return TimeUnit.SECONDS.toNanos(seconds) + clock.past().nanos();
  }

  private static String normalize(String text) {
    return SPACES.matcher(WrittenNumber.narrow(text)).replaceAll(" ").toUpperCase(Locale.ROOT);
  }

  private static List<String> split(String date) {
    for (Pattern joined : List.of(COMPACT, PACKED)) {
      Matcher parts = joined.matcher(date);
      if (parts.matches()) {
        return new ArrayList<>(List.of(parts.group(1), parts.group(2), parts.group(3)));
      }
    }
    return new ArrayList<>(Arrays.asList(GAP.split(date, 0)));
  }

  private static @Nullable DateText of(List<String> parts, String time) {
    DateOrder order = null;
    int leading = numberOf(parts.get(0), CivilDate.MONTH_NAMES);
    int middle = numberOf(parts.get(1), CivilDate.MONTH_NAMES);
    if (leading > 0) {
      parts.set(0, Integer.toString(leading));
      order = DateOrder.MDY;
    } else if (middle > 0) {
      parts.set(1, Integer.toString(middle));
      order = DateOrder.DMY;
    }
    if (!parts.stream().allMatch(part -> DIGITS.matcher(part).matches())) {
      return null;
    }
    return new DateText(parts, parts.get(0).length() == 4 ? DateOrder.YMD : order, time);
  }

  /** The number, from 1, of the English name that a word of three letters or more starts; or 0. */
  private static int numberOf(String word, List<String> names) {
    DateScanner in = new DateScanner(word, 0);
    int number = in.name(names);
    return in.atEnd() && word.chars().allMatch(c -> c <= 'Z') ? number : 0;
  }

  /** Whether no part has the four digits of a year. */
  boolean hasShortYear() {
    return parts.stream().allMatch(part -> part.length() <= 2);
  }

  /** The date under an order, or null if there is none. A short year counts from the first year. */
  @Nullable LocalDate in(DateOrder reading, int firstYear) {
    String written = parts.get(reading == DateOrder.YMD ? 0 : 2);
    int month = Integer.parseInt(parts.get(reading == DateOrder.MDY ? 0 : 1));
    int day =
        Integer.parseInt(
            switch (reading) {
              case DMY -> parts.get(0);
              case MDY -> parts.get(1);
              case YMD -> parts.get(2);
            });
    int year = Integer.parseInt(written);
    if (written.length() == 2) {
      year = firstYear + Math.floorMod(year - firstYear, 100);
    } else if (written.length() != 4) {
      return null;
    }
    boolean exists =
        month >= 1 && month <= 12 && day >= 1 && day <= Month.of(month).length(Year.isLeap(year));
    return exists ? LocalDate.of(year, month, day) : null;
  }

  /** Which of day and month must come first, where the spelling leaves it open; or null. */
  @Nullable DateOrder onlyOrder() {
    if (order != null || hasShortYear()) {
      return null;
    }
    boolean dayFirst = in(DateOrder.DMY, 0) != null;
    if (dayFirst == (in(DateOrder.MDY, 0) != null)) {
      return null;
    }
    return dayFirst ? DateOrder.DMY : DateOrder.MDY;
  }
}
