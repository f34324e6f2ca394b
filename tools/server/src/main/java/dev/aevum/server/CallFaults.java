package dev.aevum.server;

import dev.aevum.api.Fact;
import dev.aevum.api.Period;
import dev.aevum.api.Query;
import dev.aevum.api.RuleBase;
import dev.aevum.formats.json.JsonError;
import java.util.List;
import java.util.function.UnaryOperator;

/**
 * Finds the time or fact for which a call was refused. Only the rule base can judge these, and it
 * knows no JSON, so each is put to it alone, in a query that is opened and never run.
 */
final class CallFaults {
  private final RuleBase rules;

  CallFaults(RuleBase rules) {
    this.rules = rules;
  }

  /** Throws a {@link JsonError} for the first such part, if there is one. */
  void blame(EntryCall call) {
    Object at = call.at;
    if (at != null) {
      check("/at", query -> query.at(at));
    }
    Period during = call.during;
    if (during != null) {
      check("/during/0", query -> query.during(during.start(), null));
      check("/during/1", query -> query.during(during.start(), during.end()));
    }
    for (int i = 0; i < call.facts.size(); i++) {
      Fact fact = call.facts.get(i);
      String pointer = call.factPointers.get(i);
      check(pointer, query -> query.given(fact.during(null, null)));
      check(pointer + "/during/0", query -> query.given(fact.during(fact.from(), null)));
      check(pointer + "/during/1", query -> query.given(fact));
    }
    blameRival(call);
  }

  /** Finds, by halving, the first fact that gives a second value to the key of an earlier one. */
  private void blameRival(EntryCall call) {
    int accepted = 0;
    int refused = call.facts.size() + 1;
    JsonError fault = null;
    while (refused - accepted > 1) {
      int count = (accepted + refused) / 2;
      try {
        check(
            call.factPointers.get(count - 1),
            query -> givenAll(query, call.facts.subList(0, count)));
        accepted = count;
      } catch (JsonError error) {
        fault = error;
        refused = count;
      }
    }
    if (fault != null) {
      throw fault;
    }
  }

  private static Query givenAll(Query query, List<Fact> facts) {
    facts.forEach(query::given);
    return query;
  }

  private void check(String pointer, UnaryOperator<Query> part) {
    try {
      part.apply(rules.query("true")).answers().close();
    } catch (IllegalArgumentException refused) {
      throw new JsonError(pointer, String.valueOf(refused.getMessage()));
    }
  }
}
