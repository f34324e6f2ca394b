package dev.aevum.spark;

import dev.aevum.api.Parameter;
import dev.aevum.api.Type;
import java.io.Serializable;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import org.apache.spark.sql.types.ArrayType;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.DecimalType;
import org.jspecify.annotations.Nullable;

/** An output of an entry, and the type of its column. */
record OutputColumn(String name, DataType type, boolean isTerm) implements Serializable {
  private static final DecimalType DEFAULT_DECIMAL = new DecimalType(38, 18);

  static OutputColumn of(Parameter output, @Nullable DecimalType chosen) {
    return new OutputColumn(
        output.name(), columnType(output.type(), chosen), leaf(output.type()) == Type.Kind.TERM);
  }

  static boolean isExactNumber(Type type) {
    return leaf(type) == Type.Kind.DECIMAL || leaf(type) == Type.Kind.INTEGER;
  }

  private static Type.Kind leaf(Type type) {
    return type.kind() == Type.Kind.LIST ? leaf(type.element()) : type.kind();
  }

  private static DataType columnType(Type type, @Nullable DecimalType chosen) {
    return switch (type.kind()) {
      case ATOM, TERM -> DataTypes.StringType;
      case INTEGER -> chosen == null ? DataTypes.LongType : chosen;
      case DECIMAL -> chosen == null ? DEFAULT_DECIMAL : chosen;
      case FLOAT -> DataTypes.DoubleType;
      case DATE -> DataTypes.DateType;
      case BOOL -> DataTypes.BooleanType;
      case LIST -> DataTypes.createArrayType(columnType(type.element(), chosen));
    };
  }

  /**
   * The cell for a value of this output.
   *
   * @throws IllegalArgumentException where Spark would round the value, or make it null
   */
  @Nullable Object cell(@Nullable Object value) {
    return cell(value, type);
  }

  private @Nullable Object cell(@Nullable Object value, DataType column) {
    if (value == null) {
      return null;
    }
    if (column instanceof ArrayType array && value instanceof List<?> values) {
      List<@Nullable Object> cells = new ArrayList<>(values.size());
      for (Object element : values) {
        cells.add(cell(element, array.elementType()));
      }
      return cells;
    }
    if (isTerm) {
      return TermText.of(name, value);
    }
    if (column instanceof DecimalType decimal) {
      return exactly(
          value instanceof BigDecimal number ? number : new BigDecimal(value.toString()), decimal);
    }
    if (value instanceof BigInteger) {
      throw misfit(value.toString(), column);
    }
    return value;
  }

  private BigDecimal exactly(BigDecimal number, DecimalType column) {
    BigDecimal scaled = number.setScale(column.scale(), RoundingMode.DOWN);
    if (scaled.compareTo(number) != 0 || scaled.precision() > column.precision()) {
      throw misfit(number.toPlainString(), column);
    }
    return scaled;
  }

  private IllegalArgumentException misfit(String value, DataType column) {
    return new IllegalArgumentException(
        "the output "
            + name
            + " is "
            + value
            + ", which does not fit "
            + column.simpleString()
            + "; change the rule, or the type with decimal(\""
            + name
            + "\", precision, scale)");
  }
}
