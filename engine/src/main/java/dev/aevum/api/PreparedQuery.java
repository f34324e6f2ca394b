package dev.aevum.api;

import org.jspecify.annotations.Nullable;

/** A goal that has been read once, to be asked many times. Immutable: threads may share it. */
public final class PreparedQuery {
  private final RuleBase rules;
  private final GoalTemplate goal;

  PreparedQuery(RuleBase rules, GoalTemplate goal) {
    this.rules = rules;
    this.goal = goal;
  }

  /** A new query of this goal. */
  public Query query() {
    return new Query(rules, goal);
  }

  /** A new query of this goal, with one variable bound as by {@link Query#bind}. */
  public Query bind(String name, @Nullable Object value) {
    return query().bind(name, value);
  }
}
