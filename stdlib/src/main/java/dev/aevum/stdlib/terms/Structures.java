package dev.aevum.stdlib.terms;

import static dev.aevum.runtime.machine.Property.ISO;
import static dev.aevum.runtime.machine.Property.REFLECTIVE;

import dev.aevum.engine.goal.ConstraintCopier;
import dev.aevum.runtime.machine.Builtin;
import dev.aevum.runtime.machine.Flags;
import dev.aevum.runtime.machine.Frame;
import dev.aevum.runtime.machine.Machine;
import dev.aevum.runtime.machine.Solutions;
import dev.aevum.runtime.term.Atom;
import dev.aevum.runtime.term.Compound;
import dev.aevum.runtime.term.Cons;
import dev.aevum.runtime.term.Errors;
import dev.aevum.runtime.term.Functor;
import dev.aevum.runtime.term.Int;
import dev.aevum.runtime.term.Meter;
import dev.aevum.runtime.term.Term;
import dev.aevum.runtime.term.Var;
import org.jspecify.annotations.Nullable;

/** Takes terms apart and puts them together. */
public final class Structures {
  private Structures() {}

  @Builtin(value = "functor", properties = ISO)
  public static boolean functor(Machine m, Term term, Term name, Term arity) {
    if (term instanceof Compound compound) {
      return m.unify(name, compound.functor.name) && m.unify(arity, Int.of(compound.functor.arity));
    }
    if (term instanceof Var variable) {
      return m.bind(variable, skeleton(m, name, arity));
    }
    return m.unify(name, term) && m.unify(arity, Int.of(0));
  }

  private static Term skeleton(Machine m, Term name, Term arity) {
    if (name instanceof Var || arity instanceof Var) {
      throw Errors.instantiation();
    }
    if (name instanceof Compound) {
      throw Errors.type("atomic", name);
    }
    long count = Arguments.count(arity);
    return count == 0 ? name : skeleton(m, Arguments.functor(name, count));
  }

  /** The most general term with a functor. */
  public static Term skeleton(Machine m, Functor functor) {
    Meter.allocate(functor.arity, 28);
    Term[] arguments = new Term[functor.arity];
    for (int i = 0; i < arguments.length; i++) {
      arguments[i] = m.newVar();
    }
    return functor.apply(arguments);
  }

  @Builtin(value = "arg", properties = ISO)
  public static @Nullable Frame arg(Machine m, Term position, Term term, Term argument) {
    Compound compound = Arguments.compound(term);
    if (position instanceof Var && !Flags.of(m).iso()) {
      return Solutions.start(new Positions(position, compound, argument), m);
    }
    long n = Arguments.count(position);
    return Frame.of(
        n >= 1 && n <= compound.functor.arity && m.unify(argument, compound.stored((int) n - 1)));
  }

  private static final class Positions extends Solutions {
    private final Term position;
    private final Compound compound;
    private final Term argument;
    private int tried;

    Positions(Term position, Compound compound, Term argument) {
      this.position = position;
      this.compound = compound;
      this.argument = argument;
    }

    @Override
    protected boolean hasNext() {
      return tried < compound.functor.arity;
    }

    @Override
    protected boolean tryNext(Machine m) {
      return m.unify(argument, compound.stored(tried++)) && m.unify(position, Int.of(tried));
    }
  }

  @Builtin(value = "=..", properties = ISO)
  public static boolean univ(Machine m, Term term, Term list) {
    Arguments.partialList(list);
    if (term instanceof Compound compound) {
      return m.unify(list, new Cons(compound.functor.name, argumentList(compound)));
    }
    if (!(term instanceof Var)) {
      return m.unify(list, new Cons(term, Atom.NIL));
    }
    Arguments.list(list);
    if (!(list instanceof Cons cell)) {
      throw Errors.domain("non_empty_list", list);
    }
    Term name = cell.head.deref();
    if (cell.tail.deref() != Atom.NIL) {
      return m.unify(term, assemble(name, cell.tail));
    }
    if (!name.isAtomic()) {
      throw Errors.expected("atomic", name);
    }
    return m.unify(term, name);
  }

  @Builtin("compound_name_arity")
  public static boolean compoundNameArity(Machine m, Term term, Term name, Term arity) {
    if (!(term instanceof Var)) {
      return functor(m, Arguments.compound(term), name, arity);
    }
    if (Arguments.count(arity) == 0) {
      throw Errors.domain("not_less_than_one", arity, "a compound has at least one argument");
    }
    return functor(m, term, name, arity);
  }

  @Builtin("compound_name_arguments")
  public static boolean compoundNameArguments(Machine m, Term term, Term name, Term arguments) {
    if (!(term instanceof Var)) {
      Compound compound = Arguments.compound(term);
      return m.unify(name, compound.functor.name) && m.unify(arguments, argumentList(compound));
    }
    if (arguments == Atom.NIL) {
      throw Errors.domain("non_empty_list", arguments, "a compound has at least one argument");
    }
    return m.unify(term, assemble(name, arguments));
  }

  private static Term argumentList(Compound compound) {
    Meter.allocate(compound.functor.arity, 24);
    Term list = Atom.NIL;
    for (int i = compound.functor.arity - 1; i >= 0; i--) {
      list = new Cons(compound.stored(i), list);
    }
    return list;
  }

  private static Term assemble(Term name, Term arguments) {
    Term[] elements = Cons.elements(arguments).toArray(new Term[0]);
    return Arguments.functor(name, elements.length).apply(elements);
  }

  @Builtin(
      value = "copy_term",
      properties = {ISO, REFLECTIVE})
  public static @Nullable Term copyTerm(Machine m, Term term) {
    return ConstraintCopier.copyConstrained(m, term);
  }
}
