package dev.aevum.stdlib.arithmetic;

import static dev.aevum.runtime.machine.Property.FUNCTIONAL;
import static dev.aevum.runtime.machine.Property.READS_DATES;

import dev.aevum.runtime.arithmetic.Arithmetic;
import dev.aevum.runtime.calendar.CivilDate;
import dev.aevum.runtime.calendar.Grain;
import dev.aevum.runtime.calendar.Moment;
import dev.aevum.runtime.calendar.Zones;
import dev.aevum.runtime.machine.Builtin;
import dev.aevum.runtime.machine.Machine;
import dev.aevum.runtime.term.Atom;
import dev.aevum.runtime.term.Compound;
import dev.aevum.runtime.term.Errors;
import dev.aevum.runtime.term.Functor;
import dev.aevum.runtime.term.Int;
import dev.aevum.runtime.term.Meter;
import dev.aevum.runtime.term.Struct1;
import dev.aevum.runtime.term.Term;
import dev.aevum.runtime.term.Var;
import dev.aevum.runtime.timeline.Timeline;
import java.time.ZoneId;

/** The calendar. Times come in any spelling that an annotation takes, and go out in ISO's. */
public final class Dates {
  private static final Atom CLAMP = Atom.of("clamp");
  private static final Atom OVERFLOW = Atom.of("overflow");
  private static final Atom ERROR = Atom.of("error");
  private static final Functor DATE = Functor.of("date", 3);

  /** More than the seconds between any two dates, and still exact as a float. */
  private static final double MAX_SECONDS = 1e15;

  private Dates() {}

  @Builtin(
      value = "date_parts",
      properties = {FUNCTIONAL, READS_DATES})
  public static boolean dateParts(Machine m, Term date, Term year, Term month, Term day) {
    if (date instanceof Var) {
      Term parts =
          DATE.apply(Counting.integer(year), Counting.integer(month), Counting.integer(day));
      return m.unify(date, Arithmetic.evaluate(m, parts));
    }
    CivilDate parts = day(date);
    return m.unify(year, Int.of(parts.year()))
        && m.unify(month, Int.of(parts.month()))
        && m.unify(day, Int.of(parts.day()));
  }

  @Builtin(
      value = "weekday",
      properties = {FUNCTIONAL, READS_DATES})
  public static Term weekday(Term date) {
    return Int.of(day(date).weekday());
  }

  @Builtin(
      value = "date_add",
      properties = {FUNCTIONAL, READS_DATES})
  public static Term dateAdd(Machine m, Term date, Term amount) {
    return dateAddChoosing(m, date, amount, CLAMP);
  }

  /** Adds, with a choice of what happens when the month that is reached lacks the day. */
  @Builtin(
      value = "date_add",
      properties = {FUNCTIONAL, READS_DATES})
  public static Term dateAddChoosing(Machine m, Term date, Term amount, Term monthEnd) {
    if (!(amount instanceof Struct1 length)) {
      throw amount instanceof Var
          ? Errors.instantiation()
          : Errors.domain("duration", amount, "write an amount with its unit, as in months(3)");
    }
    DateUnit unit = DateUnit.named(length.functor.name);
    double count = Counting.integer(Arithmetic.evaluate(m, length.a0)).toDouble();
    if (monthEnd != CLAMP && monthEnd != OVERFLOW && monthEnd != ERROR) {
      throw monthEnd instanceof Var
          ? Errors.instantiation()
          : Errors.domain("month_end", monthEnd, "the choices are clamp, overflow and error");
    }
    if (date == Atom.INF) {
      return date;
    }
    Moment start = moment(date);
    if (!unit.moves(start.grain)) {
      throw Errors.domain("duration", amount, "this unit does not fit " + start.term);
    }
    if (Math.abs(count) * unit.seconds > MAX_SECONDS
        || Math.abs(count) * unit.months > 24.0 * CivilDate.MAX_YEAR) {
      throw Moment.overflow();
    }
    // Days and longer units follow the clocks, so one across a change of them is not 24 hours.
    boolean byClocks = start.isInstant() && unit.isOfCalendar();
    long second =
        unit.months > 0
            ? plusMonths(start, (long) (count * unit.months), monthEnd)
            : start.end(false, start.isInstant() && !byClocks) + (long) (count * unit.seconds);
    second =
        count == 0 ? start.first : byClocks ? Zones.toUtc(second, Meter.zoneOfThread()) : second;
    Grain grain = start.grain.step();
    return Moment.of(grain, grain.containing(second)).term;
  }

