package dev.aevum.spark;

import static dev.aevum.spark.LocalSpark.SPARK;
import static dev.aevum.spark.LocalSpark.assertRefused;
import static dev.aevum.spark.LocalSpark.assertRows;
import static dev.aevum.spark.LocalSpark.table;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.junit.jupiter.api.Test;

/** Named types, facts from further DataFrames, and histories. */
class PopulationTest {
  private static final Dataset<Row> HOMES = table("home", "1", "2");
  private static final Dataset<Row> PERSONS =
      table("home, person", "1, 'ann'", "1, 'bob'", "3, 'cy'");
  private static final Dataset<Row> WAGES =
      table(
          "home, person, amount, since, until",
          "1L, 'ann', 100.5, date '2024-01-01', date '2024-06-30'",
          "1L, 'bob', 20, date '2024-04-01', null");

  private static SparkEntry homes(String entry) {
    return SparkEntry.load(Jars.HOMES, entry);
  }

  private static SparkEntry populated(String entry, Dataset<Row> wages) {
    return homes(entry)
        .facts("resident", PERSONS, "home")
        .facts("wage", wages, "home", "since", "until")
        .errorColumn("error");
  }

  @Test
  void namedTypesGoBothWays() {
    Dataset<Row> row =
        SPARK.sql(
            """
            select 'child' role, timestamp '2024-05-01 09:30:00' seen,
              array(named_struct('fee', 1.5, 'note', 'x', 'role', 'adult', 'day', date '1582-10-09',
                'seen', timestamp '2020-01-01 00:00:01'), null) visits""");
    assertRows(
        homes("echo").decimal("visits2", 4, 2).apply(row).select("role2", "seen2", "visits2"),
        "child|2024-05-01 09:30:00|[{adult, 1582-10-09, 2020-01-01 00:00:01, 1.50, \"x\"}, null]");
    Dataset<Row> wrong = row.selectExpr("'pet' role", "seen", "visits");
    assertRows(
        homes("echo").errorColumn("error").apply(wrong).select("error"),
        "role: expected oneof([adult, child]), but found the String pet");
  }

  @Test
  void aRowGetsTheFactsOfItsKey() {
    Dataset<Row> rows = table("home", "1", "2", "null");
    assertRows(
        populated("income", WAGES).decimal("total", 6, 1).at("2024-05-01").apply(rows).sort("home"),
        "null|null|this row has no key in home",
        "1|120.5|null",
        "2|0.0|null");
  }

  @Test
  void theRowsMayBeTheirOwnFacts() {
    assertRows(
        populated("earns", WAGES).at("2024-02-01").apply(PERSONS).sort("person"),
        "1|ann|true|null",
        "1|bob|true|null",
        "3|cy|false|null");
  }

  @Test
  void aHistoryHasARowForEachPeriod() {
    assertRows(
        populated("income", WAGES)
            .decimal("total", 6, 1)
            .during("2024-02", null)
            .apply(HOMES)
            .sort("home", "from"),
        "1|100.5|2024-02-01|2024-03-31|null",
        "1|120.5|2024-04-01|2024-06-30|null",
        "1|20.0|2024-07-01|null|null",
        "2|0.0|2024-02-01|null|null");
    assertRows(
        populated("earns", WAGES)
            .during(null, 2024)
            .periodColumns("first", "last")
            .apply(HOMES)
            .select("home", "answer", "first", "last")
            .sort("home"),
        "1|true|2024-01-01|2024-12-31",
        "2|false|null|null");
  }

  @Test
  void twoValuesOfAKeyMakeABadRow() {
    Row home = populated("income", WAGES.union(WAGES)).apply(HOMES).sort("home").first();
    assertTrue(home.getString(2).contains("wage(ann, _) has two values"), home.toString());
  }

  @Test
  void mistakesAreFoundOnTheDriver() {
    Dataset<Row> wages = table("home, amount", "'1', 1e0");
    assertRefused(
        """
        cannot apply income to the columns (home):
          in the facts of wage, there is no column person for the argument person
          in the facts of wage, the column amount is double, but the argument amount is decimal; cast it
          in the facts of wage, the key home is string, but in the rows it is int; cast one""",
        () -> homes("income").facts("wage", wages, "home").apply(HOMES));
    assertRefused(
        "wages is not an input with a signature; those are [resident, wage]",
        () -> homes("income").facts("wages", wages, "home"));
    assertRefused(
        "the facts of wage have a column to; name the columns of their period, or give null for them",
        () -> homes("income").facts("wage", wages.withColumnRenamed("amount", "to"), "home"));
    assertRefused(
        "during cannot go with at or atColumn", () -> homes("income").during(2020, 2021).at(2020));
  }
}
