package dev.aevum.spark;

import java.util.HashMap;
import java.util.Map;
import org.apache.spark.sql.types.DecimalType;
import org.jspecify.annotations.Nullable;

/** The caller's choices of column names and decimal types, by parameter name. */
record Layout(
    Map<String, String> columns, Map<String, DecimalType> decimals, @Nullable String errorColumn) {
  static final Layout DEFAULT = new Layout(Map.of(), Map.of(), null);

  String column(String parameter) {
    return columns.getOrDefault(parameter, parameter);
  }

  Layout withColumn(String parameter, String column) {
    return new Layout(plus(columns, parameter, column), decimals, errorColumn);
  }

  Layout withDecimal(String output, DecimalType type) {
    return new Layout(columns, plus(decimals, output, type), errorColumn);
  }

  Layout withErrorColumn(String column) {
    return new Layout(columns, decimals, column);
  }

  private static <V> Map<String, V> plus(Map<String, V> map, String key, V value) {
    Map<String, V> larger = new HashMap<>(map);
    larger.put(key, value);
    return Map.copyOf(larger);
  }
}
