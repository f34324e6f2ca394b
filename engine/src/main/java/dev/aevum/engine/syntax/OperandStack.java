package dev.aevum.engine.syntax;

import dev.aevum.runtime.term.Compound;
import dev.aevum.runtime.term.Functor;
import dev.aevum.runtime.term.Term;
import dev.aevum.runtime.term.UnquotedDate;
import java.util.Arrays;

/** The parser's stack of finished terms, each with the offset at which it starts. */
final class OperandStack {
  private Term[] terms = new Term[16];
  private int[] offsets = new int[16];
  private int size;
  private Layout layout = new Layout();

  /** Starts a clause, and gives the layout that its compounds will be recorded in. */
  Layout restart() {
    size = 0;
    layout = new Layout();
    return layout;
  }

  int size() {
    return size;
  }

  Term top() {
    return terms[size - 1];
  }

  int topOffset() {
    return offsets[size - 1];
  }

  void push(Term term, int offset) {
    if (size == terms.length) {
      terms = Arrays.copyOf(terms, 2 * size);
      offsets = Arrays.copyOf(offsets, 2 * size);
    }
    terms[size] = term;
    offsets[size++] = offset;
  }

  /** Replaces the top terms with the compound whose arguments they are. */
  void combine(Functor functor, boolean functional, int offset) {
    int base = size - functor.arity;
    Compound compound = (Compound) functor.apply(Arrays.copyOfRange(terms, base, size));
    UnquotedDate.markIfWritten(compound);
    layout.add(compound, functional, offsets, base);
    size = base;
    push(compound, offset);
  }

  /** Replaces the terms above a base, which are elements and then a tail, with their list. */
  void combineList(int base, int offset) {
    while (size > base + 1) {
      combine(Functor.LIST, false, offsets[size - 2]);
    }
    offsets[base] = offset;
  }
}
