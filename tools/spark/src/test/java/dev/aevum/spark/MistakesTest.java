package dev.aevum.spark;

import static dev.aevum.spark.LocalSpark.SPARK;
import static dev.aevum.spark.LocalSpark.assertRefused;
import static dev.aevum.spark.LocalSpark.shop;
import static dev.aevum.spark.LocalSpark.table;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.aevum.api.RuleException;
import java.io.UncheckedIOException;
import org.apache.spark.sql.SparkSession;
import org.junit.jupiter.api.Test;

/** A caller's mistakes are reported on the driver, with no action asked for. */
class MistakesTest {
  @Test
  void allMistakesOfASchemaAreListed() {
    assertRefused(
        """
        cannot apply price to the columns (land, net, day, Gross):
          there is no column country for the argument country
          the column net is double, but the argument net is decimal; cast it
          the column day is boolean, but the timeline is date; cast it
          there is already a column gross; choose another name with column("gross", ...)
          there is already a column land; choose another name for the errors\
        """,
        () ->
            shop("price")
                .atColumn("day")
                .errorColumn("land")
                .apply(table("land, net, day, Gross", "'de', 1d, true, 1")));
  }

  @Test
  void theElementsOfListsAreChecked() {
    assertRefused(
        """
        cannot apply shift to the columns (days, by, by):
          the column days is array<string>, but the argument days is list(date); cast it
          there is more than one column by for the argument by\
        """,
        () -> shop("shift").apply(SPARK.sql("select array('2020-01-01') days, 1 by, 2 by")));
  }

  @Test
  void caseCountsWhenTheSessionSaysSo() {
    SparkSession strict = SPARK.newSession();
    strict.conf().set("spark.sql.caseSensitive", true);
    assertRefused(
        "cannot apply taxed to the columns (Country):\n  there is no column country for the argument country",
        () -> shop("taxed").apply(strict.sql("select 'de' Country")));
  }

  @Test
  void settingsAreCheckedAtOnce() {
    SparkEntry price = shop("price");
    assertRefused(
        "price(+country:atom, +net:decimal, -gross:decimal) has no parameter tax",
        () -> price.column("tax", "vat"));
    assertRefused(
        "net is not a decimal or integer output of price", () -> price.decimal("net", 9, 2));
    assertRefused("Spark has no decimal(39,2)", () -> price.decimal("gross", 39, 2));
    assertRefused("maxInferences cannot be negative", () -> price.maxInferences(-1));
    assertThrows(IllegalArgumentException.class, () -> price.at("2023-02-30"));
    assertThrows(IllegalArgumentException.class, () -> shop("cost"));
  }

  @Test
  void aWrongFileIsNamed() {
    String missing =
        assertThrows(UncheckedIOException.class, () -> SparkEntry.load("none.jar", "price"))
            .getMessage();
    assertTrue(missing.startsWith("cannot read the rule jar none.jar"), missing);
    assertEquals(
        "cannot load pom.xml: it is not a jar that aevum build wrote",
        assertThrows(RuleException.class, () -> SparkEntry.load("pom.xml", "price")).getMessage());
  }
}
