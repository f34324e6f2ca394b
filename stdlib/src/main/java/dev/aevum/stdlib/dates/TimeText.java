package dev.aevum.stdlib.dates;

import static dev.aevum.runtime.machine.Property.TAKES_TEXT;

import dev.aevum.engine.syntax.TextTerms;
import dev.aevum.runtime.calendar.DateScanner;
import dev.aevum.runtime.machine.Builtin;
import dev.aevum.runtime.machine.Machine;
import dev.aevum.runtime.term.Atom;
import dev.aevum.runtime.term.Errors;
import dev.aevum.runtime.term.Term;
import java.time.DateTimeException;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.time.OffsetTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.time.temporal.IsoFields;
import java.time.temporal.WeekFields;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Writes times by the directives of {@code strftime}, and reads ISO 8601 and RFC 1123. */
public final class TimeText {
  private static final Pattern DIRECTIVE = Pattern.compile("%([1-9]f|:z|.?)");
  private static final int MOST_DECIMALS = 9;

  private TimeText() {}

  @Builtin("$time_text")
  public static Term format(Term format, Term time) {
    return Atom.of(expand(TextTerms.text(format), Stamps.moment(time)));
  }

  private static String expand(String format, OffsetDateTime time) {
    return DIRECTIVE
        .matcher(format)
        .replaceAll(found -> Matcher.quoteReplacement(directive(found.group(1), time)));
  }

  private static String directive(String name, OffsetDateTime time) {
    if (name.endsWith("f")) {
      return field("S".repeat(name.length() == 1 ? 6 : name.charAt(0) - '0'), time);
    }
    return switch (name) {
      case "%" -> "%";
      case "n" -> "\n";
      case "t" -> "\t";
      case "c", "+" -> expand("%a %b %e %T %Y", time);
      case "D", "x" -> expand("%m/%d/%y", time);
      case "F" -> expand("%Y-%m-%d", time);
      case "r" -> expand("%I:%M:%S %p", time);
      case "R" -> expand("%H:%M", time);
      case "T", "X" -> expand("%H:%M:%S", time);
      case "P" -> field("a", time).toLowerCase(Locale.ROOT);
      case "s" -> Long.toString(time.toEpochSecond());
      case "u" -> Integer.toString(time.getDayOfWeek().getValue());
      case "w" -> Integer.toString(time.getDayOfWeek().getValue() % 7);
      case "Y" -> Integer.toString(time.getYear());
      case "G" -> Integer.toString(time.get(IsoFields.WEEK_BASED_YEAR));
      case "C" -> twoDigits(time.getYear() / 100);
      case "V" -> twoDigits(time.get(IsoFields.WEEK_OF_WEEK_BASED_YEAR));
      case "U" -> twoDigits(time.get(WeekFields.of(DayOfWeek.SUNDAY, 7).weekOfYear()));
      case "W" -> twoDigits(time.get(WeekFields.of(DayOfWeek.MONDAY, 7).weekOfYear()));
      case "Z" -> time.getOffset().getTotalSeconds() == 0 ? "UTC" : field("xxx", time);
      default -> field(pattern(name), time);
    };
  }

  private static String pattern(String name) {
    return switch (name) {
      case "a" -> "EEE";
      case "A" -> "EEEE";
      case "b", "h" -> "MMM";
      case "B" -> "MMMM";
      case "d" -> "dd";
      case "e" -> "ppd";
      case "H" -> "HH";
      case "I" -> "hh";
      case "j" -> "DDD";
      case "k" -> "ppH";
      case "l" -> "pph";
      case "m" -> "MM";
      case "M" -> "mm";
      case "p" -> "a";
      case "S" -> "ss";
      case "y" -> "uu";
      case "z" -> "xx";
      case ":z" -> "xxx";
      default -> throw Errors.domain("time_directive", Atom.of("%" + name));
    };
  }

  private static String field(String pattern, OffsetDateTime time) {
    return DateTimeFormatter.ofPattern(pattern, Locale.ENGLISH).format(time);
  }

  private static String twoDigits(int number) {
    return (number < 10 ? "0" : "") + number;
  }

  /** Fails for text that is no time. One without a zone is in UTC. */
  @Builtin(value = "parse_time", properties = TAKES_TEXT)
  public static boolean parse(Machine m, Term text, Term format, Term stamp) {
    String source = TextTerms.text(text);
    try {
      OffsetDateTime iso = iso(new DateScanner(source, 0));
      OffsetDateTime time =
          iso != null ? iso : OffsetDateTime.parse(source, DateTimeFormatter.RFC_1123_DATE_TIME);
      return m.unify(format, Atom.of(iso != null ? "iso_8601" : "rfc_1123"))
          && m.unify(stamp, Stamps.stamp(time));
    } catch (DateTimeException noTime) {
      return false;
    }
  }

  /** Null if the text is not in ISO 8601. Fields may be left out from the end. */
  private static @Nullable OffsetDateTime iso(DateScanner in) {
    int year = in.fixedDigits(4);
    if (year == DateScanner.ABSENT) {
      return null;
    }
    int month = in.twoDigitsAfter('-', true);
    int day = in.twoDigitsAfter('-', true);
    OffsetTime time =
        day != DateScanner.ABSENT && (in.accept('T') || in.accept(' '))
            ? isoTime(in)
            : LocalTime.MIDNIGHT.atOffset(ZoneOffset.UTC);
    return time != null && in.atEnd()
        ? LocalDate.of(year, orElse(month, 1), orElse(day, 1)).atTime(time)
        : null;
  }

  private static @Nullable OffsetTime isoTime(DateScanner in) {
    int hours = in.fixedDigits(2);
    DateScanner.PastTheHour past = in.pastTheHour(true);
    DateScanner.Offset offset =
        in.atEnd() || in.accept('Z') ? new DateScanner.Offset(1, 0, 0) : in.offset(2);
    if (hours == DateScanner.ABSENT || offset == null || past.fraction().length() > MOST_DECIMALS) {
      return null;
    }
    return OffsetTime.of(
        hours,
        orElse(past.minutes(), 0),
        orElse(past.seconds(), 0),
        past.nanos(),
        ZoneOffset.ofHoursMinutes(
            offset.sign() * offset.hours(), offset.sign() * offset.minutes()));
  }

  private static int orElse(int field, int otherwise) {
    return field == DateScanner.ABSENT ? otherwise : field;
  }
}
