package dev.aevum.api;

import dev.aevum.runtime.term.Functor;
import dev.aevum.runtime.term.Term;
import java.util.List;

/** A predicate that the rules declare with {@code entry}. Immutable: threads may share it. */
public final class Entry {
  private final RuleBase rules;
  private final GoalTemplate goal;
  private final List<Parameter> inputs;
  private final List<Parameter> outputs;

  Entry(RuleBase rules, Term signature) {
    this.rules = rules;
    goal = GoalTemplate.of(Functor.of(signature), Parameter.of(signature));
    inputs = Parameter.select(goal.places, true);
    outputs = Parameter.select(goal.places, false);
  }

  /** The predicate's name, which no other entry has. */
  public String name() {
    return goal.functor.name.name;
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
