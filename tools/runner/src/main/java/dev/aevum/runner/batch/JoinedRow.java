package dev.aevum.runner.batch;

import dev.aevum.api.Query;
import dev.aevum.api.RuleBase;
import dev.aevum.api.RuleException;
import dev.aevum.formats.text.Line;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A main row, with the rows that the tables of facts have for its key. */
record JoinedRow(InputRow main, List<FactTable.Row> facts, RuleBase rules) implements InputRow {
  @Override
  public Line line() {
    return main.line();
  }

  @Override
  public @Nullable String key() {
    return main.key();
  }

  @Override
  public long size() {
    return main.size() + facts.stream().mapToLong(row -> row.cells().line().text().length()).sum();
  }

  @Override
  public boolean read(Query query, StringBuilder out) throws Rejection {
    boolean isTimed = main.read(query, out);
    if (main.key() == null) {
      throw new Rejection("this row has no key, so no facts can be found for it", null);
    }
    for (FactTable.Row row : facts) {
      query.given(row.fact());
    }
    return isTimed;
  }

  /** Facts are checked in order, so the shortest run of them that is refused ends at the fault. */
  @Override
  public Rejection explain(IllegalArgumentException refusal) {
    Rejection cause = main.explain(refusal);
    if (facts.isEmpty() || !isRefused(facts.size(), refusal)) {
      return cause;
    }
    int accepted = 0;
    int refused = facts.size();
    while (refused - accepted > 1) {
      int middle = (accepted + refused) >>> 1;
      if (isRefused(middle, refusal)) {
        refused = middle;
      } else {
        accepted = middle;
      }
    }
    return cause.at(facts.get(refused - 1).place());
  }

  private boolean isRefused(int count, IllegalArgumentException refusal) {
    try {
      Query query = rules.query("true");
      for (FactTable.Row row : facts.subList(0, count)) {
        query.given(row.fact());
      }
      query.answers().close();
      return false;
    } catch (IllegalArgumentException e) {
      return Objects.equals(e.getMessage(), refusal.getMessage());
    } catch (Rejection | RuleException another) {
      return false;
    }
  }
}
