package dev.aevum.spark;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.functions;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.StructField;

/** The columns of a DataFrame, found as Spark finds them, and all that is wrong with their use. */
final class FrameColumns {
  private final List<StructField> fields;
  private final boolean caseSensitive;
  private final List<String> added = new ArrayList<>();
  private final List<String> mistakes = new ArrayList<>();

  /** A column of the DataFrame. */
  record Source(String name, DataType type) {
    /** Quoted, so that a dot in a name is only a dot. */
    Column column() {
      return functions.col("`" + name.replace("`", "``") + "`");
    }
  }

  FrameColumns(Dataset<?> rows) {
    fields = List.of(rows.schema().fields());
    caseSensitive = Boolean.parseBoolean(rows.sparkSession().conf().get("spark.sql.caseSensitive"));
  }

  /** The one column of that name; empty after a mistake. */
  Optional<Source> find(String name, String purpose) {
    List<StructField> found = fields.stream().filter(f -> same(f.name(), name)).toList();
    if (found.size() == 1) {
      return Optional.of(new Source(found.get(0).name(), found.get(0).dataType()));
    }
    String count = found.isEmpty() ? "is no column " : "is more than one column ";
    mistake("there " + count + name + " for " + purpose);
    return Optional.empty();
  }

  /** Claims a name for a new column. */
  void add(String name, String remedy) {
    if (fields.stream().anyMatch(field -> same(field.name(), name))
        || added.stream().anyMatch(other -> same(other, name))) {
      mistake("there is already a column " + name + "; " + remedy);
    }
    added.add(name);
  }

  void mistake(String message) {
    mistakes.add(message);
  }

  List<String> mistakes() {
    return List.copyOf(mistakes);
  }

  /** Reports all the mistakes at once. */
  void check(String entry) {
    if (!mistakes.isEmpty()) {
      String names = fields.stream().map(StructField::name).collect(Collectors.joining(", "));
      throw new IllegalArgumentException(
          "cannot apply "
              + entry
              + " to the columns ("
              + names
              + "):\n  "
              + String.join("\n  ", mistakes));
    }
  }

  private boolean same(String one, String other) {
    return caseSensitive ? one.equals(other) : one.equalsIgnoreCase(other);
  }
}
