package dev.aevum.api;

import dev.aevum.engine.syntax.ErrorText;
import dev.aevum.engine.syntax.Syntax;
import dev.aevum.runtime.calendar.Grain;
import dev.aevum.runtime.calendar.Moment;
import dev.aevum.runtime.machine.Machine;
import dev.aevum.runtime.term.Atom;
import dev.aevum.runtime.term.Compound;
import dev.aevum.runtime.term.Cons;
import dev.aevum.runtime.term.Functor;
import dev.aevum.runtime.term.Int;
import dev.aevum.runtime.term.Numeric;
import dev.aevum.runtime.term.PrologError;
import dev.aevum.runtime.term.Struct1;
import dev.aevum.runtime.term.Term;
import dev.aevum.runtime.timeline.Timeline;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Turns a caller's times into literals and points, and the times of answers into Java values. */
final class CallerTimes {
  private static final int MINUTES_IN_DAY = 24 * 60;
  private static final int LONGEST_TEXT = 100;
  private static final long LAST_DAY = LocalDate.of(9999, 12, 31).toEpochDay() + Grain.EPOCH_DAY;

  private CallerTimes() {}

  /** The first point of a time on a machine's timeline. */
  static long point(Machine m, Object time) {
    if (time instanceof LocalDate date && Timeline.declaredBy(m.program()).hasDays()) {
      long day = date.toEpochDay() + Grain.EPOCH_DAY;
      if (day >= Timeline.BEGINNING && day <= LAST_DAY) {
        return day;
      }
    }
    long point = end(m, time, false);
    if (point == Timeline.INF) {
      throw refusal(time, "it is not a point of the timeline");
    }
    return point;
  }

  /** The period between two times, as an annotation takes it. Null leaves an end open. */
  static Term period(Machine m, @Nullable Object from, @Nullable Object to) {
    long first = from == null ? Timeline.BEGINNING : end(m, from, false);
    long last = to == null ? Timeline.INF : end(m, to, true);
    if (last < first || (last == first && from != null && to != null && isBefore(m, to, from))) {
      throw new IllegalArgumentException(
          "the period from " + from + " to " + to + " ends before it starts");
    }
    return Cons.list(
        from == null ? Int.of(0) : literal(m, from), to == null ? Atom.INF : literal(m, to));
  }

  /** Orders two times that lie within one step of the timeline. */
  private static boolean isBefore(Machine m, Object one, Object other) {
    Moment earlier = Moment.read(literal(m, one));
    Moment later = Moment.read(literal(m, other));
    return earlier != null && later != null && earlier.last < later.first;
  }

  private static long end(Machine m, Object time, boolean last) {
    long point;
    try {
      Term literal = literal(m, time);
      point = last ? Timeline.of(m).last(literal) : Timeline.of(m).first(literal);
    } catch (PrologError error) {
      throw refusal(time, ErrorText.describe(error.ball(), Syntax.of(m)));
    }
    if (point < Timeline.BEGINNING) {
      throw refusal(time, "it is before the beginning of the timeline");
    }
    return point;
  }

  private static Term literal(Machine m, Object time) {
    if (time instanceof String text) {
      return literal(m, text);
    }
    if (time instanceof List<?> parts && !parts.isEmpty()) {
      Term tuple = null;
      for (int i = parts.size() - 1; i >= 0; i--) {
        Term part = ToTerm.exact(Objects.requireNonNullElse(parts.get(i), ""));
        if (part == null) {
          throw refusal(time, "a tuple is a list of integers");
        }
        tuple = tuple == null ? part : Functor.COMMA.apply(part, tuple);
      }
      return Objects.requireNonNull(tuple);
    }
    if (time instanceof LocalDateTime local && m.program().zone() != null) {
      return Atom.of(local.toString());
    }
    boolean inexact = time instanceof Double real && Double.isFinite(real);
    Term literal = ToTerm.exact(inexact ? new BigDecimal(time.toString()) : time);
    literal = literal != null ? literal : ToTerm.time(time);
    if (literal == null) {
      throw new IllegalArgumentException("expected a time, but found " + ToTerm.describe(time));
    }
    return literal;
  }

  /** Text is never read as a term: a time that a client sends must not be able to compute. */
  private static Term literal(Machine m, String text) {
    if (text.length() > LONGEST_TEXT) {
      throw new IllegalArgumentException("expected a time, but found " + ToTerm.describe(text));
    }
    Timeline timeline = Timeline.declaredBy(m.program());
    int slash = text.indexOf('/');
    try {
      if (timeline.declaration() instanceof Compound && !text.equals(Atom.INF.name)) {
        List<BigInteger> parts = new ArrayList<>();
        for (String part : text.replace('(', ' ').replace(')', ' ').split(",", -1)) {
          parts.add(new BigInteger(part.strip()));
        }
        return literal(m, parts);
      }
      if (timeline.isDense() && slash > 0) {
        BigInteger numerator = new BigInteger(text.substring(0, slash).strip());
        return literal(
            m, new Rational(numerator, new BigInteger(text.substring(slash + 1).strip())));
      }
      return timeline.isDense() ? literal(m, new BigDecimal(text)) : Atom.of(text);
    } catch (NumberFormatException notANumber) {
      return Atom.of(text);
    }
  }

  private static IllegalArgumentException refusal(Object time, String cause) {
    return new IllegalArgumentException("cannot use the time " + time + ": " + cause);
  }

  static boolean isOpenEnd(Term term) {
    return term == Atom.INF || term instanceof Int number && number.value == 0;
  }

  /** The date, instant or time of day that a dereferenced term spells; else null. */
  static @Nullable Object value(Term term) {
    Moment moment;
    try {
      moment = Moment.read(term);
    } catch (PrologError impossible) {
      return null;
    }
    if (moment == null) {
      return null;
    }
    return switch (moment.grain) {
      case DAY -> LocalDate.ofEpochDay(moment.count - Grain.EPOCH_DAY);
      case MINUTE, SECOND ->
          Instant.ofEpochSecond(moment.first - Grain.EPOCH_DAY * Grain.SECONDS_IN_DAY);
      case CLOCK ->
          moment.count >= 0 && moment.count < MINUTES_IN_DAY
              ? LocalTime.ofSecondOfDay(moment.first)
              : null;
      case YEAR, MONTH -> null;
    };
  }

  /** The period that {@code timeline/3} has bound. */
  static Period periodOf(Term bound) {
    List<Term> ends = Cons.elements(bound);
    boolean excludesStart = ends.get(0) instanceof Struct1;
    boolean excludesEnd = ends.get(1) instanceof Struct1;
    // As an end, 0 is the first point, and no open end.
    Object end = ends.get(1) instanceof Int number ? pointOf(number) : endOf(ends.get(1));
    return new Period(endOf(ends.get(0)), end, excludesStart, excludesEnd);
  }

  private static @Nullable Object endOf(Term term) {
    if (isOpenEnd(term)) {
      return null;
    }
    return pointOf(term instanceof Struct1 open ? open.arg(0) : term);
  }

  /** The value of a point as its timeline shows it. */
  static Object pointOf(Term point) {
    Term end = point;
    if (end instanceof Numeric number) {
      return FromTerm.number(number);
    }
    if (end instanceof Atom atom) {
      return Objects.requireNonNullElse(value(atom), atom.name);
    }
    List<Object> parts = new ArrayList<>();
    for (; end instanceof Compound pair; end = pair.arg(1)) {
      parts.add(FromTerm.number((Numeric) pair.arg(0)));
    }
    parts.add(FromTerm.number((Numeric) end));
    return List.copyOf(parts);
  }
}
