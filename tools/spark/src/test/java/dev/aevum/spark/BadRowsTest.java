package dev.aevum.spark;

import static dev.aevum.spark.LocalSpark.SPARK;
import static dev.aevum.spark.LocalSpark.assertRows;
import static dev.aevum.spark.LocalSpark.shop;
import static dev.aevum.spark.LocalSpark.table;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.stream.Stream;
import org.apache.spark.SparkException;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** What becomes of a row that cannot be answered. */
@Timeout(120)
class BadRowsTest {
  private static final SparkEntry TROUBLE = shop("trouble");

  @Test
  void aBadRowFailsTheJobAndIsNamed() {
    Dataset<Row> rows = TROUBLE.apply(table("kind", "'none'", "'late'"));
    String message = assertThrows(SparkException.class, rows::collectAsList).getMessage();
    assertTrue(
        message.contains("trouble cannot answer the row (kind = late): ")
            && message.contains("too_late"),
        message);
  }

  @Test
  void aBadRowLeavesNoAnswerBehind() {
    assertBad(TROUBLE, "late", "too_late");
  }

  @Test
  void limitsHoldForEachRow() {
    assertBad(TROUBLE.maxInferences(1000), "spin", "1000 inferences");
    assertBad(TROUBLE.timeout(Duration.ofSeconds(1)), "spin", "stopped after 1 s");
    assertBad(TROUBLE.maxMemory(1 << 20), "large", "memory");
  }

  @Test
  void noRuleBringsTheExecutorDown() {
    assertBad(TROUBLE, "endless", "over 100000 answers");
    assertBad(TROUBLE, "vast", "too long");
    assertBad(TROUBLE, "halt", "halt");
    assertEquals(100_001, TROUBLE.limit(100_001).apply(table("kind", "'endless'")).count());
  }

  @Test
  void aConditionalAnswerIsNoAnswer() {
    assertBad(TROUBLE, "open", "holds only where dif(");
  }

  @Test
  void anImpossibleDateIsABadRow() {
    Row row =
        shop("today")
            .atColumn("asked")
            .errorColumn("error")
            .apply(table("asked", "'2023-02-30'"))
            .first();
    assertTrue(row.getString(2).startsWith("cannot use the time 2023-02-30"), row.toString());
  }

  @Test
  void decimalsAreNeverRounded() {
    String hint = "; change the rule, or the type with decimal(\"gross\", precision, scale)";
    assertRows(
        shop("price")
            .at("2020")
            .decimal("gross", 4, 2)
            .errorColumn("error")
            .apply(table("country, net", "'pt', 81.00", "'pt', 0.00", "'pt', 82.00", "'pt', -0.10"))
            .select("gross", "error"),
        "99.63|null",
        "0.00|null",
        "null|the output gross is 100.86, which does not fit decimal(4,2)" + hint,
        "null|the output gross is -0.123, which does not fit decimal(4,2)" + hint);
  }

  @Test
  void integersNeverWrap() {
    Dataset<Row> exponents = table("exponent", "18", "19");
    SparkEntry power = shop("power").errorColumn("error");
    assertRows(
        power.apply(exponents).selectExpr("value", "error is null fits"),
        "1000000000000000000|true",
        "null|false");
    assertRows(
        power.decimal("value", 38, 0).apply(exponents).select("value"),
        "1000000000000000000",
        "10000000000000000000");
  }

  @Test
  void cancellingTheJobEndsARuleThatNeverWould() throws InterruptedException {
    Dataset<Row> rows = TROUBLE.errorColumn("error").apply(table("kind", "'spin'"));
    CompletableFuture<List<Row>> job = CompletableFuture.supplyAsync(rows::collectAsList);
    while (!isAsking()) {
      Thread.sleep(50);
    }
    SPARK.sparkContext().cancelAllJobs();
    assertThrows(ExecutionException.class, job::get);
    // There is one core, so this runs only once the rule has let go of it.
    assertRows(TROUBLE.apply(table("kind", "'none'")), "none|\"fine\"");
  }

  private static boolean isAsking() {
    return Thread.getAllStackTraces().values().stream()
        .flatMap(Stream::of)
        .anyMatch(frame -> frame.getClassName().equals(RowCall.class.getName()));
  }

  /** The bad row comes once, and the next is not disturbed. */
  private static void assertBad(SparkEntry entry, String kind, String cause) {
    List<Row> rows =
        entry.errorColumn("error").apply(table("kind", "'" + kind + "'", "'none'")).collectAsList();
    assertEquals(2, rows.size(), rows.toString());
    assertNull(rows.get(0).get(1));
    assertTrue(rows.get(0).getString(2).contains(cause), rows.toString());
    assertEquals("none|\"fine\"|null", rows.get(1).mkString("|"));
  }
}
