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
  private final Atom atom;
  private final DateScanner in;
  private boolean clock;
  private boolean hasSeconds;

  private QuotedLiteral(Atom atom) {
    this.atom = atom;
    this.in = new DateScanner(atom.name, 0);
  }

  static @Nullable Moment read(Atom atom) {
    QuotedLiteral literal = new QuotedLiteral(atom);
    Moment moment = literal.moment();
    if (moment != null && !literal.in.atEnd()) {
      throw literal.malformed();
    }
    return moment;
  }

  private @Nullable Moment moment() {
    int month = monthName();
    if (month > 0) {
      return separators() && in.isDigit(0) ? monthFirst(month) : null;
    }
    boolean negative = in.accept('-');
    boolean signed = negative || in.accept('+');
    long number = in.digits();
    if (in.width() == 0) {
      return null;
    }
    if (in.peek(0) == ':' && in.isDigit(1)) {
      return clock(number, negative);
    }
    if (in.width() >= 4 && (in.peek(0) == '-' || in.peek(0) == '/') && in.isDigit(1)) {
      return yearFirst(negative ? -number : number);
    }
    return in.width() <= 2 && !signed ? dayFirst(number) : null;
  }

  private Moment yearFirst(long year) {
    char separator = in.peek(0);
    expect(separator);
    long month = oneOrTwoDigits();
    if (in.atEnd() && separator == '-') {
      return wholeMonth(year, month);
    }
    expect(separator);
    return dateAndTime(year, month, oneOrTwoDigits());
  }

  private Moment monthFirst(int month) {
    long number = in.digits();
    if (in.width() == 4 && in.atEnd()) {
      return wholeMonth(number, month);
    }
    ordinalSuffix();
    return dateAndTime(year(), month, number);
  }

  private @Nullable Moment dayFirst(long day) {
    char separator = in.peek(0);
    if ((separator == '/' || separator == '-' || separator == '.') && in.isDigit(1)) {
      expect(separator);
      long second = in.digits();
      if (in.accept(separator) && in.isDigit(0)) {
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
    long year = in.digits();
    if (in.width() != 4) {
      throw fault("write the year with four digits");
    }
    return year;
  }

  private Moment wholeMonth(long year, long month) {
    return Moment.of(Grain.MONTH, CivilDate.checked(year, month, 1, atom).monthNumber());
  }

  private Moment dateAndTime(long year, long month, long day) {
    CivilDate date = CivilDate.checked(year, month, day, atom);
    if (in.atEnd()) {
      return Moment.of(date);
    }
    if (!in.acceptWord("T") && !separators()) {
      throw malformed();
    }
    long time = timeOfDay(oneOrTwoDigits());
    if (time > Grain.SECONDS_IN_DAY) {
      throw fault("a day ends at 24:00");
    }
    boolean local = in.atEnd();
    long second = Grain.DAY.start(date.dayNumber()) + time - offset();
    Grain grain = hasSeconds ? Grain.SECOND : Grain.MINUTE;
    Moment moment = Moment.of(grain, grain.containing(second));
    return local ? moment.onWallClock() : moment;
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
    DateScanner.PastTheHour past = in.pastTheHour(false);
    long time = 3600 * hours + 60 * sixtieth("minute", past.minutes());
    hasSeconds = past.seconds() != DateScanner.ABSENT || in.peek(0) == ':';
    if (hasSeconds) {
      time += sixtieth("second", past.seconds());
      if (past.fraction().isEmpty() && in.atDecimalMark()) {
        throw malformed();
      }
    }
    return time;
  }

  /** The seconds by which the written time is ahead of UTC. */
  private long offset() {
    if (in.atEnd()) {
      return 0;
    }
    in.accept(' ');
    if (in.acceptWord("Z") || in.acceptWord("UTC")) {
      return 0;
    }
    DateScanner.Offset offset = in.offset(3);
    if (offset == null) {
      throw malformed();
    }
    if (offset.minutes() > 59 || Math.abs(offset.seconds()) > 18 * 3600) {
      throw fault("an offset is in hours and minutes, from -18:00 to +18:00");
    }
    return offset.seconds();
  }

  private long sixtieth(String unit, int value) {
    if (value == DateScanner.ABSENT) {
      throw malformed();
    }
    if (value > 59) {
      throw fault("there is no " + unit + " " + value);
    }
    return value;
  }

  /** The month that is named next, perhaps with a full stop; else 0. */
  private int monthName() {
    int month = in.name(CivilDate.MONTH_NAMES);
    if (month > 0) {
      in.accept('.');
    }
    return month;
  }

  private boolean ordinalSuffix() {
    return in.acceptWord("st") || in.acceptWord("nd") || in.acceptWord("rd") || in.acceptWord("th");
  }

  private boolean separators() {
    boolean found = false;
    while (in.accept(' ') || in.accept(',') || in.accept('-')) {
      found = true;
    }
    return found;
  }

  private long oneOrTwoDigits() {
    long value = in.digits();
    if (in.width() < 1 || in.width() > 2) {
      throw malformed();
    }
    return value;
  }

  private void expect(char wanted) {
    if (!in.accept(wanted)) {
      throw malformed();
    }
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
