package dev.aevum.runtime.term;

/**
 * A date that is written without quotes, as {@code 2020-07-01}. It has to stay a plain subtraction
 * for unification and for {@code is}, so reading marks its three integers. {@code T - 7 - 1} has no
 * such marks, whatever T is bound to, and is never a date.
 */
public final class UnquotedDate {
  public static final int LEAST_YEAR = 1000;

  private UnquotedDate() {}

  /** Marks a compound that has just been read, if it is three numbers with a year first. */
  public static void markIfWritten(Compound term) {
    if (term.functor == Functor.MINUS
        && term.stored(0) instanceof Compound left
        && left.functor == Functor.MINUS
        && left.stored(0) instanceof Int year
        && left.stored(1) instanceof Int month
        && term.stored(1) instanceof Int day
        && year.value >= LEAST_YEAR
        && (month.value | day.value) >= 0) {
      left.store(0, new Int(year.value, Int.Role.DATE_PART));
      left.store(1, new Int(month.value, Int.Role.DATE_PART));
      term.store(1, new Int(day.value, Int.Role.DATE_PART));
    }
  }

  /** Whether a dereferenced term was written as a date. */
  public static boolean is(Term term) {
    return term instanceof Struct2 date
        && date.functor == Functor.MINUS
        && date.arg(0) instanceof Struct2 left
        && left.functor == Functor.MINUS
        && isPart(left.arg(0))
        && isPart(left.arg(1))
        && isPart(date.arg(1));
  }

  private static boolean isPart(Term term) {
    return term instanceof Int number && number.role == Int.Role.DATE_PART;
  }
}
