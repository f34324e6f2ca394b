package dev.aevum.stdlib.io;

import dev.aevum.runtime.term.Atom;
import dev.aevum.runtime.term.Compound;
import dev.aevum.runtime.term.Cons;
import dev.aevum.runtime.term.Errors;
import dev.aevum.runtime.term.Int;
import dev.aevum.runtime.term.PrologError;
import dev.aevum.runtime.term.Term;
import dev.aevum.runtime.term.Var;
import dev.aevum.stdlib.terms.Arguments;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** An element {@code name(Value)} of an option list. A bad one is outside the list's domain. */
record Option(String domain, Compound term) {
  /** The options of a list, with the ISO errors for its shape. */
  static List<Option> all(Term list, String domain) {
    Arguments.list(list);
    List<Option> options = new ArrayList<>();
    for (Term element : Cons.elements(list)) {
      if (!(element instanceof Compound option) || option.functor.arity != 1) {
        throw element instanceof Var ? Errors.instantiation() : Errors.domain(domain, element);
      }
      options.add(new Option(domain, option));
    }
    return options;
  }

  String name() {
    return term.functor.name.name;
  }

  Term value() {
    return term.arg(0);
  }

  Atom atom() {
    if (value() instanceof Atom atom) {
      return atom;
    }
    throw badValue();
  }

  /** Which of some atoms the value is, counted from 0. */
  int choice(String... names) {
    int index = Arrays.asList(names).indexOf(atom().name);
    if (index < 0) {
      throw invalid();
    }
    return index;
  }

  boolean isTrue() {
    return choice("false", "true") == 1;
  }

  int countUpTo(int most) {
    if (value() instanceof Int count && count.value >= 0 && count.value <= most) {
      return (int) count.value;
    }
    throw badValue();
  }

  private PrologError badValue() {
    return value() instanceof Var ? Errors.instantiation() : invalid();
  }

  PrologError invalid() {
    return Errors.domain(domain, term);
  }
}
