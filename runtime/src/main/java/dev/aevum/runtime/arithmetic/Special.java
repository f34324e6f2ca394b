package dev.aevum.runtime.arithmetic;

import dev.aevum.runtime.calendar.Moment;
import dev.aevum.runtime.term.Atom;
import dev.aevum.runtime.term.Cons;
import dev.aevum.runtime.term.Errors;
import dev.aevum.runtime.term.Functor;
import dev.aevum.runtime.term.Int;
import dev.aevum.runtime.term.Term;
import dev.aevum.runtime.term.Var;

/** The other functions: those of three arguments, and the list of one element. */
enum Special implements Evaluable {
  LIST(".", 2, 0),
  ROUND("round", 3, 2),
  DATE("date", 3, 3);

  /** How many arguments, from the left, are evaluated first. */
  final int operands;

  private final String symbol;
  private final int arity;

  Special(String symbol, int arity, int operands) {
    this.symbol = symbol;
    this.arity = arity;
    this.operands = operands;
  }

  @Override
  public Functor functor() {
    return Functor.of(symbol, arity);
  }

  /** The expression that {@code [X]} stands for: X, or its code if it is a character. */
  static Term element(Cons list) {
    Term tail = list.tail.deref();
    if (tail != Atom.NIL) {
      throw tail instanceof Var ? Errors.instantiation() : Evaluator.notEvaluable(Functor.LIST);
    }
    Term head = list.head.deref();
    return head instanceof Atom atom && atom.name.codePointCount(0, atom.name.length()) == 1
        ? Int.of(atom.name.codePointAt(0))
        : head;
  }

  /** The date with these parts, which are values. */
  static Term date(Term[] parts) {
    for (Term part : parts) {
      Operands.integer(part);
    }
    Term date = DATE.functor().apply(parts);
    Moment moment = Moment.read(date);
    if (moment == null) {
      throw Errors.domain("date", date, "a part of it is far too large");
    }
    return moment.term;
  }
}
