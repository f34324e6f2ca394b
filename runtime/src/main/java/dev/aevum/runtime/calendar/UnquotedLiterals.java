package dev.aevum.runtime.calendar;

import dev.aevum.runtime.term.Compound;
import dev.aevum.runtime.term.Errors;
import dev.aevum.runtime.term.Functor;
import dev.aevum.runtime.term.Int;
import dev.aevum.runtime.term.PrologError;
import dev.aevum.runtime.term.Term;
import dev.aevum.runtime.term.UnquotedDate;
import org.jspecify.annotations.Nullable;

/** Reads the compounds that spell dates, and refuses those that only seem to. */
final class UnquotedLiterals {
  private static final Functor DATE = Functor.of("date", 3);
  private static final Functor COLON = Functor.of(":", 2);

  private UnquotedLiterals() {}

  static @Nullable Moment read(Compound term) {
    if (term.functor == DATE) {
      return term.arg(0) instanceof Int year
              && term.arg(1) instanceof Int month
              && term.arg(2) instanceof Int day
          ? Moment.of(CivilDate.checked(year.value, month.value, day.value, term))
          : null;
    }
    if (term.functor == COLON && term.arg(0) instanceof Int hours) {
      String minutes = term.arg(1) instanceof Int m ? (m.value < 10 ? "0" : "") + m.value : "00";
      throw Errors.domain(
          "clock",
          term,
          "a time of day needs quotes: quote it, as '" + hours + ":" + minutes + "'");
    }
    long[] parts = threeParts(term);
    if (parts == null) {
      return null;
    }
    if (UnquotedDate.is(term)) {
      return Moment.of(CivilDate.checked(parts[0], parts[1], parts[2], term));
    }
    if (term.functor == Functor.SLASH
        && parts[0] >= UnquotedDate.LEAST_YEAR
        && parts[1] <= 12
        && parts[2] <= 31) {
      throw Errors.domain("date", term, "this is a division; write a date as '2008-09-01'");
    }
    if (parts[0] <= 31 && parts[1] <= 31 && parts[2] >= UnquotedDate.LEAST_YEAR) {
      throw yearLast(term, parts[0], parts[1]);
    }
    return null;
  }

  /** The error for a date in figures that does not start with its year. */
  static PrologError yearLast(Term culprit, long first, long second) {
    String fault =
        first <= 12 && second <= 12 && first != second
            ? "it is ambiguous which number is the day and which the month"
            : "dates in figures with the year last are ambiguous";
    return Errors.domain("date", culprit, fault + "; write the year first, as in '2008-09-01'");
  }

  /** The natural numbers of {@code A-B-C} or {@code A/B/C}. */
  private static long @Nullable [] threeParts(Compound term) {
    if ((term.functor == Functor.MINUS || term.functor == Functor.SLASH)
        && term.arg(0) instanceof Compound left
        && left.functor == term.functor
        && left.arg(0) instanceof Int a
        && left.arg(1) instanceof Int b
        && term.arg(1) instanceof Int c
        && (a.value | b.value | c.value) >= 0) {
      return new long[] {a.value, b.value, c.value};
    }
    return null;
  }
}
