package dev.aevum.runtime.calendar;

import dev.aevum.runtime.term.Atom;
import dev.aevum.runtime.term.Errors;
import dev.aevum.runtime.term.Numeric;
import dev.aevum.runtime.term.PrologError;
import dev.aevum.runtime.term.StandardOrder;
import dev.aevum.runtime.term.Term;
import org.jspecify.annotations.Nullable;

/** The order of {@code max} and {@code min}: two times go by time, all else by standard order. */
public final class TimeOrder {
  private static final Atom NULL = Atom.of("null");

  /** Cached in an atom such as 03/04/2020, whose reading raises an error. */
  private static final Object NO_TIME = new Object();

  private TimeOrder() {}

  /** Whether a value is greater, or else less, than the extreme so far. */
  public static boolean isBeyond(Term value, Term leading, boolean greatest) {
    Term a = value.deref();
    Term b = leading.deref();
    Term other = a == NULL ? b : a;
    // An empty cell is above every number and date in the standard order.
    if (greatest
        && (a == NULL || b == NULL)
        && (other instanceof Numeric || moment(other) != null)) {
      throw Errors.type("evaluable", NULL.functor(0).indicator());
    }
    return greatest ? of(a, b) > 0 : of(a, b) < 0;
  }

  private static int of(Term a, Term b) {
    Moment x = moment(a);
    Moment y = x == null ? null : moment(b);
    int order =
        x == null || y == null
            ? 0
            : Long.compare(x.end(false, x.isInstant()), y.end(false, x.isInstant()));
    return order != 0 ? order : StandardOrder.of(a, b);
  }

  private static @Nullable Moment moment(Term term) {
    if (term instanceof Atom atom && atom.meaning == NO_TIME) {
      return null;
    }
    try {
      return Moment.read(term);
    } catch (PrologError onlyLooksLikeOne) {
      if (term instanceof Atom atom) {
        atom.meaning = NO_TIME;
      }
      return null;
    }
  }
}
