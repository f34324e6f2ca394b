package dev.aevum.spark;

import dev.aevum.api.Fact;
import dev.aevum.api.Query;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import org.apache.spark.sql.Row;
import org.jspecify.annotations.Nullable;

/**
 * How an executor reads the facts that a {@link FactTable} has joined to a row.
 *
 * @param cells the arguments of a fact, and then the ends of its period that have columns
 */
record FactCells(
    String input, String key, List<RowCall.Input> cells, boolean hasFrom, boolean hasTo)
    implements Serializable {
  /** Gives a query the facts in one cell of its row. */
  void supply(Query query, Row row, int index) {
    if (row.isNullAt(index)) {
      throw new IllegalArgumentException("this row has no key in " + key);
    }
    for (Row fact : row.<Row>getList(index)) {
      List<@Nullable Object> values = new ArrayList<>();
      for (int i = 0; i < cells.size(); i++) {
        values.add(Cells.read(fact.get(i), cells.get(i).type()));
      }
      Object to = hasTo ? values.remove(values.size() - 1) : null;
      Object from = hasFrom ? values.remove(values.size() - 1) : null;
      query.given(new Fact(input, values, from, to));
    }
  }
}
