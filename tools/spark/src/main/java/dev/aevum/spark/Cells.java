package dev.aevum.spark;

import dev.aevum.api.Parameter;
import dev.aevum.api.Type;
import java.time.Instant;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.functions;
import org.apache.spark.sql.types.ArrayType;
import org.apache.spark.sql.types.BooleanType;
import org.apache.spark.sql.types.ByteType;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DateType;
import org.apache.spark.sql.types.DecimalType;
import org.apache.spark.sql.types.DoubleType;
import org.apache.spark.sql.types.FloatType;
import org.apache.spark.sql.types.IntegerType;
import org.apache.spark.sql.types.LongType;
import org.apache.spark.sql.types.NullType;
import org.apache.spark.sql.types.ShortType;
import org.apache.spark.sql.types.StringType;
import org.apache.spark.sql.types.StructField;
import org.apache.spark.sql.types.StructType;
import org.apache.spark.sql.types.TimestampType;
import org.jspecify.annotations.Nullable;
import scala.collection.Seq;
import scala.jdk.javaapi.CollectionConverters;

/** Turns Spark's cells into the values that a query takes. */
final class Cells {
  private Cells() {}

  /** Whether a column can give an argument without rounding or guessing. */
  static boolean fit(DataType column, Type argument) {
    if (column instanceof NullType) {
      return true;
    }
    return switch (argument.kind()) {
      case ATOM, ONEOF -> column instanceof StringType;
      case INTEGER -> isWhole(column);
      case DECIMAL -> isWhole(column) || column instanceof DecimalType;
      case FLOAT -> isFloat(column) || isWhole(column);
      case DATE -> column instanceof DateType;
      case DATETIME -> column instanceof TimestampType;
      case RECORD -> column instanceof StructType struct && fit(struct, argument.fields());
      case BOOL -> column instanceof BooleanType;
      case LIST ->
          column instanceof ArrayType array && fit(array.elementType(), argument.element());
      case TERM -> isTerm(column);
    };
  }

  private static boolean fit(StructType struct, List<Parameter> fields) {
    List<String> names = List.of(struct.fieldNames());
    return names.size() == fields.size()
        && fields.stream()
            .allMatch(
                field ->
                    names.contains(field.name())
                        && fit(struct.apply(field.name()).dataType(), field.type()));
  }

  static boolean isWhole(DataType type) {
    return type instanceof LongType
        || type instanceof IntegerType
        || type instanceof ShortType
        || type instanceof ByteType
        || type instanceof DecimalType decimal && decimal.scale() == 0;
  }

  private static boolean isFloat(DataType type) {
    return type instanceof DoubleType || type instanceof FloatType;
  }

  private static boolean isTerm(DataType type) {
    return type instanceof ArrayType array
        ? isTerm(array.elementType())
        : isWhole(type)
            || isFloat(type)
            || type instanceof DecimalType
            || type instanceof StringType
            || type instanceof BooleanType
            || type instanceof DateType
            || type instanceof NullType;
  }

  /**
   * The expression whose cells {@link #read} takes. Times travel as counts from the epoch: as
   * {@code java.sql} values they would pass through the Julian calendar and the executor's time
   * zone.
   */
  static Column encode(Column column, DataType type) {
    if (type instanceof DateType) {
      return functions.unix_date(column);
    }
    if (type instanceof TimestampType) {
      return functions.unix_micros(column);
    }
    if (type instanceof ArrayType array && hasTimes(array)) {
      return functions.transform(column, (Column element) -> encode(element, array.elementType()));
    }
    if (type instanceof StructType struct && hasTimes(struct)) {
      Column[] fields =
          Stream.of(struct.fields())
              .map(
                  field -> encode(column.getField(field.name()), field.dataType()).as(field.name()))
              .toArray(Column[]::new);
      return functions.when(column.isNotNull(), functions.struct(fields));
    }
    return column;
  }

  private static boolean hasTimes(DataType type) {
    return type.existsRecursively(
        part -> part instanceof DateType || part instanceof TimestampType);
  }

  static @Nullable Object read(@Nullable Object cell, DataType type) {
    if (cell instanceof Seq<?> cells && type instanceof ArrayType array) {
      List<@Nullable Object> values = new ArrayList<>(cells.size());
      for (Object element : CollectionConverters.asJava(cells)) {
        values.add(read(element, array.elementType()));
      }
      return values;
    }
    if (cell instanceof Row cells && type instanceof StructType struct) {
      Map<String, @Nullable Object> values = new LinkedHashMap<>();
      for (StructField field : struct.fields()) {
        values.put(field.name(), read(cells.get(values.size()), field.dataType()));
      }
      return values;
    }
    if (cell instanceof Integer days && type instanceof DateType) {
      return LocalDate.ofEpochDay(days);
    }
    if (cell instanceof Long micros && type instanceof TimestampType) {
      return Instant.EPOCH.plus(micros, ChronoUnit.MICROS);
    }
    return cell;
  }
}
