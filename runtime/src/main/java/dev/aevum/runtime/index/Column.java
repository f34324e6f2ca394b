package dev.aevum.runtime.index;

import dev.aevum.runtime.machine.Shared;
import dev.aevum.runtime.term.Atom;
import dev.aevum.runtime.term.Compound;
import dev.aevum.runtime.term.Functor;
import dev.aevum.runtime.term.Int;
import dev.aevum.runtime.term.StandardOrder;
import dev.aevum.runtime.term.Subterms;
import dev.aevum.runtime.term.Term;
import dev.aevum.runtime.term.Var;
import java.lang.invoke.VarHandle;
import org.jspecify.annotations.Nullable;

/** One argument of every row: plain integers, or codes in a dictionary. */
final class Column implements Shared {
  /** A column of up to so many rows keeps the term of each row that has been read. */
  private static final int FEW_ROWS = 4096;

  private static final Term[] NO_TERMS = {};

  /** The position of the argument, from 0. */
  final int argument;

  private final Longs cells;
  private final @Nullable Dictionary dictionary;
  private final @Nullable Term[] ready;

  /** Reads the argument's position, the cells, and the size of the dictionary that follows. */
  Column(TableInput in, int rows) {
    argument = in.getInt();
    cells = new Longs(in, rows);
    int terms = in.getInt();
    dictionary = terms == 0 ? null : new Dictionary(in, terms);
    ready = rows <= FEW_ROWS ? new Term[rows] : NO_TERMS;
  }

  /** A copy with the rows in another order. */
  Column(Column column, int[] order) {
    argument = column.argument;
    cells = column.cells.in(order);
    dictionary = column.dictionary;
    ready = new Term[column.ready.length];
  }

  /** Whether every term is an integer, and its own {@link #cell}. */
  boolean isPlain() {
    return dictionary == null;
  }

  /** The size of the dictionary, whose codes go by first occurrence. */
  int codes() {
    return dictionary == null ? 0 : dictionary.size();
  }

  /** A number that is the same for two rows exactly if their terms are. */
  long cell(int row) {
    return cells.get(row);
  }

  Term term(int row) {
    if (row >= ready.length) {
      return make(row);
    }
    Term term = ready[row];
    return term != null ? term : keep(row);
  }

  private Term make(int row) {
    long cell = cells.get(row);
    return dictionary == null ? Int.of(cell) : dictionary.term((int) cell);
  }

  /** Threads may race here, as they do in a {@link Dictionary}. */
  private Term keep(int row) {
    Term term = make(row);
    VarHandle.releaseFence();
    ready[row] = term;
    return term;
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
    if (dictionary == null) {
      return value instanceof Int integer && integer.value == cells.get(row);
    }
    Term term = term(row);
    return term == value || (!(value instanceof Atom) && StandardOrder.identical(term, value));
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