  /** The most units that {@code date_add/3} can add to one time without passing the other. */
  @Builtin(
      value = "date_diff",
      properties = {FUNCTIONAL, READS_DATES})
  public static Term dateDiff(Term unitName, Term from, Term to) {
    DateUnit unit = DateUnit.named(unitName);
    Moment start = moment(from);
    if (to == Atom.INF) {
      return to;
    }
    Moment end = moment(to);
    if (start.isClock() != end.isClock() || start.isClock() && unit.months > 0) {
      throw Errors.type("date", start.isClock() ? from : to);
    }
    if (start.grain == Grain.DAY && end.grain == Grain.DAY && unit.isOfCalendar()) {
      return Int.of(
          unit.months > 0
              ? wholeMonths(start.date(), end.date()) / unit.months
              : (end.first - start.first) / unit.seconds);
    }
    if (!unit.isOfCalendar()) {
      return Int.of((end.end(false, true) - start.end(false, true)) / unit.seconds);
    }
    // An estimate that is never too small. Where the clocks change, a day can be short or repeat an
    // hour.
    int direction = Long.signum(end.end(false, true) - start.end(false, true));
    long count =
        direction
            + (unit.months > 0
                ? end.date().monthNumber() - start.date().monthNumber()
                : (end.end(false, false) - start.end(false, false)) / unit.seconds);
    ZoneId zone = start.isClock() ? null : Meter.zoneOfThread();
    for (; count * direction > 0; count -= direction) {
      long local =
          unit.months > 0
              ? plusMonths(start, count, CLAMP)
              : start.end(false, false) + count * unit.seconds;
      if (Long.compare(Zones.toUtc(local, zone), end.end(false, true, zone)) != direction) {
        break;
      }
    }
    return Int.of(count * direction > 0 ? count / Math.max(1, unit.months) : 0);
  }

  private static long wholeMonths(CivilDate from, CivilDate to) {
    long months = to.monthNumber() - from.monthNumber();
    int reached = Math.min(from.day(), CivilDate.monthLength(to.year(), to.month()));
    return Integer.signum(reached - to.day()) == Long.signum(months)
        ? months - Long.signum(months)
        : months;
  }

  /** The local second so many months after the start of a moment. */
  private static long plusMonths(Moment start, long months, Term monthEnd) {
    CivilDate date = start.date();
    long target = date.monthNumber() + months;
    int year = (int) Math.floorDiv(target, 12);
    int month = Math.floorMod(target, 12) + 1;
    int day = date.day();
    if (monthEnd == CLAMP) {
      day = Math.min(day, CivilDate.monthLength(year, month));
    } else if (monthEnd == ERROR) {
      CivilDate.checked(year, month, day, DATE.apply(Int.of(year), Int.of(month), Int.of(day)));
    }
    return Grain.MONTH.start(target)
        + Grain.DAY.start(day - 1)
        + Math.floorMod(start.end(false, false), Grain.SECONDS_IN_DAY);
  }

  private static CivilDate day(Term date) {
    Moment moment = moment(date);
    if (moment.isClock() || moment.last - moment.first >= Grain.SECONDS_IN_DAY) {
      throw Errors.of(
          Compound.of("type_error", Atom.of("date"), date), "expected a day, such as '2008-09-01'");
    }
    return moment.date();
  }

  private static Moment moment(Term given) {
    Term time = Moment.spelledOut(given);
    if (time instanceof Int year && year.value >= 0 && year.value <= Moment.MAX_PLAIN_YEAR) {
      // Answers show the first day of the calendar as 0.
      return Moment.of(year.value == Timeline.BEGINNING ? Grain.DAY : Grain.YEAR, year.value);
    }
    Moment moment = Moment.read(time);
    if (moment == null && time instanceof Compound) {
      moment = Moment.read(Arithmetic.evaluateAnnotation(time));
    }
    if (moment == null) {
      throw Errors.expected("date", time);
    }
    return moment;
  }
}
