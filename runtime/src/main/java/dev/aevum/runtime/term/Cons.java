package dev.aevum.runtime.term;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** A list cell, {@code '.'(Head, Tail)}. */
public final class Cons extends Compound {
  public Term head;
  public Term tail;

  public Cons(Term head, Term tail) {
    super(Functor.LIST);
    this.head = head;
    this.tail = tail;
  }

  /** The list of these elements. */
  public static Term list(Term... elements) {
    return list(Arrays.asList(elements));
  }

  /** The list of these elements. */
  public static Term list(List<? extends Term> elements) {
    return list(elements, Atom.NIL);
  }

  /** These elements in front of a tail. */
  public static Term list(List<? extends Term> elements, Term tail) {
    Term list = tail;
    for (int i = elements.size() - 1; i >= 0; i--) {
      list = new Cons(elements.get(i), list);
    }
    return list;
  }

  /** What follows the last cell, dereferenced: {@code []} for a proper list, a cell for a cycle. */
  public static Term end(Term list) {
    Term rest = list.deref();
    Term landmark = null;
    for (long steps = 1; rest instanceof Cons cell && cell != landmark; steps++) {
      if ((steps & (steps - 1)) == 0) {
        landmark = cell;
        if (steps >= Meter.BATCH) {
          Meter.charge(steps / 2, 0);
        }
      }
      rest = cell.tail.deref();
    }
    return rest;
  }

  /** The dereferenced elements of a proper list. Raises the ISO error for any other term. */
  public static List<Term> elements(Term list) {
    Term end = end(list);
    if (end != Atom.NIL) {
      throw end instanceof Var ? Errors.instantiation() : Errors.type("list", list);
    }
    List<Term> elements = new ArrayList<>();
    for (Term rest = list.deref(); rest instanceof Cons cell; rest = cell.tail.deref()) {
      elements.add(cell.head.deref());
    }
    return elements;
  }

  @Override
  public Term stored(int index) {
    return index == 0 ? head : tail;
  }

  @Override
  public void store(int index, Term value) {
    if (index == 0) {
      head = value;
    } else {
      tail = value;
    }
  }
}
