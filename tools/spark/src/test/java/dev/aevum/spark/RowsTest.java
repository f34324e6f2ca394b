package dev.aevum.spark;

import static dev.aevum.spark.LocalSpark.SPARK;
import static dev.aevum.spark.LocalSpark.assertRows;
import static dev.aevum.spark.LocalSpark.shop;
import static dev.aevum.spark.LocalSpark.table;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.streaming.StreamingQuery;
import org.apache.spark.sql.streaming.Trigger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The rows and columns that an entry gives. */
class RowsTest {
  @Test
  void aRowWithoutAnAnswerIsKept() {
    Dataset<Row> orders =
        table(
            "country, amount, day",
            "'de', 100.00, date '2020-08-01'",
            "'de', 100.00, date '2021-01-01'",
            "'us', 100.00, date '2021-01-01'");
    assertRows(
        shop("price")
            .column("net", "amount")
            .atColumn("day")
            .decimal("gross", 12, 2)
            .errorColumn("error")
            .apply(orders),
        "de|100.00|2020-08-01|116.00|null",
        "de|100.00|2021-01-01|119.00|null",
        "us|100.00|2021-01-01|null|null");
  }

  @Test
  void eachAnswerIsARowOfTypedColumns() {
    Dataset<Row> order = table("country, net, count", "'pt', 10, 2");
    SparkEntry offer = shop("offer").at("2019-01-31");
    assertEquals(
        "struct<country:string,net:int,count:int,plan:string,each:decimal(38,18),due:date,parts:array<bigint>,why:string>",
        offer.apply(order).schema().simpleString());
    String why = "{\"functor\":\"vat\",\"args\":[\"pt\",0.23]}";
    assertRows(
        offer.decimal("each", 6, 2).apply(order),
        "pt|10|2|cash|12.30|2019-02-28|[1]|" + why,
        "pt|10|2|halves|6.15|2019-03-31|[1, 2]|" + why);
    assertRows(offer.limit(1).apply(order).select("plan"), "cash");
  }

  @Test
  void anEntryWithoutOutputsSaysWhetherItHolds() {
    Dataset<Row> countries = table("country", "'de'", "'us'", "null");
    assertRows(shop("taxed").apply(countries).select("answer"), "true", "false", "false");
    assertRows(
        shop("taxed")
            .column("answer", "taxed")
            .errorColumn("error")
            .apply(countries)
            .select("taxed", "error")
            .limit(1),
        "true|null");
  }

  @Test
  void valuesKeepTheirTypesAndTextStaysText() {
    Dataset<Row> values =
        table(
            "flag, ratio, thing, grid",
            "true, 0.1d, array('x), halt, (y'), array(array(1.50, null), array())",
            "null, null, null, null");
    assertRows(
        shop("mirror")
            .decimal("grid2", 3, 1)
            .apply(values)
            .select("flag2", "ratio2", "thing2", "grid2"),
        "true|0.1|{\"functor\":\"got\",\"args\":[[\"x), halt, (y\"]]}|[[1.5, null], []]",
        "null|null|{\"functor\":\"got\",\"args\":[\"null\"]}|null");
  }

  @Test
  void namesAreMatchedAsSparkMatchesThem() {
    Dataset<Row> orders = table("COUNTRY, `net.a``b`", "'pt', 1");
    Dataset<Row> priced =
        shop("price")
            .column("net", "net.a`b")
            .column("gross", "x.y")
            .decimal("gross", 3, 2)
            .apply(orders);
    assertEquals(List.of("COUNTRY", "net.a`b", "x.y"), List.of(priced.columns()));
    assertRows(priced, "pt|1|1.23");
  }

  @Test
  void filtersAndPruningReachTheSource(@TempDir Path folder) {
    String file = folder.resolve("orders").toString();
    table("id, unused, country", "1, 'a', 'de'", "2, 'b', 'us'").write().parquet(file);
    Dataset<Row> taxed =
        shop("taxed").apply(SPARK.read().parquet(file)).where("id = 2").select("answer");
    String plan = taxed.queryExecution().executedPlan().toString();
    assertTrue(plan.contains("EqualTo(id,2)") && !plan.contains("unused"), plan);
    assertRows(taxed, "false");
  }

  @Test
  void aStreamIsADataFrameToo(@TempDir Path folder) throws Exception {
    Files.writeString(folder.resolve("first.csv"), "de\nus\n");
    Dataset<Row> countries = SPARK.readStream().schema("country string").csv(folder.toString());
    StreamingQuery query =
        shop("taxed")
            .apply(countries)
            .writeStream()
            .format("memory")
            .queryName("streamed")
            .trigger(Trigger.AvailableNow())
            .start();
    assertTrue(query.awaitTermination(120_000));
    assertRows(SPARK.table("streamed"), "de|true", "us|false");
  }

  @Test
  void twoRuleBasesWorkSideBySide() throws IOException {
    SparkEntry days = shop("today").at("2020-08-01");
    SparkEntry moments =
        SparkEntry.load(Files.readAllBytes(Path.of(Jars.SHIFTS)), "today").at("2021");
    assertNotEquals(days.revision(), moments.revision());
    assertRows(moments.apply(days.apply(SPARK.range(1))), "0|2020-08-01|2021-01-01T00:00:00Z");
  }
}
