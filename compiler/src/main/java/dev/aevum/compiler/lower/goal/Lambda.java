package dev.aevum.compiler.lower.goal;

import dev.aevum.compiler.source.Clause;
import dev.aevum.runtime.term.Atom;
import dev.aevum.runtime.term.Compound;
import dev.aevum.runtime.term.Cons;
import dev.aevum.runtime.term.Functor;
import dev.aevum.runtime.term.Subterms;
import dev.aevum.runtime.term.Term;
import dev.aevum.runtime.term.Var;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A lambda expression, {@code Free/Parameters>>Body} or {@code \X^Y^Body}, whose parts are known.
 *
 * @param free a term with the variables that its calls share
 */
record Lambda(Term whole, Term free, List<Term> parameters, Term body) {
  private static final Functor ARROW = Functor.of(">>", 2);
  private static final Functor BACKSLASH = Functor.of("\\", 1);
  private static final Functor HAT = Functor.of("^", 2);

  /** Null unless a term is a lambda that can be compiled for a call with so many arguments. */
  static @Nullable Lambda of(Term term, int arguments) {
    Lambda lambda =
        term.has(ARROW)
            ? ofArrow((Compound) term)
            : term.has(BACKSLASH) ? ofHats((Compound) term) : null;
    return lambda != null && lambda.body.isCallable() && lambda.parameters.size() <= arguments
        ? lambda
        : null;
  }

  private static @Nullable Lambda ofArrow(Compound arrow) {
    Term free = Atom.NIL;
    Term list = arrow.arg(0);
    if (list instanceof Compound pair && pair.has(Functor.SLASH)) {
      free = pair.arg(0);
      list = pair.arg(1);
    }
    return Cons.end(list) == Atom.NIL
        ? new Lambda(arrow, free, Cons.elements(list), arrow.arg(1))
        : null;
  }

  private static Lambda ofHats(Compound whole) {
    List<Term> parameters = new ArrayList<>();
    Term rest = whole.arg(0);
    for (; rest instanceof Compound hat && hat.has(HAT); rest = hat.arg(1)) {
      parameters.add(hat.arg(0));
    }
    return new Lambda(whole, Atom.NIL, parameters, rest);
  }

  /**
   * The variables, other than the free ones, that the rest of a clause could bind. Each call takes
   * a copy of their values. Those that occur only here need none: they are new in each call.
   */
  List<Term> copied(Clause clause) {
    Map<Var, Integer> outside = new HashMap<>();
    count(clause.head(), 1, outside);
    count(clause.body(), 1, outside);
    count(clause.dating() == null ? Atom.NIL : clause.dating().when(), 1, outside);
    count(Cons.list(List.copyOf(clause.unitArguments().values())), 1, outside);
    count(whole, -1, outside);
    Set<Var> variables = Subterms.variables(whole);
    variables.removeAll(Subterms.variables(free));
    variables.removeIf(variable -> outside.getOrDefault(variable, 0) == 0);
    return List.copyOf(variables);
  }

  private static void count(Term term, int weight, Map<Var, Integer> counts) {
    Subterms walk = new Subterms(term);
    for (Term next = walk.next(); next != null; next = walk.next()) {
      if (next instanceof Var variable) {
        counts.merge(variable, weight, Integer::sum);
      }
    }
  }
}
