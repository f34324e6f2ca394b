package dev.aevum.runtime.index;

import dev.aevum.runtime.term.Compound;
import dev.aevum.runtime.term.Functor;
import dev.aevum.runtime.term.Int;
import dev.aevum.runtime.term.StandardOrder;
import dev.aevum.runtime.term.Subterms;
import dev.aevum.runtime.term.Term;
import dev.aevum.runtime.term.Var;
import org.jspecify.annotations.Nullable;

/** One argument of every row: plain integers, or codes in a dictionary. */
final class Column {
  /** The position of the argument, from 0. */
  final int argument;

  private final Longs cells;
  private final @Nullable Dictionary dictionary;

  /** Reads the argument's position, the cells, and the size of the dictionary that follows. */
  Column(TableInput in, int rows) {
    argument = in.getInt();
    cells = new Longs(in, rows);
    int terms = in.getInt();
    dictionary = terms == 0 ? null : new Dictionary(in, terms);
  }

  /** A number that is the same for two rows exactly if their terms are. */
  long cell(int row) {
    return cells.get(row);
  }

  Term term(int row) {
    long cell = cells.get(row);
    return dictionary == null ? Int.of(cell) : dictionary.term((int) cell);
  }

  /** The {@link KeyHash} of a row's term. */
  int hash(int row) {
    long cell = cells.get(row);
    return dictionary == null ? Long.hashCode(cell) : dictionary.hash((int) cell);
  }

  @Nullable Functor functor(int row) {
    return dictionary == null ? null : dictionary.functor((int) cells.get(row));
  }

  /** Whether a row's term is identical to a dereferenced one. */
  boolean holds(int row, Term value) {
    long cell = cells.get(row);
    if (dictionary == null) {
      return value instanceof Int integer && integer.value == cell;
    }
    Term term = dictionary.term((int) cell);
    return term == value || StandardOrder.identical(term, value);
  }

  /** Whether a compound is ground, and small enough to be here. It may be huge or cyclic. */
  boolean canLookUp(Compound compound) {
    int room = dictionary == null ? 0 : dictionary.largest;
    Subterms walk = new Subterms(compound);
    for (Term next = walk.next(); next != null; next = walk.next()) {
      if (next instanceof Var || --room < 0) {
        return false;
      }
    }
    return true;
  }
}
