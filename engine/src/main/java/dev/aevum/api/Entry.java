package dev.aevum.api;

import dev.aevum.runtime.term.Atom;
import dev.aevum.runtime.term.Compound;
import dev.aevum.runtime.term.Functor;
import java.util.List;

/** A predicate that the rules declare with {@code entry}. Immutable: threads may share it. */
public final class Entry {
  private final RuleBase rules;
  private final String name;
  private final GoalTemplate goal;
  private final List<Parameter> inputs;
  private final List<Parameter> outputs;

  /** A declaration holds the signature, and perhaps the predicate that sets the entry's context. */
  Entry(RuleBase rules, Compound declaration) {
    this.rules = rules;
    Functor declared = Functor.of(declaration.arg(0));
    name = declared.name.name;
    Functor called =
        declaration.functor.arity == 1
            ? declared
            : ((Atom) declaration.arg(1)).functor(declared.arity);
    goal = GoalTemplate.of(name, called, Parameter.of(declaration.arg(0)));
    inputs = Parameter.select(goal.places, true);
    outputs = Parameter.select(goal.places, false);
  }

  /** The predicate's name, which no other entry has. */
  public String name() {
    return name;
  }

  /** All its arguments, in order. */
  public List<Parameter> parameters() {
    return goal.places;
  }

  /** The arguments that a query must bind. */
  public List<Parameter> inputs() {
    return inputs;
  }

  /** The arguments that each answer holds. */
  public List<Parameter> outputs() {
    return outputs;
  }

  /** A new query of this entry. Its values are checked against their types, both ways. */
  public Query query() {
    return new Query(rules, goal);
  }

  /** The signature, as a declaration spells it. */
  @Override
  public String toString() {
    String listed = goal.places.toString();
    return goal.places.isEmpty()
        ? name()
        : name() + "(" + listed.substring(1, listed.length() - 1) + ")";
  }
}
