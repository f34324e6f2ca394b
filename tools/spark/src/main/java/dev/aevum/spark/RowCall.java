package dev.aevum.spark;

import dev.aevum.api.Answer;
import dev.aevum.api.Answers;
import dev.aevum.api.Entry;
import dev.aevum.api.Parameter;
import dev.aevum.api.Query;
import dev.aevum.api.RuleException;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.api.java.UDF1;
import org.apache.spark.sql.types.DataType;
import org.jspecify.annotations.Nullable;

/** What runs on an executor: from the arguments of one row to the new cells of each answer. */
final class RowCall implements UDF1<Row, List<Row>> {
  /** A cell that is passed: the arguments in order, then any time. The facts come after these. */
  record Input(String name, DataType type) implements Serializable {}

  /** A message quotes this much of a value at most. */
  private static final int QUOTED_LENGTH = 100;

  /** Keeps a rule with endless answers from filling the executor's heap. */
  private static final int MOST_ANSWERS = 100_000;

  private final ShippedJar jar;
  private final String entryName;
  private final List<Input> inputs;
  private final List<FactCells> facts;
  private final AskedTime time;
  private final RowLimits limits;
  private final List<OutputColumn> outputs;
  private final @Nullable PeriodColumns period;
  private final int width;
  private final boolean keepsBadRows;

  private transient @Nullable Entry entry;

  RowCall(
      ShippedJar jar,
      String entryName,
      List<Input> inputs,
      List<FactCells> facts,
      AskedTime time,
      RowLimits limits,
      List<OutputColumn> outputs,
      @Nullable PeriodColumns period,
      boolean keepsBadRows) {
    this.jar = jar;
    this.entryName = entryName;
    this.inputs = List.copyOf(inputs);
    this.facts = List.copyOf(facts);
    this.time = time;
    this.limits = limits;
    this.outputs = List.copyOf(outputs);
    this.period = period;
    this.keepsBadRows = keepsBadRows;
    width =
        Math.max(outputs.size(), 1)
            + (period == null ? 0 : period.schema().size())
            + (keepsBadRows ? 1 : 0);
  }

  @Override
  public List<Row> call(Row row) {
    // Outside the try, because a jar that does not load is no fault of the row.
    if (entry == null) {
      entry = jar.rules().entry(entryName);
    }
    try {
      Query query = fill(entry.query(), row);
      if (outputs.isEmpty() && period == null) {
        return List.of(verdict(query.holds()));
      }
      List<Row> rows = answers(query, entry.outputs());
      return outputs.isEmpty() && rows.isEmpty() ? List.of(verdict(false)) : rows;
    } catch (RuleException e) {
      // Spark has killed the task, which is no fault of the row either.
      if (e.reason() == RuleException.Reason.CANCELLED) {
        throw e;
      }
      return bad(row, e);
    } catch (IllegalArgumentException e) {
      return bad(row, e);
    }
  }

  private Query fill(Query query, Row row) {
    int arguments = inputs.size() - (time.column() == null ? 0 : 1);
    for (int i = 0; i < arguments; i++) {
      query.bind(inputs.get(i).name(), value(row, i));
    }
    Object point = time.column() == null ? null : value(row, arguments);
    point = point == null ? time.fixed() : point;
    if (point != null) {
      query.at(point);
    } else if (time.column() != null) {
      throw new IllegalArgumentException("this row has no time in " + time.column());
    }
    AskedTime.Window window = time.window();
    if (window != null) {
      query.during(window.from(), window.to());
    }
    for (int i = 0; i < facts.size(); i++) {
      facts.get(i).supply(query, row, inputs.size() + i);
    }
    limits.impose(query);
    return query;
  }

  /** All are found before any is passed on, so that a row that goes bad leaves no answer behind. */
  private List<Row> answers(Query query, List<Parameter> declared) {
    List<Row> rows = new ArrayList<>(1);
    try (Answers answers = query.answers()) {
      for (Answer answer : answers) {
        if (rows.size() == MOST_ANSWERS && limits.answers() == null) {
          throw new IllegalArgumentException(
              "this row has over "
                  + MOST_ANSWERS
                  + " answers; say with limit(...) how many to take");
        }
        rows.add(cells(answer, declared));
      }
    }
    return rows;
  }

  private Row cells(Answer answer, List<Parameter> declared) {
    if (!answer.constraints().isEmpty()) {
      throw new IllegalArgumentException(
          "an answer holds only where " + String.join(", ", answer.constraints()));
    }
    @Nullable Object[] cells = newCells();
    for (int i = 0; i < outputs.size(); i++) {
      cells[i] = outputs.get(i).cell(answer.get(i), declared.get(i).type());
    }
    if (outputs.isEmpty()) {
      cells[0] = true;
    }
    if (period != null) {
      int next = Math.max(outputs.size(), 1);
      for (Object end : period.cells(answer.period())) {
        cells[next++] = end;
      }
    }
    return RowFactory.create(cells);
  }

  private Row verdict(boolean holds) {
    @Nullable Object[] cells = newCells();
    cells[0] = holds;
    return RowFactory.create(cells);
  }

  private List<Row> bad(Row row, RuntimeException cause) {
    if (!keepsBadRows) {
      throw new IllegalArgumentException(
          entryName + " cannot answer the row " + describe(row) + ": " + cause.getMessage(), cause);
    }
    @Nullable Object[] cells = newCells();
    cells[cells.length - 1] = cause.getMessage();
    return List.of(RowFactory.create(cells));
  }

  /** A DataFrame has no line numbers, so the arguments must identify a row. */
  private String describe(Row row) {
    StringJoiner text = new StringJoiner(", ", "(", ")");
    for (int i = 0; i < inputs.size(); i++) {
      String value = String.valueOf(value(row, i));
      text.add(
          inputs.get(i).name()
              + " = "
              + (value.length() > QUOTED_LENGTH
                  ? value.substring(0, QUOTED_LENGTH) + "..."
                  : value));
    }
    return text.toString();
  }

  private @Nullable Object value(Row row, int index) {
    return Cells.read(row.get(index), inputs.get(index).type());
  }

  private @Nullable Object[] newCells() {
    return new Object[width];
  }
}
