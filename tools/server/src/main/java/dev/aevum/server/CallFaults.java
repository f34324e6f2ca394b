package dev.aevum.server;

import dev.aevum.api.Fact;
import dev.aevum.api.Period;
import dev.aevum.api.Query;
import dev.aevum.api.RuleBase;
import dev.aevum.formats.json.JsonError;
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
      check("/facts/" + i, query -> query.given(fact.during(null, null)));
      check("/facts/" + i + "/during/0", query -> query.given(fact.during(fact.from(), null)));
      check("/facts/" + i + "/during/1", query -> query.given(fact));
    }
  }

  private void check(String pointer, UnaryOperator<Query> part) {
    try {
      part.apply(rules.query("true")).answers().close();
    } catch (IllegalArgumentException refused) {
      throw new JsonError(pointer, String.valueOf(refused.getMessage()));
    }
  }
}
