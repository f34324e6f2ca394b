package dev.aevum.spark;

import dev.aevum.api.Entry;
import dev.aevum.api.Parameter;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.functions;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StructField;
import org.apache.spark.sql.types.StructType;

/**
 * Checks one DataFrame against an entry, and plans {@code SELECT *,
 * inline_outer(call(struct(...)))}. Unlike a map over partitions, that leaves the other columns in
 * Spark's own format, and lets it prune them and push filters down to the source.
 */
final class Planner {
  /** The one output of an entry that declares none. */
  static final String VERDICT = "answer";

  private final RuleJar jar;
  private final Entry entry;
  private final Dataset<?> rows;
  private final FrameColumns columns;

  private final List<OutputColumn> outputs = new ArrayList<>();
  private StructType added = new StructType();

  Planner(RuleJar jar, Entry entry, Dataset<?> rows) {
    this.jar = jar;
    this.entry = entry;
    this.rows = rows;
    this.columns = new FrameColumns(rows);
  }

  Dataset<Row> plan(
      ColumnChoices layout, AskedTime time, RowLimits limits, List<FactTable> tables) {
    String timeline = jar.rules().timeline();
    RowCells cells = new RowCells(columns, timeline);
    for (Parameter input : entry.inputs()) {
      cells.argument(input, layout.column(input.name()));
    }
    if (time.column() != null) {
      cells.time(time.column());
    }
    Dataset<Row> joined = rows.toDF();
    List<FactCells> facts = new ArrayList<>();
    List<String> temporary = new ArrayList<>();
    for (FactTable table : tables) {
      String name = "aevum facts " + temporary.size();
      temporary.add(name);
      columns.add(name, "rename it");
      FactTable.Joined more = table.join(joined, columns, name, timeline).orElse(null);
      if (more != null) {
        joined = more.rows();
        cells.append(more.facts());
        facts.add(more.cells());
      }
    }
    for (Parameter parameter : entry.outputs()) {
      OutputColumn output = OutputColumn.of(parameter, layout.decimals().get(parameter.name()));
      outputs.add(output);
      appendOutput(layout, output.name(), output.type());
    }
    if (outputs.isEmpty()) {
      appendOutput(layout, VERDICT, DataTypes.BooleanType);
    }
    PeriodColumns period =
        time.window() == null ? null : new PeriodColumns(timeline, layout.from(), layout.to());
    if (period != null) {
      for (StructField end : period.schema().fields()) {
        append(end.name(), end.dataType(), "choose other names with periodColumns(...)");
      }
    }
    if (layout.errorColumn() != null) {
      append(layout.errorColumn(), DataTypes.StringType, "choose another name for the errors");
    }
    columns.check(entry.name());

    AskedTime settled = time.settle(timeline, Instant.now());
    RowCall call =
        new RowCall(
            jar.ship(rows.sparkSession().sparkContext()),
            entry.name(),
            cells.inputs(),
            facts,
            settled,
            limits,
            outputs,
            period,
            layout.errorColumn() != null);
    Column answers =
        functions
            .udf(call, DataTypes.createArrayType(added, false))
            .withName(entry.name())
            .apply(cells.struct());
    return joined
        .select(functions.col("*"), functions.inline_outer(answers))
        .drop(temporary.toArray(String[]::new));
  }

  private void appendOutput(ColumnChoices layout, String output, DataType type) {
    append(layout.column(output), type, "choose another name with column(\"" + output + "\", ...)");
  }

  private void append(String name, DataType type, String remedy) {
    columns.add(name, remedy);
    added = added.add(name, type);
  }
}
