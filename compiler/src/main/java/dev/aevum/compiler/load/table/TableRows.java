package dev.aevum.compiler.load.table;

import dev.aevum.compiler.source.TermColumn;
import dev.aevum.runtime.term.Atom;
import dev.aevum.runtime.term.Compound;
import dev.aevum.runtime.term.Functor;
import dev.aevum.runtime.term.Term;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The rows of a table as they were read, before there is a timeline. */
final class TableRows {
  static final Atom NULL = Atom.of("null");

  /** Stands for an empty cell, since a cell may itself say "null". */
  private static final Term EMPTY = Compound.of("empty", Atom.NIL);

  private final Functor functor;
  private final int bounds;
  private final int[] keyFields;
  private final TermColumn[] fields;
  private final int[] offsets;
  private final Map<Integer, Long> delays = new HashMap<>();
  private int size;

  /** Its fields are the arguments, so many bounds of the period, and any further keys. */
  TableRows(Functor functor, int bounds, int fields, int[] keyFields, int capacity) {
    this.functor = functor;
    this.bounds = bounds;
    this.keyFields = keyFields;
    this.fields = new TermColumn[fields];
    Arrays.setAll(this.fields, unused -> new TermColumn(capacity));
    offsets = new int[capacity];
  }

  void add(@Nullable Term[] values, long delay, int offset) {
    for (int i = 0; i < values.length; i++) {
      Term value = values[i];
      fields[i].set(size, value == null ? EMPTY : value);
    }
    if (delay != 0) {
      delays.put(size, delay);
    }
    offsets[size++] = offset;
  }

  int size() {
    return size;
  }

  Functor functor() {
    return functor;
  }

  Term cell(int row, int field) {
    Term value = fields[field].get(row);
    return value == EMPTY ? NULL : value;
  }

  Term head(int row) {
    Term[] arguments = new Term[functor.arity];
    for (int i = 0; i < arguments.length; i++) {
      arguments[i] = cell(row, i);
    }
    return functor.apply(arguments);
  }

  /** The literal of the start (0) or the end (1); null if it is empty or has no column. */
  @Nullable Term bound(int row, int bound) {
    Term value = bound < bounds ? fields[functor.arity + bound].get(row) : EMPTY;
    return value == EMPTY ? null : value;
  }

  /** The nanoseconds by which the cell of a start is later than its literal. */
  long delay(int row) {
    return delays.getOrDefault(row, 0L);
  }

  /** What the rows that end each other have in common. */
  List<Term> key(int row) {
    Term[] key = new Term[keyFields.length];
    Arrays.setAll(key, i -> cell(row, keyFields[i]));
    return List.of(key);
  }

  /** Where a row starts in its file. */
  int offset(int row) {
    return offsets[row];
  }
}
