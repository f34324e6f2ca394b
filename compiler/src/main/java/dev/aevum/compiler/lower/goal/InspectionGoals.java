package dev.aevum.compiler.lower.goal;

import dev.aevum.compiler.core.CoreProgram;
import dev.aevum.compiler.core.Goal;
import dev.aevum.compiler.core.Operation;
import dev.aevum.runtime.term.Atom;
import dev.aevum.runtime.term.Compound;
import dev.aevum.runtime.term.Cons;
import dev.aevum.runtime.term.Functor;
import dev.aevum.runtime.term.Int;
import dev.aevum.runtime.term.Term;
import dev.aevum.runtime.term.Var;
import java.util.ArrayList;
import java.util.List;

/** Gives the built-ins that take terms apart a path in line, for the modes that raise no error. */
final class InspectionGoals {
  private static final Functor FUNCTOR = Functor.of("functor", 3);
  private static final Functor ARG = Functor.of("arg", 3);
  private static final Functor UNIV = Functor.of("=..", 2);
  private static final int LONGEST_LIST = 6;

  private final CoreProgram core;
  private final Var time;

  InspectionGoals(CoreProgram core, Var time) {
    this.core = core;
    this.time = time;
  }

  /** A goal that does what the general call to a goal does: that call itself, for other goals. */
  Goal shortcut(Term goal, Goal general) {
    if (!(goal instanceof Compound call)) {
      return general;
    }
    if (call.functor == FUNCTOR) {
      return ifBound(
          call.arg(0),
          Goal.and(
              read(call.arg(1), Operation.GET_NAME, call.arg(0)),
              read(call.arg(2), Operation.GET_ARITY, call.arg(0))),
          general);
    }
    if (call.functor == ARG) {
      Var found = core.newVar();
      return new Goal.If(
          Goal.compute(found, Operation.GET_ARGUMENT, call.arg(0), call.arg(1)),
          new Goal.Unify(call.arg(2), found),
          general,
          time);
    }
    if (call.functor == UNIV && Cons.end(call.arg(1)) == Atom.NIL) {
      List<Term> parts = Cons.elements(call.arg(1));
      return parts.size() > 1 && parts.size() <= LONGEST_LIST
          ? univ(call.arg(0), parts, general)
          : general;
    }
    return general;
  }

  private Goal univ(Term term, List<Term> parts, Goal general) {
    List<Goal> apart = new ArrayList<>();
    apart.add(read(Int.of(parts.size() - 1), Operation.GET_ARITY, term));
    apart.add(read(parts.get(0), Operation.GET_NAME, term));
    for (int i = 1; i < parts.size(); i++) {
      apart.add(read(parts.get(i), Operation.GET_ARGUMENT, Int.of(i), term));
    }
    Goal together = read(term, Operation.PUT_COMPOUND, parts.toArray(Term[]::new));
    return ifBound(
        term,
        Goal.and(apart),
        new Goal.If(Goal.apply(Operation.IS_ATOM, parts.get(0)), together, general, time));
  }

  private Goal ifBound(Term term, Goal then, Goal otherwise) {
    return new Goal.If(Goal.apply(Operation.IS_NONVAR, term), then, otherwise, time);
  }

  private Goal read(Term target, Operation operation, Term... operands) {
    Var result = core.newVar();
    return Goal.and(Goal.compute(result, operation, operands), new Goal.Unify(target, result));
  }
}
