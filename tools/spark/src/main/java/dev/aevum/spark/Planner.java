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
import org.apache.spark.sql.types.ArrayType;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.DateType;
import org.apache.spark.sql.types.DecimalType;
import org.apache.spark.sql.types.StringType;
import org.apache.spark.sql.types.StructType;
import org.apache.spark.sql.types.TimestampNTZType;
import org.apache.spark.sql.types.TimestampType;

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

  private final List<Column> cells = new ArrayList<>();
  private final List<RowCall.Input> inputs = new ArrayList<>();
  private final List<OutputColumn> outputs = new ArrayList<>();
  private StructType added = new StructType();

  Planner(RuleJar jar, Entry entry, Dataset<?> rows) {
    this.jar = jar;
    this.entry = entry;
    this.rows = rows;
    this.columns = new FrameColumns(rows);
  }

  Dataset<Row> plan(ColumnChoices layout, AskedTime time, RowLimits limits) {
    for (Parameter input : entry.inputs()) {
      columns
          .find(layout.column(input.name()), "the argument " + input.name())
          .ifPresent(source -> readArgument(input, source));
    }
    if (time.column() != null) {
      columns.find(time.column(), "the time").ifPresent(this::readTime);
    }
    for (Parameter parameter : entry.outputs()) {
      OutputColumn output = OutputColumn.of(parameter, layout.decimals().get(parameter.name()));
      outputs.add(output);
      appendOutput(layout, output.name(), output.type());
    }
    if (outputs.isEmpty()) {
      appendOutput(layout, VERDICT, DataTypes.BooleanType);
    }
    if (layout.errorColumn() != null) {
      append(layout.errorColumn(), DataTypes.StringType, "choose another name for the errors");
    }
    columns.check(entry.name());

    AskedTime settled = time.settle(jar.rules().timeline(), Instant.now());
    RowCall call =
        new RowCall(
            jar.ship(rows.sparkSession().sparkContext()),
            entry.name(),
            inputs,
            settled,
            limits,
            outputs,
            layout.errorColumn() != null);
    Column answers =
        functions
            .udf(call, DataTypes.createArrayType(added, false))
            .withName(entry.name())
            .apply(functions.struct(cells.toArray(Column[]::new)));
    return rows.select(functions.col("*"), functions.inline_outer(answers));
  }

  private void readArgument(Parameter argument, FrameColumns.Source source) {
    if (!Cells.fit(source.type(), argument.type())) {
      wrongType(source, "the argument " + argument.name() + " is " + argument.type());
    }
    read(argument.name(), source.column(), source.type());
  }

  /** A timestamp has the date and the time of day that Spark shows: those of the session's zone. */
  private void readTime(FrameColumns.Source source) {
    DataType type = source.type();
    String timeline = jar.rules().timeline();
    boolean isTimestamp = type instanceof TimestampType || type instanceof TimestampNTZType;
    boolean hasDates = !timeline.equals("clock") && !timeline.equals("tuple");
    boolean isNumber =
        Cells.isWhole(type) || type instanceof DecimalType && timeline.equals("dense");
    boolean isTuple =
        timeline.equals("tuple")
            && type instanceof ArrayType parts
            && Cells.isWhole(parts.elementType());
    if (isTimestamp && timeline.equals("clock")) {
      read(source.name(), functions.date_format(source.column(), "HH:mm"), DataTypes.StringType);
    } else if (hasDates && isTimestamp) {
      DataType point = timeline.equals("datetime") ? DataTypes.TimestampType : DataTypes.DateType;
      read(source.name(), source.column().cast(point), point);
    } else if (type instanceof StringType
        || isTuple
        || hasDates && (isNumber || type instanceof DateType)) {
      read(source.name(), source.column(), type);
    } else {
      wrongType(source, "the timeline is " + timeline);
    }
  }

  private void read(String name, Column column, DataType type) {
    cells.add(Cells.encode(column, type).as("cell" + cells.size()));
    inputs.add(new RowCall.Input(name, type));
  }

  private void appendOutput(ColumnChoices layout, String output, DataType type) {
    append(layout.column(output), type, "choose another name with column(\"" + output + "\", ...)");
  }

  private void append(String name, DataType type, String remedy) {
    columns.add(name, remedy);
    added = added.add(name, type);
  }

  private void wrongType(FrameColumns.Source source, String wanted) {
    columns.mistake(
        "the column "
            + source.name()
            + " is "
            + source.type().simpleString()
            + ", but "
            + wanted
            + "; cast it");
  }
}
