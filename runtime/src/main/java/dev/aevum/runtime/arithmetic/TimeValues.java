package dev.aevum.runtime.arithmetic;

import dev.aevum.runtime.calendar.Grain;
import dev.aevum.runtime.calendar.Moment;
import dev.aevum.runtime.term.Atom;
import dev.aevum.runtime.term.Compound;
import dev.aevum.runtime.term.Errors;
import dev.aevum.runtime.term.Int;
import dev.aevum.runtime.term.Numeric;
import dev.aevum.runtime.term.PrologError;
import dev.aevum.runtime.term.Real;
import dev.aevum.runtime.term.Term;
import java.util.Objects;

/** Sums, differences and comparisons in which a value is a time or {@code inf}. */
final class TimeValues {
  private TimeValues() {}

  static Term add(Term a, Term b) {
    if (a == Atom.INF || b == Atom.INF) {
      return a instanceof Real || b instanceof Real
          ? Operations.add(Operands.number(a), Operands.number(b))
          : Atom.INF;
    }
    return a instanceof Atom ? moved(moment(a), b) : moved(moment(b), a);
  }

  static Term subtract(Term a, Term b) {
    if (a == Atom.INF && b != Atom.INF && !(b instanceof Real)) {
      return Atom.INF;
    }
    if (!isMoment(a)) {
      return Operations.subtract(Operands.number(a), Operands.number(b));
    }
    if (b == Atom.INF) {
      return new Real(Double.NEGATIVE_INFINITY);
    }
    Moment x = moment(a);
    if (b instanceof Numeric) {
      return moved(x, Operations.negate(Operands.integer(b)));
    }
    Moment y = moment(b);
    checkSameScale(x, y);
    Grain step = x.grain.step().compareTo(y.grain.step()) > 0 ? x.grain.step() : y.grain.step();
    boolean utc = step == Grain.SECOND;
    return Int.of(step.containing(x.end(false, utc)) - step.containing(y.end(false, utc)));
  }

  private static Term moved(Moment moment, Term distance) {
    Grain step = moment.grain.step();
    Term count = Operations.add(Int.of(step.containing(moment.first)), Operands.integer(distance));
    if (!(count instanceof Int small)) {
      throw Moment.overflow();
    }
    return Moment.of(step, small.value).term;
  }

  /** Times are equal when one lies within the other, as a finer literal is cut to a timeline. */
  static int compare(Term a, Term b) {
    if (!isMoment(a) && !isMoment(b)) {
      return ArithmeticOrder.ofNumbers(Operands.number(a), Operands.number(b));
    }
    if (!isMoment(a)) {
      return -compare(b, a);
    }
    Moment x = moment(a);
    if (!isMoment(b) && Operands.number(b) instanceof Real real && Double.isInfinite(real.value)) {
      return real.value > 0 ? ArithmeticOrder.LESS : ArithmeticOrder.GREATER;
    }
    if (b instanceof Int number && number.value == 0) {
      return Long.signum(x.count);
    }
    Moment y = isMoment(b) ? moment(b) : year(b, x);
    checkSameScale(x, y);
    boolean utc = x.isInstant() || y.isInstant();
    return x.end(true, utc) < y.end(false, utc)
        ? ArithmeticOrder.LESS
        : x.end(false, utc) > y.end(true, utc) ? ArithmeticOrder.GREATER : ArithmeticOrder.EQUAL;
  }

  private static Moment year(Term value, Moment other) {
    if (value instanceof Int year
        && !other.isClock()
        && -Moment.MAX_PLAIN_YEAR <= year.value
        && year.value <= Moment.MAX_PLAIN_YEAR) {
      return Moment.of(Grain.YEAR, year.value);
    }
    throw mismatch(other, value);
  }

  private static void checkSameScale(Moment x, Moment y) {
    if (x.isClock() != y.isClock()) {
      throw mismatch(x, y.term);
    }
  }

  private static PrologError mismatch(Moment moment, Term culprit) {
    return Errors.of(
        Compound.of("type_error", Atom.of(moment.isClock() ? "clock" : "date"), culprit),
        moment.isClock()
            ? "a time of day goes only with another, such as '09:30'"
            : "a date goes only with a date, a month or a year");
  }

  private static boolean isMoment(Term value) {
    return value instanceof Atom && value != Atom.INF;
  }

  private static Moment moment(Term value) {
    return Objects.requireNonNull(Moment.read(value));
  }
}
