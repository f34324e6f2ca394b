package dev.aevum.spark;

import dev.aevum.api.Period;
import dev.aevum.api.Rational;
import java.io.Serializable;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StringType;
import org.apache.spark.sql.types.StructType;
import org.jspecify.annotations.Nullable;

/** The columns that hold the period of each answer of a history. */
record PeriodColumns(String timeline, String from, String to) implements Serializable {
  StructType schema() {
    StructType ends = new StructType().add(from, pointType()).add(to, pointType());
    return isDense()
        ? ends.add(from + "_excluded", DataTypes.BooleanType)
            .add(to + "_excluded", DataTypes.BooleanType)
        : ends;
  }

  List<@Nullable Object> cells(Period period) {
    List<@Nullable Object> cells = new ArrayList<>();
    cells.add(cell(period.start()));
    cells.add(cell(period.end()));
    if (isDense()) {
      cells.add(period.excludesStart());
      cells.add(period.excludesEnd());
    }
    return cells;
  }

  private boolean isDense() {
    return timeline.equals("dense");
  }

  private DataType pointType() {
    return switch (timeline) {
      case "date" -> DataTypes.DateType;
      case "datetime" -> DataTypes.TimestampType;
      case "integer" -> DataTypes.LongType;
      default -> DataTypes.StringType;
    };
  }

  /** Text is spelled so that it can be given as a time again. */
  private @Nullable Object cell(@Nullable Object point) {
    if (point == null || !(pointType() instanceof StringType)) {
      return point;
    }
    if (point instanceof Rational fraction) {
      return fraction.numerator() + "/" + fraction.denominator();
    }
    if (point instanceof List<?> parts) {
      return parts.stream().map(String::valueOf).collect(Collectors.joining(","));
    }
    return point instanceof BigDecimal number ? number.toPlainString() : point.toString();
  }
}
