package dev.aevum.stdlib.terms;

import static dev.aevum.runtime.machine.Property.ISO;
import static dev.aevum.runtime.machine.Property.REFLECTIVE;

import dev.aevum.runtime.machine.Builtin;
import dev.aevum.runtime.machine.Machine;
import dev.aevum.runtime.term.Atom;
import dev.aevum.runtime.term.Cons;
import dev.aevum.runtime.term.Functor;
import dev.aevum.runtime.term.Int;
import dev.aevum.runtime.term.Numeric;
import dev.aevum.runtime.term.Subterms;
import dev.aevum.runtime.term.Term;
import dev.aevum.runtime.term.Var;
import java.math.BigInteger;
import java.util.ArrayList;
import org.jspecify.annotations.Nullable;

/** The variables in a term. */
public final class Variables {
  private static final Functor NUMBERED = Functor.of("$VAR", 1);

  private Variables() {}

  @Builtin(
      value = "ground",
      properties = {ISO, REFLECTIVE})
  public static boolean ground(Term term) {
    return Subterms.isGround(term);
  }

  @Builtin(
      value = "term_variables",
      properties = {ISO, REFLECTIVE})
  public static boolean termVariables(Machine m, Term term, Term variables) {
    Arguments.partialList(variables);
    return termVariables(m, term, variables, Atom.NIL);
  }

  @Builtin(value = "term_variables", properties = REFLECTIVE)
  public static boolean termVariables(Machine m, Term term, Term variables, Term tail) {
    return m.unify(variables, Cons.list(new ArrayList<>(Subterms.variables(term)), tail));
  }

  @Builtin("numbervars")
  public static boolean numberVariables(Machine m, Term term) {
    return numberVariables(m, term, Int.of(0)) != null;
  }

  @Builtin("numbervars")
  public static @Nullable Term numberVariables(Machine m, Term term, Term start) {
    Arguments.integer(start);
    BigInteger next = ((Numeric) start).numerator();
    for (Var variable : Subterms.variables(term)) {
      if (!m.unify(variable, NUMBERED.apply(Numeric.of(next)))) {
        return null;
      }
      next = next.add(BigInteger.ONE);
    }
    return Numeric.of(next);
  }
}
