package dev.aevum.runtime.arithmetic;

import dev.aevum.runtime.calendar.Moment;
import dev.aevum.runtime.machine.Machine;
import dev.aevum.runtime.term.Atom;
import dev.aevum.runtime.term.Compound;
import dev.aevum.runtime.term.Errors;
import dev.aevum.runtime.term.Functor;
import dev.aevum.runtime.term.Int;
import dev.aevum.runtime.term.Numeric;
import dev.aevum.runtime.term.PrologError;
import dev.aevum.runtime.term.Struct1;
import dev.aevum.runtime.term.Struct2;
import dev.aevum.runtime.term.Term;
import org.jspecify.annotations.Nullable;

/** Evaluates everyday expressions by recursion, and hands the rest to a {@link StackEvaluator}. */
final class Evaluator {
  /** Low, because shared subterms make the work exponential in it, and nothing here is counted. */
  private static final int RECURSION_LIMIT = 20;

  private Evaluator() {}

  /** The value of a dereferenced term. */
  static Term evaluate(Machine m, Term term, int depth) {
    if (!(term instanceof Compound compound)) {
      return term instanceof Numeric ? term : leaf(m, term);
    }
    if (depth < RECURSION_LIMIT) {
      Object meaning = Evaluable.of(compound.functor);
      if (meaning instanceof Binary function && term instanceof Struct2 pair) {
        Term left = evaluate(m, pair.a0.deref(), depth + 1);
        return function.apply(m, left, evaluate(m, pair.a1.deref(), depth + 1));
      }
      if (meaning instanceof Unary function && term instanceof Struct1 single) {
        return function.apply(m, evaluate(m, single.a0.deref(), depth + 1));
      }
    }
    return new StackEvaluator(m, false).evaluate(compound);
  }

  /** The value of a dereferenced term that is not a compound. */
  static Term leaf(@Nullable Machine m, Term term) {
    if (!(term instanceof Atom atom)) {
      if (term instanceof Numeric) {
        return term;
      }
      throw Errors.expected("evaluable", term);
    }
    if (atom.meaning instanceof Constant constant) {
      return constant.value(m);
    }
    Moment moment = Moment.read(atom);
    if (moment != null) {
      return moment.term;
    }
    if (Evaluable.of(atom.functor(0)) instanceof Constant constant) {
      atom.meaning = constant;
      return constant.value(m);
    }
    throw notEvaluable(atom.functor(0));
  }

  static PrologError notEvaluable(Functor functor) {
    return Errors.type("evaluable", Functor.SLASH.apply(functor.name, Int.of(functor.arity)));
  }
}
