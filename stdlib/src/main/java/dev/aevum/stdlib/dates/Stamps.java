package dev.aevum.stdlib.dates;

import dev.aevum.runtime.machine.Builtin;
import dev.aevum.runtime.machine.Machine;
import dev.aevum.runtime.term.Atom;
import dev.aevum.runtime.term.Compound;
import dev.aevum.runtime.term.Errors;
import dev.aevum.runtime.term.Functor;
import dev.aevum.runtime.term.Int;
import dev.aevum.runtime.term.Numeric;
import dev.aevum.runtime.term.Real;
import dev.aevum.runtime.term.Term;
import dev.aevum.runtime.term.Var;
import dev.aevum.stdlib.terms.Arguments;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;

/** Converts between seconds since 1970 and {@code date/9}, whose offsets count seconds west. */
public final class Stamps {
  private static final Functor DAY = Functor.of("date", 3);
  private static final Functor MOMENT = Functor.of("date", 9);
  private static final Atom UTC = Atom.of("UTC");
  private static final Atom LOCAL = Atom.of("local");
  private static final Atom NONE = Atom.of("-");
  private static final double NANOS = 1e9;

  private Stamps() {}

  @Builtin("stamp_date_time")
  public static boolean toDate(Machine m, Term stamp, Term date, Term zone) {
    boolean local = zone instanceof Var || zone == LOCAL;
    boolean named = local || zone == UTC;
    OffsetDateTime time = at(seconds(stamp), named ? ZoneOffset.UTC : offset(zone));
    Term fields =
        MOMENT.apply(
            new Term[] {
              Int.of(time.getYear()),
              Int.of(time.getMonthValue()),
              Int.of(time.getDayOfMonth()),
              Int.of(time.getHour()),
              Int.of(time.getMinute()),
              new Real(time.getSecond() + time.getNano() / NANOS),
              Int.of(-time.getOffset().getTotalSeconds()),
              named ? UTC : NONE,
              local ? Atom.FALSE : NONE
            });
    return m.unify(date, fields) && (!local || m.unify(zone, LOCAL));
  }

  @Builtin("date_time_stamp")
  public static Term toStamp(Term date) {
    return stamp(ofDate(date));
  }

  static Term stamp(OffsetDateTime time) {
    return new Real((double) time.toEpochSecond() + time.getNano() / NANOS);
  }

  /** The moment that a stamp or a date term stands for. */
  static OffsetDateTime moment(Term term) {
    return term instanceof Numeric ? at(seconds(term), ZoneOffset.UTC) : ofDate(term);
  }

  /** A field beyond its range carries over, so that adding to one does date arithmetic. */
  private static OffsetDateTime ofDate(Term term) {
    if (!(term instanceof Compound date && (date.has(DAY) || date.has(MOMENT)))) {
      throw Errors.expected("date", term);
    }
    Arguments.integer(date.arg(0));
    ZoneOffset offset = isGiven(date, 6) ? offset(date.arg(6)) : ZoneOffset.UTC;
    try {
      long midnight =
          LocalDate.of(0, 1, 1)
              .plusYears(field(date, 0, 0))
              .plusMonths(field(date, 1, 1) - 1)
              .plusDays(field(date, 2, 1) - 1)
              .toEpochSecond(LocalTime.MIDNIGHT, offset);
      double minutes = 60.0 * (double) field(date, 3, 0) + (double) field(date, 4, 0);
      double seconds = isGiven(date, 5) ? seconds(date.arg(5)) : 0;
      return at((double) midnight + 60 * minutes + seconds, offset);
    } catch (DateTimeException | ArithmeticException beyond) {
      throw Errors.representation("time");
    }
  }

  private static boolean isGiven(Compound date, int index) {
    return index < date.functor.arity && !(date.arg(index) instanceof Var);
  }

  private static long field(Compound date, int index, long otherwise) {
    if (!isGiven(date, index)) {
      return otherwise;
    }
    if (date.arg(index) instanceof Int small) {
      return small.value;
    }
    Arguments.integer(date.arg(index));
    return ((Numeric) date.arg(index)).numerator().longValueExact();
  }

  private static double seconds(Term term) {
    if (term instanceof Numeric number && Double.isFinite(number.toDouble())) {
      return number.toDouble();
    }
    throw Errors.expected("float", term);
  }

  private static ZoneOffset offset(Term west) {
    if (west instanceof Int seconds && Math.abs(seconds.toDouble()) <= 18 * 3600) {
      return ZoneOffset.ofTotalSeconds((int) -seconds.value);
    }
    throw Errors.domain("timezone", west, "give 'UTC', local, or the seconds west of Greenwich");
  }

  /** To the microsecond, which is as much as a stamp of our age holds. */
  private static OffsetDateTime at(double stamp, ZoneOffset offset) {
    double whole = Math.floor(stamp);
    try {
      return Instant.ofEpochSecond((long) whole, 1000 * Math.round((stamp - whole) * 1e6))
          .atOffset(offset);
    } catch (DateTimeException | ArithmeticException beyond) {
      throw Errors.representation("time");
    }
  }
}
