package dev.aevum.runtime.link;

import dev.aevum.runtime.machine.Frame;
import dev.aevum.runtime.machine.Machine;
import dev.aevum.runtime.term.Atom;
import dev.aevum.runtime.term.Compound;
import dev.aevum.runtime.term.Cons;
import dev.aevum.runtime.term.Copier;
import dev.aevum.runtime.term.Functor;
import dev.aevum.runtime.term.Int;
import dev.aevum.runtime.term.Numeric;
import dev.aevum.runtime.term.Real;
import dev.aevum.runtime.term.StandardOrder;
import dev.aevum.runtime.term.Struct1;
import dev.aevum.runtime.term.Struct2;
import dev.aevum.runtime.term.Struct3;
import dev.aevum.runtime.term.Struct4;
import dev.aevum.runtime.term.StructN;
import dev.aevum.runtime.term.Term;
import dev.aevum.runtime.term.Var;

/** The instructions on terms that generated code calls. Terms arrive dereferenced. */
public final class TermInstructions {
  private TermInstructions() {}

  /** Unifies with a term that is known to be no variable. */
  public static boolean getValue(Machine m, Term term, Term value) {
    return term instanceof Var variable ? m.bind(variable, value) : m.unify(term, value);
  }

  public static Term make(Term head, Term tail) {
    return new Cons(head, tail);
  }

  public static Term make(Functor functor, Term a0) {
    return new Struct1(functor, a0);
  }

  public static Term make(Functor functor, Term a0, Term a1) {
    return new Struct2(functor, a0, a1);
  }

  public static Term make(Functor functor, Term a0, Term a1, Term a2) {
    return new Struct3(functor, a0, a1, a2);
  }

  public static Term make(Functor functor, Term a0, Term a1, Term a2, Term a3) {
    return new Struct4(functor, a0, a1, a2, a3);
  }

  public static Term make(Functor functor, Term[] arguments) {
    return new StructN(functor, arguments);
  }

  /** Hands the rest of the clause to the driver if goals are waiting, so that they run first. */
  public static Frame wake(Machine m) {
    return m.hasWoken() ? Frame.pause() : Frame.TRUE;
  }

  /** A copy of a constant that shares nothing with it. */
  public static Term duplicate(Machine m, Term constant) {
    return Copier.duplicate(constant, m);
  }

  public static boolean isVar(Term term) {
    return term instanceof Var;
  }

  public static boolean isNonvar(Term term) {
    return !(term instanceof Var);
  }

  public static boolean isAtom(Term term) {
    return term instanceof Atom;
  }

  public static boolean isNumber(Term term) {
    return term instanceof Numeric;
  }

  public static boolean isInteger(Term term) {
    return term.isInteger();
  }

  public static boolean isFloat(Term term) {
    return term instanceof Real;
  }

  public static boolean isRational(Term term) {
    return term instanceof Numeric && !(term instanceof Real);
  }

  public static boolean isAtomic(Term term) {
    return term.isAtomic();
  }

  public static boolean isCompound(Term term) {
    return term instanceof Compound;
  }

  public static boolean isCallable(Term term) {
    return term.isCallable();
  }

  public static boolean identical(Term a, Term b) {
    return a == b
        || (a instanceof Int x
            ? b instanceof Int y && x.value == y.value
            : !(a instanceof Atom) && StandardOrder.identical(a, b));
  }

  public static boolean notIdentical(Term a, Term b) {
    return !identical(a, b);
  }

  public static boolean notUnifiable(Machine m, Term a, Term b) {
    return a.isAtomic() && b.isAtomic() ? !identical(a, b) : !m.canUnify(a, b);
  }

  public static boolean before(Term a, Term b) {
    return StandardOrder.of(a, b) < 0;
  }

  public static boolean notAfter(Term a, Term b) {
    return StandardOrder.of(a, b) <= 0;
  }

  public static boolean after(Term a, Term b) {
    return StandardOrder.of(a, b) > 0;
  }

  public static boolean notBefore(Term a, Term b) {
    return StandardOrder.of(a, b) >= 0;
  }

  /** The variables of a clause that has too many for JVM locals. */
  public static Term newEnvironment(Machine m, long size) {
    Term[] variables = new Term[(int) size];
    for (int i = 0; i < variables.length; i++) {
      variables[i] = m.newVar();
    }
    return Compound.of("$environment", variables);
  }

  public static Term slot(Term environment, long index) {
    return ((Compound) environment).stored((int) index);
  }

  /**
   * Builds a term of such a clause. Variable N of the skeleton is in the slot that argument N
   * names.
   */
  public static Term build(Machine m, Term environment, Term slots, Term skeleton) {
    return new Copier(m) {
      @Override
      protected Term replace(Var variable) {
        return slot(environment, ((Int) ((Compound) slots).arg((int) variable.stamp)).value);
      }
    }.copy(skeleton);
  }
}
