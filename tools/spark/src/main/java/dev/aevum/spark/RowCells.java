package dev.aevum.spark;

import dev.aevum.api.Parameter;
import java.util.ArrayList;
import java.util.List;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.functions;
import org.apache.spark.sql.types.ArrayType;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.DateType;
import org.apache.spark.sql.types.DecimalType;
import org.apache.spark.sql.types.StringType;
import org.apache.spark.sql.types.TimestampNTZType;
import org.apache.spark.sql.types.TimestampType;

/** Checks the columns that give arguments and times, and gathers them in a struct. */
final class RowCells {
  private final FrameColumns columns;
  private final String timeline;
  private final List<Column> cells = new ArrayList<>();
  private final List<RowCall.Input> inputs = new ArrayList<>();

  RowCells(FrameColumns columns, String timeline) {
    this.columns = columns;
    this.timeline = timeline;
  }

  void argument(Parameter argument, String column) {
    columns
        .find(column, "the argument " + argument.name())
        .ifPresent(source -> readArgument(argument, source));
  }

  void time(String column) {
    columns.find(column, "the time").ifPresent(this::readTime);
  }

  /** Adds a cell that is none of the {@link #inputs}, after them all. */
  void append(Column cell) {
    cells.add(cell.as("cell" + cells.size()));
  }

  Column struct() {
    return functions.struct(cells.toArray(Column[]::new));
  }

  List<RowCall.Input> inputs() {
    return List.copyOf(inputs);
  }

  private void readArgument(Parameter argument, FrameColumns.Source source) {
    if (Cells.fit(source.type(), argument.type())) {
      read(argument.name(), source.column(), source.type());
    } else {
      wrongType(source, "the argument " + argument.name() + " is " + argument.type());
    }
  }

  /** A timestamp has the date and the time of day that Spark shows: those of the session's zone. */
  private void readTime(FrameColumns.Source source) {
    DataType type = source.type();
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
    append(Cells.encode(column, type));
    inputs.add(new RowCall.Input(name, type));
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
