package dev.aevum.runtime.calendar;

import dev.aevum.runtime.term.Atom;
import dev.aevum.runtime.term.Compound;
import dev.aevum.runtime.term.Errors;
import dev.aevum.runtime.term.Int;
import dev.aevum.runtime.term.Meter;
import dev.aevum.runtime.term.PrologError;
import dev.aevum.runtime.term.Term;
import java.time.Instant;
import java.time.ZoneId;
import org.jspecify.annotations.Nullable;

/**
 * What a time literal means: one year, month, day, minute or second. It is immutable, and cached in
 * the atom that spells it.
 */
public final class Moment {
  /** The greatest integer that is read as a year. A longer one is likelier to be a mistake. */
  public static final int MAX_PLAIN_YEAR = 9999;

  static final long UNIX_EPOCH = Grain.EPOCH_DAY * Grain.SECONDS_IN_DAY;
  private static final long EARLIEST = Grain.YEAR.start(-CivilDate.MAX_YEAR);
  private static final long LATEST = Grain.YEAR.start(CivilDate.MAX_YEAR + 1) - 1;

  /** The days that were last asked for, by the low bits of their numbers. Threads may race. */
  private static final @Nullable Moment[] RECENT_DAYS = new Moment[1 << 14];

  public final Grain grain;

  /** The number of this moment among those of its grain. */
  public final long count;

  /** The first second of the extent, on the scale of {@link Grain}. */
  public final long first;

  /** The last second of the extent. */
  public final long last;

  /** How answers show it: an atom in ISO spelling, or an integer for a year. */
  public final Term term;

  /**
   * Whether it is a date and time that is written without an offset, and so depends on the zone.
   */
  public final boolean isWallClock;

  /** The year, month and day of a moment that needs no zone, in one number; 0 until asked for. */
  private int civil;

  private Moment(Grain grain, long count, Term term) {
    this(grain, count, term, false);
  }

  private Moment(Grain grain, long count, Term term, boolean isWallClock) {
    this.isWallClock = isWallClock;
    this.grain = grain;
    this.count = count;
    this.first = grain.start(count);
    this.last = grain.start(count + 1) - 1;
    this.term = term;
  }

  /** The moment with this number. Raises an evaluation error beyond six-digit years. */
  public static Moment of(Grain grain, long count) {
    if (grain != Grain.DAY) {
      return interned(grain, count);
    }
    int slot = (int) count & (RECENT_DAYS.length - 1);
    Moment day = RECENT_DAYS[slot];
    if (day == null || day.count != count) {
      day = interned(grain, count);
      RECENT_DAYS[slot] = day;
    }
    return day;
  }

  private static Moment interned(Grain grain, long count) {
    if (count < grain.containing(EARLIEST) || count > grain.containing(LATEST)) {
      throw overflow();
    }
    if (grain == Grain.YEAR) {
      return new Moment(grain, count, Int.of(count));
    }
    Atom atom = Atom.of(grain.spell(count));
    if (atom.meaning instanceof Moment known) {
      return known;
    }
    Moment moment = new Moment(grain, count, atom);
    atom.meaning = moment;
    return moment;
  }

  public static Moment of(CivilDate date) {
    return of(Grain.DAY, date.dayNumber());
  }

  /**
   * What a dereferenced term spells: a quoted literal, {@code date(Y, M, D)} or an unquoted {@code
   * Y-M-D}. Null if it looks like none of them; an error if it looks like one and is impossible.
   */
  public static @Nullable Moment read(Term term) {
    Moment written = readAsWritten(term);
    return written != null && written.isWallClock ? written.in(Meter.zoneOfThread()) : written;
  }

  /** As {@link #read}, with a time that has no offset left on the local scale. */
  public static @Nullable Moment readAsWritten(Term term) {
    if (!(term instanceof Atom atom)) {
      return term instanceof Compound compound ? UnquotedLiterals.read(compound) : null;
    }
    if (atom.meaning instanceof Moment known) {
      return known;
    }
    Moment moment = QuotedLiteral.read(atom);
    if (moment != null) {
      atom.meaning = moment;
    }
    return moment;
  }

  /** The error for a time that no literal can spell. */
  public static PrologError overflow() {
    return Errors.of(
        Compound.of("evaluation_error", Atom.of("date_overflow")), "a year has at most six digits");
  }

  /** The second of an instant, on the scale of {@link Grain}. */
  public static long second(Instant instant) {
    return instant.getEpochSecond() + UNIX_EPOCH;
  }

  Moment onWallClock() {
    return new Moment(grain, count, term, true);
  }

  /** The instant that a time without an offset is in a zone; any other moment itself. */
  public Moment in(@Nullable ZoneId zone) {
    return isWallClock && zone != null
        ? of(grain, grain.containing(Zones.toUtc(first, zone)))
        : this;
  }

  public boolean isInstant() {
    return grain == Grain.MINUTE || grain == Grain.SECOND;
  }

  /** Its first or last second, in UTC or else on the clocks of a zone. */
  public long end(boolean isLast, boolean inUtc, @Nullable ZoneId zone) {
    if (isClock() || isInstant() == inUtc) {
      return isLast ? last : first;
    }
    return inUtc
        ? (isLast ? Zones.toUtc(last + 1, zone) - 1 : Zones.toUtc(first, zone))
        : Zones.toLocal(isLast ? last : first, zone);
  }

  /** The same in the zone of the running program, which is looked up only if it matters. */
  public long end(boolean isLast, boolean inUtc) {
    return end(isLast, inUtc, isInstant() == inUtc ? null : Meter.zoneOfThread());
  }

  public boolean isClock() {
    return grain == Grain.CLOCK;
  }

  /** The day, in the running program's zone, on which this moment starts. */
  public CivilDate date() {
    int known = civil;
    if (known == 0) {
      CivilDate date = CivilDate.ofDayNumber(Grain.DAY.containing(end(false, false)));
      known = date.year() << 9 | date.month() << 5 | date.day();
      civil = isInstant() ? 0 : known;
    }
    return new CivilDate(known >> 9, (known >> 5) & 15, known & 31);
  }

  /** The time that a value stands for if it is the beginning of a calendar; else the value. */
  public static Term spelledOut(Term value) {
    return value instanceof Int number && number.role != null && number.role != Int.Role.DATE_PART
        ? of(number.role == Int.Role.FIRST_DAY ? Grain.DAY : Grain.SECOND, 0).term
        : value;
  }
}
