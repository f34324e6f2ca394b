package dev.aevum.runtime.calendar;

import dev.aevum.runtime.term.Atom;
import dev.aevum.runtime.term.Errors;
import dev.aevum.runtime.term.PrologError;
import org.jspecify.annotations.Nullable;

/**
 * Reads the atoms that spell times. Once the start of an atom looks like a date or a clock, any
 * fault in the rest is a domain error that names its cause.
 */
final class QuotedLiteral {
  private static final int MAX_DIGITS = 12;

  private final Atom atom;
  private final String text;
  private int position;
  private boolean clock;

  /** How many digits the last number had. */
  private int width;

  private boolean hasSeconds;

  private QuotedLiteral(Atom atom) {
    this.atom = atom;
    this.text = atom.name;
  }

  static @Nullable Moment read(Atom atom) {
    QuotedLiteral literal = new QuotedLiteral(atom);
    Moment moment = literal.moment();
    if (moment != null && !literal.atEnd()) {
      throw literal.malformed();
    }
    return moment;
  }

  private @Nullable Moment moment() {
    int month = monthName();
    if (month > 0) {
      return separators() && isDigit(0) ? monthFirst(month) : null;
    }
    boolean negative = accept('-');
    boolean signed = negative || accept('+');
    long number = digits();
    if (width == 0) {
      return null;
    }
    if (peek(0) == ':' && isDigit(1)) {
      return clock(number, negative);
    }
    if (width >= 4 && (peek(0) == '-' || peek(0) == '/') && isDigit(1)) {
      return yearFirst(negative ? -number : number);
    }
    return width <= 2 && !signed ? dayFirst(number) : null;
  }

  private Moment yearFirst(long year) {
    char separator = text.charAt(position++);
    long month = field(1, 2);
    if (atEnd() && separator == '-') {
      return wholeMonth(year, month);
    }
    expect(separator);
    return dateAndTime(year, month, field(1, 2));
  }

  private Moment monthFirst(int month) {
    long number = digits();
    if (width == 4 && atEnd()) {
      return wholeMonth(number, month);
    }
    ordinalSuffix();
    return dateAndTime(year(), month, number);
  }

  private @Nullable Moment dayFirst(long day) {
    char separator = peek(0);
    if ((separator == '/' || separator == '-' || separator == '.') && isDigit(1)) {
      position++;
      long second = digits();
      if (accept(separator) && isDigit(0)) {
        throw UnquotedLiterals.yearLast(atom, day, second);
      }
      return null;
    }
    ordinalSuffix();
    int month = separators() ? monthName() : 0;
    return month == 0 ? null : dateAndTime(year(), month, day);
  }

  private long year() {
    separators();
    long year = digits();
    if (width != 4) {
      throw fault("write the year with four digits");
    }
    return year;
  }

  private Moment wholeMonth(long year, long month) {
    return Moment.of(Grain.MONTH, CivilDate.checked(year, month, 1, atom).monthNumber());
  }

  private Moment dateAndTime(long year, long month, long day) {
    CivilDate date = CivilDate.checked(year, month, day, atom);
    if (atEnd()) {
      return Moment.of(date);
    }
    if (!acceptWord("T") && !separators()) {
      throw malformed();
    }
    long time = timeOfDay(field(1, 2));
    if (time > Grain.SECONDS_IN_DAY) {
      throw fault("a day ends at 24:00");
    }
    long second = Grain.DAY.start(date.dayNumber()) + time - offset();
    Grain grain = hasSeconds ? Grain.SECOND : Grain.MINUTE;
    return Moment.of(grain, grain.containing(second));
  }

  private Moment clock(long hours, boolean negative) {
    clock = true;
    long written = timeOfDay(hours);
    long second = written - offset();
    if (written < Grain.SECONDS_IN_DAY) {
      second = Math.floorMod(second, Grain.SECONDS_IN_DAY);
    }
    return Moment.of(Grain.CLOCK, Grain.CLOCK.containing(negative ? -second : second));
  }

  /** The seconds since midnight, from what follows the hours. A fraction is dropped. */
  private long timeOfDay(long hours) {
    expect(':');
    long time = 3600 * hours + 60 * sixtieth("minute");
    hasSeconds = accept(':');
    if (hasSeconds) {
      time += sixtieth("second");
      if (accept('.') || accept(',')) {
        field(1, Integer.MAX_VALUE);
      }
    }
    return time;
  }

  /** The seconds by which the written time is ahead of UTC. */
  private long offset() {
    if (atEnd()) {
      return 0;
    }
    accept(' ');
    if (acceptWord("Z") || acceptWord("UTC")) {
      return 0;
    }
    int sign = accept('-') ? -1 : 1;
    if (sign > 0) {
      expect('+');
    }
    long number = field(2, 4);
    long hhmm = width == 4 ? number : 100 * number + (accept(':') ? field(2, 2) : 0);
    if (hhmm > 1800 || hhmm % 100 > 59) {
      throw fault("an offset is in hours and minutes, from -18:00 to +18:00");
    }
    return sign * (hhmm / 100 * 3600 + hhmm % 100 * 60);
  }

  private long sixtieth(String unit) {
    long value = field(2, 2);
    if (value > 59) {
      throw fault("there is no " + unit + " " + value);
    }
    return value;
  }

  /** The month whose English name, or three or more letters of it, comes next; else 0. */
  private int monthName() {
    int length = 0;
    while (Character.isLetter(peek(length))) {
      length++;
    }
    for (int month = 1; length >= 3 && month <= 12; month++) {
      if (text.regionMatches(true, position, CivilDate.MONTH_NAMES.get(month - 1), 0, length)) {
        position += length;
        accept('.');
        return month;
      }
    }
    return 0;
  }

  private boolean ordinalSuffix() {
    return acceptWord("st") || acceptWord("nd") || acceptWord("rd") || acceptWord("th");
  }

  private boolean separators() {
    int start = position;
    while (peek(0) == ' ' || peek(0) == ',' || peek(0) == '-') {
      position++;
    }
    return position > start;
  }

  private long field(int fewest, int most) {
    long value = digits();
    if (width < fewest || width > most) {
      throw malformed();
    }
    return value;
  }

  /** Reads a run of digits. The value of a very long one is only known to be too large. */
  private long digits() {
    long value = 0;
    for (width = 0; isDigit(0); width++, position++) {
      if (width < MAX_DIGITS) {
        value = 10 * value + (peek(0) - '0');
      }
    }
    return value;
  }

  private void expect(char wanted) {
    if (!accept(wanted)) {
      throw malformed();
    }
  }

  private boolean accept(char wanted) {
    boolean found = peek(0) == wanted;
    position += found ? 1 : 0;
    return found;
  }

  private boolean acceptWord(String word) {
    boolean found = text.regionMatches(true, position, word, 0, word.length());
    position += found ? word.length() : 0;
    return found;
  }

  private boolean isDigit(int ahead) {
    return peek(ahead) >= '0' && peek(ahead) <= '9';
  }

  private char peek(int ahead) {
    return position + ahead < text.length() ? text.charAt(position + ahead) : '\0';
  }

  private boolean atEnd() {
    return position == text.length();
  }

  private PrologError malformed() {
    return fault(
        clock
            ? "write a time of day as '09:30', on the 24-hour clock"
            : "write a date as '2008-09-01', or with a time as '2008-09-01T09:30:00Z'");
  }

  private PrologError fault(String cause) {
    return Errors.domain(clock ? "clock" : "date", atom, cause);
  }
}
