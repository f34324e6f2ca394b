package dev.aevum.compiler.load.syntax;

import dev.aevum.compiler.source.Clause;
import dev.aevum.compiler.source.Notation;
import dev.aevum.runtime.term.Atom;
import dev.aevum.runtime.term.Compound;
import dev.aevum.runtime.term.Errors;
import dev.aevum.runtime.term.Functor;
import dev.aevum.runtime.term.Subterms;
import dev.aevum.runtime.term.Term;
import dev.aevum.runtime.term.Var;
import dev.aevum.runtime.term.VarSource;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Translates rules {@code Head, Guard => Body}, whose heads match a call without binding it. The
 * match is spelt out as tests, so that it costs no more than the head is large.
 */
public final class MatchingRules {
  public static final Functor RULE = Functor.of("=>", 2);

  private final VarSource variables;
  private final Set<Var> seen = new HashSet<>();
  private final List<Term> goals = new ArrayList<>();

  private MatchingRules(VarSource variables) {
    this.variables = variables;
  }

  /** The clause {@code Head :- Body} that does what a rule does. */
  public static Compound translate(Term head, Term guard, Term body, VarSource variables) {
    MatchingRules rule = new MatchingRules(variables);
    Term general = rule.generalise(head);
    Term goals = Functor.COMMA.apply(Atom.CUT, body);
    if (guard != Atom.TRUE) {
      goals = Functor.COMMA.apply(guard, goals);
    }
    for (int i = rule.goals.size() - 1; i >= 0; i--) {
      goals = Functor.COMMA.apply(rule.goals.get(i), goals);
    }
    return (Compound) Functor.RULE.apply(general, goals);
  }

  /** The last clause of such a predicate: no rule has matched. */
  public static Clause noMatch(Functor functor, Clause last, VarSource variables) {
    Term[] arguments = new Term[functor.arity];
    Arrays.setAll(arguments, unused -> variables.newVar());
    Term head = functor.apply(arguments);
    Term formal = Compound.of("existence_error", Atom.of("matching_rule"), head);
    Term body = Compound.of("throw", Errors.ERROR.apply(formal, variables.newVar()));
    return new Clause(head, null, body, Map.of(), Notation.NONE, last.scope(), last.position());
  }

  /** A term with new variables as arguments, whose tests are added to the goals. */
  private Term generalise(Term pattern) {
    Term[] arguments = Compound.argumentsOf(pattern).clone();
    for (int i = 0; i < arguments.length; i++) {
      Term part = arguments[i].deref();
      if (!(part instanceof Var variable && seen.add(variable))) {
        arguments[i] = variables.newVar();
        match(arguments[i], part);
      }
    }
    return Functor.of(pattern).apply(arguments);
  }

  private void match(Term value, Term pattern) {
    if (pattern instanceof Var || Subterms.isGround(pattern)) {
      goals.add(Compound.of("==", value, pattern));
      return;
    }
    goals.add(Compound.of("nonvar", value));
    int position = goals.size();
    Term shape = generalise(pattern);
    goals.add(position, Functor.EQUALS.apply(value, shape));
  }
}
