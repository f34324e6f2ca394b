package dev.aevum.spark;

import dev.aevum.api.Parameter;
import dev.aevum.api.Type;
import java.io.Serializable;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.types.ArrayType;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.DecimalType;
import org.apache.spark.sql.types.StructType;
import org.jspecify.annotations.Nullable;

/** An output of an entry, and the type of its column. */
record OutputColumn(String name, DataType type) implements Serializable {
  private static final DecimalType DEFAULT_DECIMAL = new DecimalType(38, 18);

  static OutputColumn of(Parameter output, @Nullable DecimalType chosen) {
    return new OutputColumn(output.name(), columnType(output.type(), chosen));
  }

  /** Whether a choice of decimal type would change the column of an output. */
  static boolean isExactNumber(Type type) {
    return !columnType(type, null).equals(columnType(type, new DecimalType(1, 0)));
  }

  private static DataType columnType(Type type, @Nullable DecimalType chosen) {
    return switch (type.kind()) {
      case ATOM, ONEOF, TERM -> DataTypes.StringType;
      case INTEGER -> chosen == null ? DataTypes.LongType : chosen;
      case DECIMAL -> chosen == null ? DEFAULT_DECIMAL : chosen;
      case FLOAT -> DataTypes.DoubleType;
      case DATE -> DataTypes.DateType;
      case DATETIME -> DataTypes.TimestampType;
      case RECORD -> {
        StructType struct = new StructType();
        for (Parameter field : type.fields()) {
          boolean isWhole = field.type().kind() == Type.Kind.INTEGER;
          struct = struct.add(field.name(), columnType(field.type(), isWhole ? null : chosen));
        }
        yield struct;
      }
      case BOOL -> DataTypes.BooleanType;
      case LIST -> DataTypes.createArrayType(columnType(type.element(), chosen));
    };
  }

  /**
   * The cell for a value of this output.
   *
   * @throws IllegalArgumentException where Spark would round the value, or make it null
   */
  @Nullable Object cell(@Nullable Object value, Type declared) {
    return cell(value, declared, type);
  }

  private @Nullable Object cell(@Nullable Object value, Type declared, DataType column) {
    if (value == null) {
      return null;
    }
    if (column instanceof ArrayType array && value instanceof List<?> values) {
      List<@Nullable Object> cells = new ArrayList<>(values.size());
      for (Object element : values) {
        cells.add(cell(element, declared.element(), array.elementType()));
      }
      return cells;
    }
    if (column instanceof StructType struct && value instanceof Map<?, ?> values) {
      @Nullable Object[] cells = new Object[struct.size()];
      for (int i = 0; i < cells.length; i++) {
        Parameter field = declared.fields().get(i);
        cells[i] = cell(values.get(field.name()), field.type(), struct.apply(i).dataType());
      }
      return RowFactory.create(cells);
    }
    if (declared.kind() == Type.Kind.TERM) {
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
