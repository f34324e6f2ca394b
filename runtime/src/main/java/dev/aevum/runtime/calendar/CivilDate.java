package dev.aevum.runtime.calendar;

import dev.aevum.runtime.term.Errors;
import dev.aevum.runtime.term.Term;
import java.util.List;

/** A day of the proleptic Gregorian calendar. Day numbers count from 0000-01-01. */
public record CivilDate(int year, int month, int day) {
  /** The greatest year that a date may have, and the negation of the least. */
  public static final int MAX_YEAR = 999_999;

  public static final List<String> MONTH_NAMES =
      List.of(
          "January",
          "February",
          "March",
          "April",
          "May",
          "June",
          "July",
          "August",
          "September",
          "October",
          "November",
          "December");

  private static final int DAYS_IN_400_YEARS = 146_097;

  /** The date with these parts. If there is none, a domain error about the culprit says why. */
  public static CivilDate checked(long year, long month, long day, Term culprit) {
    if (year < -MAX_YEAR || year > MAX_YEAR) {
      throw Errors.domain("date", culprit, "a year has at most six digits");
    }
    if (month < 1 || month > 12) {
      throw Errors.domain("date", culprit, "there is no month " + month);
    }
    int length = monthLength((int) year, (int) month);
    if (day < 1 || day > length) {
      String name = MONTH_NAMES.get((int) month - 1) + " " + year;
      throw Errors.domain(
          "date", culprit, day < 1 ? "there is no day " + day : name + " has " + length + " days");
    }
    return new CivilDate((int) year, (int) month, (int) day);
  }

  public static CivilDate ofDayNumber(long number) {
    // The mean length of a year gives the year to within one.
    int year = (int) Math.floorDiv(400 * number, DAYS_IN_400_YEARS) + 1;
    while (daysBefore(year) > number) {
      year--;
    }
    int inYear = (int) (number - daysBefore(year));
    int month = Math.min(12, inYear / 32 + 2);
    if (daysBefore(year, month) > inYear) {
      month--;
    }
    return new CivilDate(year, month, inYear - daysBefore(year, month) + 1);
  }

  public static int monthLength(int year, int month) {
    return daysBefore(year, month + 1) - daysBefore(year, month);
  }

  public long dayNumber() {
    return daysBefore(year) + daysBefore(year, month) + day - 1;
  }

  /** The number of months from January of the year 0 to this date's month. */
  public long monthNumber() {
    return 12L * year + month - 1;
  }

  /** The ISO day of the week, from 1 for Monday to 7 for Sunday. */
  public int weekday() {
    return Math.floorMod(dayNumber() + 5, 7) + 1;
  }

  private static long daysBefore(int year) {
    return 365L * year
        + Math.floorDiv(year + 3, 4)
        - Math.floorDiv(year + 99, 100)
        + Math.floorDiv(year + 399, 400);
  }

  private static int daysBefore(int year, int month) {
    int ifFebruaryHad30 = (367 * month - 362) / 12;
    if (month <= 2) {
      return ifFebruaryHad30;
    }
    boolean leap = year % 4 == 0 && (year % 100 != 0 || year % 400 == 0);
    return ifFebruaryHad30 - (leap ? 1 : 2);
  }
}
