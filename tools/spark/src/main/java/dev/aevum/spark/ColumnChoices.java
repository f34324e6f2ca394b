package dev.aevum.spark;

import java.util.HashMap;
import java.util.Map;
import org.apache.spark.sql.types.DecimalType;
import org.jspecify.annotations.Nullable;

/** The caller's choices of column names and decimal types, by parameter name. */
record ColumnChoices(
    Map<String, String> columns,
    Map<String, DecimalType> decimals,
    @Nullable String errorColumn,
    String from,
    String to) {
  static final ColumnChoices DEFAULT = new ColumnChoices(Map.of(), Map.of(), null, "from", "to");

  String column(String parameter) {
    return columns.getOrDefault(parameter, parameter);
  }

  ColumnChoices withColumn(String parameter, String column) {
    return new ColumnChoices(plus(columns, parameter, column), decimals, errorColumn, from, to);
  }

  ColumnChoices withDecimal(String output, DecimalType type) {
    return new ColumnChoices(columns, plus(decimals, output, type), errorColumn, from, to);
  }

  ColumnChoices withErrorColumn(String column) {
    return new ColumnChoices(columns, decimals, column, from, to);
  }

  ColumnChoices withPeriod(String start, String end) {
    return new ColumnChoices(columns, decimals, errorColumn, start, end);
  }

  private static <V> Map<String, V> plus(Map<String, V> map, String key, V value) {
    Map<String, V> larger = new HashMap<>(map);
    larger.put(key, value);
    return Map.copyOf(larger);
  }
}
