package dev.aevum.spark;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import java.util.stream.Stream;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.junit.jupiter.api.function.Executable;

/** One Spark in this JVM for all the tests. */
final class LocalSpark {
  static final SparkSession SPARK =
      SparkSession.builder()
          .master("local[1]")
          .config("spark.ui.enabled", false)
          .config("spark.driver.host", "127.0.0.1")
          .config("spark.sql.session.timeZone", "UTC")
          .config("spark.sql.warehouse.dir", "target/warehouse")
          .getOrCreate();

  private LocalSpark() {}

  static SparkEntry shop(String entry) {
    return SparkEntry.load(Jars.SHOP, entry);
  }

  /** A table of rows in SQL's spelling. */
  static Dataset<Row> table(String columns, String... rows) {
    return SPARK.sql(
        "select * from values (" + String.join("), (", rows) + ") as t(" + columns + ")");
  }

  /** Compares cells as Spark shows them, which involves no time zone of the JVM. */
  static void assertRows(Dataset<Row> rows, String... expected) {
    String[] cells =
        Stream.of(rows.columns())
            .map(name -> "string(`" + name.replace("`", "``") + "`)")
            .toArray(String[]::new);
    assertEquals(
        List.of(expected),
        rows.selectExpr(cells).collectAsList().stream().map(row -> row.mkString("|")).toList());
  }

  static void assertRefused(String message, Executable mistake) {
    assertEquals(message, assertThrows(IllegalArgumentException.class, mistake).getMessage());
  }
}
