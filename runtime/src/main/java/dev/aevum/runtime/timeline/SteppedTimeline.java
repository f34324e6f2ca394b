package dev.aevum.runtime.timeline;

import dev.aevum.runtime.arithmetic.Arithmetic;
import dev.aevum.runtime.calendar.Grain;
import dev.aevum.runtime.calendar.Moment;
import dev.aevum.runtime.calendar.Zones;
import dev.aevum.runtime.term.Atom;
import dev.aevum.runtime.term.BigInt;
import dev.aevum.runtime.term.Compound;
import dev.aevum.runtime.term.Cons;
import dev.aevum.runtime.term.Errors;
import dev.aevum.runtime.term.Int;
import dev.aevum.runtime.term.Meter;
import dev.aevum.runtime.term.Numeric;
import dev.aevum.runtime.term.PrologError;
import dev.aevum.runtime.term.Struct1;
import dev.aevum.runtime.term.Term;
import dev.aevum.runtime.term.Var;
import java.time.Instant;
import java.time.ZoneId;
import org.jspecify.annotations.Nullable;

/**
 * A timeline that counts in one unit, such as days or seconds, so that every point has a next one.
 */
public abstract class SteppedTimeline extends Timeline {
  private static final int MAX_QUOTED_DIGITS = 18;
  private static final int FARTHEST_YEAR = 100_000;
  private static final Int FIRST_DAY = new Int(0, Int.Role.FIRST_DAY);
  private static final Int FIRST_SECOND = new Int(0, Int.Role.FIRST_SECOND);

  private final Atom name;
  private final Grain grain;

  /** Null in the shared timelines, which go by the zone of the program that is running. */
  private final @Nullable ZoneId zone;

  SteppedTimeline(String name, Grain grain) {
    this(name, grain, null);
  }

  SteppedTimeline(String name, Grain grain, @Nullable ZoneId zone) {
    this.zone = zone;
    this.name = Atom.of(name);
    this.grain = grain;
  }

  @Override
  public final Term declaration() {
    return name;
  }

  @Override
  public long first(Term literal) {
    return point(literal.deref(), false);
  }

  @Override
  public long last(Term literal) {
    return point(literal.deref(), true);
  }

  @Override
  public final long margin(Term literal, boolean last) {
    Moment moment = Moment.readAsWritten(value(literal.deref()));
    if (moment == null) {
      return 0;
    }
    long second = second(moment, last);
    return last
        ? grain.start(grain.containing(second) + 1) - 1 - second
        : second - grain.start(grain.containing(second));
  }

  final @Nullable ZoneId zone() {
    return zone != null ? zone : Meter.zoneOfThread();
  }

  /** An end of a literal, on the scale of this timeline. */
  private long second(Moment moment, boolean last) {
    boolean utc = grain == Grain.SECOND;
    ZoneId local = moment.isWallClock || moment.isInstant() != utc ? zone() : null;
    return moment.in(local).end(last, utc, local);
  }

  /** Every dated call comes through here, and nearly all with an atom that has been read before. */
  private long point(Term literal, boolean last) {
    return literal instanceof Atom atom
            && atom.meaning instanceof Moment moment
            && moment.grain == grain
            && !moment.isWallClock
        ? moment.count
        : end(literal, last);
  }

  @Override
  public Term term(long point) {
    if (point == Timeline.INF) {
      return Atom.INF;
    }
    return point == Timeline.BEGINNING ? beginning() : Moment.of(grain, point).term;
  }

  @Override
  public long now(Instant instant) {
    long second = Moment.second(instant);
    return grain.containing(grain == Grain.SECOND ? second : Zones.toLocal(second, zone()));
  }

  /** A point for arithmetic, to which the {@code 0} that answers show would be a number. */
  public final Term operand(long point) {
    return point == Timeline.BEGINNING ? Moment.of(grain, point).term : term(point);
  }

  /** Searches take what has not changed by this point never to change. */
  public long farthest() {
    return grain.containing(Grain.YEAR.start(FARTHEST_YEAR));
  }

  /** How answers show the first point. */
  Term beginning() {
    return grain == Grain.DAY ? FIRST_DAY : FIRST_SECOND;
  }

  /** One end of the extent of a positive integer, which on a calendar is a year. */
  long endOfInteger(Int number, boolean last) {
    if (number.value > Moment.MAX_PLAIN_YEAR) {
      throw Errors.domain(
          "date", number, "an integer is a year here; write a date as '2008-09-01'");
    }
    return grain.containing(second(Moment.of(Grain.YEAR, number.value), last));
  }

  private long end(Term literal, boolean last) {
    Term value = value(literal);
    if (value == Atom.INF) {
      return Timeline.INF;
    }
    if (value instanceof Int number) {
      return number.value <= 0 ? number.value : endOfInteger(number, last);
    }
    Moment moment = Moment.readAsWritten(value);
    if (moment == null) {
      throw refusal(
          literal,
          value instanceof BigInt
              ? "the number is too large"
              : value instanceof Numeric
                  ? "the " + name + " timeline has no fractions"
                  : "expected a time such as 2008, '2008-09-01', '09:30' or inf");
    }
    if (moment.isClock() != (grain == Grain.CLOCK)) {
      throw refusal(
          literal,
          moment.isClock()
              ? "a time of day without a date is not on the " + name + " timeline"
              : "the clock timeline has no dates");
    }
    return grain.containing(second(moment, last));
  }

  private Term value(Term literal) {
    if (literal instanceof Var) {
      throw Errors.instantiation();
    }
    if (literal instanceof Atom atom) {
      // Tables and command lines give years as text.
      return isDigits(atom.name) ? Int.of(Long.parseLong(atom.name)) : atom;
    }
    if (literal instanceof Struct1 end && end.functor.name.name.equals("open")) {
      throw refusal(literal, "only the dense timeline has open ends");
    }
    if (literal instanceof Cons) {
      throw refusal(literal, "expected one time, not a list");
    }
    if (!(literal instanceof Compound)) {
      return literal;
    }
    if (zone == null || zone.equals(Meter.zoneOfThread())) {
      return Arithmetic.evaluateAnnotation(literal);
    }
    Meter previous = Meter.use(Meter.inZone(zone));
    try {
      return Arithmetic.evaluateAnnotation(literal);
    } finally {
      Meter.use(previous);
    }
  }

  private static boolean isDigits(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (text.charAt(i) < '0' || text.charAt(i) > '9') {
        return false;
      }
    }
    return !text.isEmpty() && text.length() <= MAX_QUOTED_DIGITS;
  }

  static PrologError refusal(Term literal, String cause) {
    return Errors.of(Compound.of("type_error", Atom.of("time"), literal), cause);
  }
}
