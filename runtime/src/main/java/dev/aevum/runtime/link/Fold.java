package dev.aevum.runtime.link;

import dev.aevum.runtime.arithmetic.Arithmetic;
import dev.aevum.runtime.calendar.TimeOrder;
import dev.aevum.runtime.machine.Machine;
import dev.aevum.runtime.term.Atom;
import dev.aevum.runtime.term.Cons;
import dev.aevum.runtime.term.Decimals;
import dev.aevum.runtime.term.Opaque;
import dev.aevum.runtime.term.Term;
import org.jspecify.annotations.Nullable;

/**
 * What an aggregate in a function has made of its solutions so far: a sum, an extreme or a list.
 */
public final class Fold extends Opaque {

  /** A sum that needs no object; else {@link Decimals#OTHER}. */
  private long decimal;

  private @Nullable Term value;
  private @Nullable Cons last;

  private Fold() {}

  public static Fold open() {
    return new Fold();
  }

  public static void add(Machine m, Fold fold, Term number) {
    long share = Decimals.of(number);
    long sum =
        share == Decimals.OTHER || fold.decimal == Decimals.OTHER
            ? Decimals.OTHER
            : Decimals.add(fold.decimal, share);
    if (sum == Decimals.OTHER) {
      fold.value = Arithmetic.add(m, sum(fold), number);
    }
    fold.decimal = sum;
  }

  public static Term sum(Fold fold) {
    return fold.value != null ? fold.value : Decimals.term(fold.decimal);
  }

  /** Takes a candidate for the greatest, if the side is 1, or for the least. It may give up. */
  public static Term rank(Fold fold, Term candidate, long side) {
    if (!candidate.isAtomic()) {
      return FunctionInstructions.GIVEN_UP;
    }
    if (fold.value == null || TimeOrder.isBeyond(candidate, fold.value, side > 0)) {
      fold.value = candidate;
    }
    return fold;
  }

  /** Null if there was no candidate. */
  public static @Nullable Term extreme(Fold fold) {
    return fold.value;
  }

  /** Takes an element of a list. It gives up on one that would have to be copied. */
  public static Term append(Fold fold, Term element) {
    if (FunctionInstructions.ground(element) == FunctionInstructions.GIVEN_UP) {
      return FunctionInstructions.GIVEN_UP;
    }
    Cons cell = new Cons(element, Atom.NIL);
    if (fold.last == null) {
      fold.value = cell;
    } else {
      fold.last.tail = cell;
    }
    fold.last = cell;
    return fold;
  }

  public static Term list(Fold fold) {
    return fold.value != null ? fold.value : Atom.NIL;
  }
}
