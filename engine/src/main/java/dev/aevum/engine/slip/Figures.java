package dev.aevum.engine.slip;

import dev.aevum.runtime.term.Functor;
import dev.aevum.runtime.term.Int;
import dev.aevum.runtime.term.Subterms;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Recognises a date, a month or a span of years in figures without quotes. It goes by the text,
 * since {@code End - 2024-01-15} has no subterm for the date, and {@code 2024 - 1} is meant as it
 * stands.
 */
final class Figures {
  private static final int FIRST_YEAR = 1500;
  private static final int LAST_YEAR = 2999;
  private static final Pattern FIGURES =
      Pattern.compile("(\\d{1,4})([-/])(\\d{1,4})(?:\\2(\\d{1,4}))?(?!\\w|\\.\\d)");

  private static final Pattern BUILT =
      Pattern.compile(
          "([A-Z_]\\w*|\\d{4})-([A-Z_]\\w*|\\d\\d?)-([A-Z_]\\w*|\\d\\d?)(?![\\w.]\\d|\\w)");

  /** Where figures stand. The more a time is expected there, the less evidence it takes. */
  enum Place {
    DATA,
    ARITHMETIC,
    TIME
  }

  private final int offset;
  private final Matcher parts;
  private final int first;
  private final int second;

  private Figures(int offset, Matcher parts) {
    this.offset = offset;
    this.parts = parts;
    first = Integer.parseInt(parts.group(1));
    second = Integer.parseInt(parts.group(3));
  }

  /** The slip in the figures that start with an integer, if there is one. */
  static @Nullable Slip startingWith(Phrase integer, Place place) {
    String source = integer.source();
    int offset = integer.offset();
    Matcher parts = FIGURES.matcher(source).region(offset, source.length());
    return parts.lookingAt() && Int.of(Long.parseLong(parts.group(1))).equals(integer.term())
        ? new Figures(offset, parts).slip(place)
        : null;
  }

  /** The slip in {@code Year-12-31}, which subtracts whatever its variables are bound to. */
  static @Nullable Slip withVariables(Phrase subtraction) {
    String source = subtraction.source();
    Matcher parts = BUILT.matcher(source).region(subtraction.offset(), source.length());
    return subtraction.arg(0).term().has(Functor.MINUS)
            && !subtraction.arg(0).arg(0).term().has(Functor.MINUS)
            && !Subterms.isGround(subtraction.term())
            && parts.lookingAt()
        ? new Slip(
            Slip.Kind.DATE_QUOTES,
            subtraction.offset(),
            parts.group() + " is a subtraction, not a date",
            "write date(%s, %s, %s) for the date, or put spaces around the minus signs"
                .formatted(parts.group(1), parts.group(2), parts.group(3)))
        : null;
  }

  /**
   * As {@link #withVariables}, beside other numbers, where only {@code Y-07-01} and {@code Y-M-D}
   * are evident.
   */
  static @Nullable Slip withYearFirst(Phrase subtraction) {
    Slip slip = withVariables(subtraction);
    return slip != null && slip.message().matches("\\w+-(0\\d|1[012]|M\\w*)-(\\d\\d|D\\w*) .*")
        ? slip
        : null;
  }

  private @Nullable Slip slip(Place place) {
    if (parts.group(4) != null) {
      return date(Integer.parseInt(parts.group(4)));
    }
    if (isYear(first) && place != Place.DATA && endsSpan(place)) {
      return slip(
          "a span of years",
          "write its first and last day in single quotes, or one year, as " + first);
    }
    if (isYear(first) && isMonth(second) && isEvident(parts.group(3), place)) {
      return month(first, second);
    }
    return isMonth(first) && isYear(second) && place == Place.TIME ? month(second, first) : null;
  }

  private @Nullable Slip date(int third) {
    if (isYear(first) && isMonth(second) && isDay(third)) {
      return slip(
          "a date",
          String.format(Locale.ROOT, "quote the date: '%d-%02d-%02d'", first, second, third));
    }
    return isDay(first) && isDay(second) && isMonth(Math.min(first, second)) && isYear(third)
        ? slip("a date", "quote the date, with the year first: '" + third + "-MM-DD'")
        : null;
  }

  /** Whether the second figure is the next year, as in a tax year, or in a time any later one. */
  private boolean endsSpan(Place place) {
    return second == first + 1
        || (place == Place.TIME && isYear(second) && second > first)
        || (!isMonth(second) && parts.group(3).length() == 2 && second == (first + 1) % 100);
  }

  /** {@code 2024-11} may well be a pair, and {@code 2024-1} a subtraction. */
  private boolean isEvident(String month, Place place) {
    return switch (place) {
      case DATA -> month.startsWith("0");
      case ARITHMETIC -> month.startsWith("0") || (month.length() == 2 && isDashed());
      case TIME -> true;
    };
  }

  private Slip month(int year, int month) {
    return slip("a month", String.format(Locale.ROOT, "quote the month: '%d-%02d'", year, month));
  }

  private Slip slip(String meant, String hint) {
    String read = isDashed() ? "subtraction" : "division";
    return new Slip(
        Slip.Kind.DATE_QUOTES, offset, parts.group() + " is a " + read + ", not " + meant, hint);
  }

  private boolean isDashed() {
    return parts.group(2).equals("-");
  }

  static boolean isYear(long figure) {
    return FIRST_YEAR <= figure && figure <= LAST_YEAR;
  }

  private static boolean isMonth(int figure) {
    return 1 <= figure && figure <= 12;
  }

  private static boolean isDay(int figure) {
    return 1 <= figure && figure <= 31;
  }
}
