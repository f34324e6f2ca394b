package dev.aevum.spark;

import static dev.aevum.spark.Jars.SHIFTS;
import static dev.aevum.spark.LocalSpark.SPARK;
import static dev.aevum.spark.LocalSpark.assertRows;
import static dev.aevum.spark.LocalSpark.shop;
import static dev.aevum.spark.LocalSpark.table;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.sql.Date;
import java.sql.Timestamp;
import java.time.Instant;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.List;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.junit.jupiter.api.Test;

/** Dates as values, and the time at which a row is asked. */
class TimeTest {
  @Test
  void datesAreTheSameUnderBothOfSparksJavaTypes() {
    for (boolean javaTime : new boolean[] {false, true}) {
      SparkSession session = SPARK.newSession();
      session.conf().set("spark.sql.datetime.java8API.enabled", javaTime);
      // The second date does not exist in the calendar of java.sql.Date.
      Dataset<Row> days =
          session.sql(
              "select array(date '2024-02-28', date '1582-10-09', null) days, 1 by, date '1582-10-10' asked");
      Dataset<Row> shifted = shop("today").atColumn("asked").apply(shop("shift").apply(days));
      assertRows(shifted.select("shifted", "day"), "[2024-02-29, 1582-10-10, null]|1582-10-10");
      assertEquals(
          javaTime ? LocalDate.of(2024, 2, 29) : Date.valueOf("2024-02-29"),
          shifted.selectExpr("shifted[0]").first().get(0));
    }
  }

  @Test
  void aFixedTimeHasManySpellings() {
    SparkEntry today = shop("today");
    Instant noon = Instant.parse("2020-01-01T12:00:00Z");
    for (Object time :
        List.of(
            LocalDate.of(2020, 1, 1),
            Date.valueOf("2020-01-01"),
            noon,
            Timestamp.from(noon),
            "1 Jan 2020",
            2020)) {
      assertRows(today.at(time).apply(SPARK.range(1)), "0|2020-01-01");
    }
  }

  @Test
  void aColumnMayHoldTextOrYears() {
    SparkEntry today = shop("today").atColumn("asked");
    assertRows(today.apply(table("asked", "'1 Aug 2020'")), "1 Aug 2020|2020-08-01");
    assertRows(today.apply(table("asked", "2020")), "2020|2020-01-01");
  }

  @Test
  void aTimestampIsReadInTheSessionsZone() {
    SparkSession tokyo = SPARK.newSession();
    tokyo.conf().set("spark.sql.session.timeZone", "Asia/Tokyo");
    for (String type : List.of("timestamp", "timestamp_ntz")) {
      Dataset<Row> row = tokyo.sql("select " + type + " '2020-07-01 00:30:00.5' asked");
      assertRows(shop("today").atColumn("asked").apply(row).select("day"), "2020-07-01");
      assertRows(
          SparkEntry.load(SHIFTS, "today").atColumn("asked").apply(row).select("moment"),
          "2020-06-30T15:30:00Z");
    }
  }

  @Test
  void aFixedTimeFillsTheGapsOfAColumn() {
    Dataset<Row> rows = table("asked", "date '2020-08-01'", "null");
    SparkEntry today = shop("today").atColumn("asked").errorColumn("error");
    assertRows(
        today.apply(rows), "2020-08-01|2020-08-01|null", "null|null|this row has no time in asked");
    assertRows(today.at("1999").apply(rows), "2020-08-01|2020-08-01|null", "null|1999-01-01|null");
  }

  @Test
  void thePresentIsReadOnceOnTheDriver() throws InterruptedException {
    Instant before = Instant.now().truncatedTo(ChronoUnit.SECONDS);
    Dataset<Row> rows = SparkEntry.load(SHIFTS, "today").apply(SPARK.range(1));
    Instant after = Instant.now();
    Thread.sleep(1100);
    Instant seen = Instant.parse(rows.first().getString(1));
    assertFalse(seen.isBefore(before) || seen.isAfter(after), seen.toString());
  }

  @Test
  void everyTimelineTakesItsKindsOfColumn() {
    String stamp = "timestamp '2020-08-01 09:30:15'";
    assertAsked(Jars.SHIFTS, "date '2020-08-01'", "\"2020-08-01T00:00:00Z\"");
    String years = Jars.clock("integer");
    assertAsked(years, "date '2020-08-01'", "2020");
    assertAsked(years, stamp, "2020");
    assertAsked(years, "7", "7");
    assertPresent(years, "\\d{4}");
    String dense = Jars.clock("dense");
    assertAsked(dense, "5.75", "5.75");
    assertAsked(dense, "'23/4'", "5.75");
    assertPresent(dense, "\\d{4}");
    String minutes = Jars.clock("clock");
    assertAsked(minutes, stamp, "\"09:30\"");
    assertPresent(minutes, "\"\\d\\d:\\d\\d\"");
    String weeks = Jars.clock("tuple([Y, W], [Y #>= 1, Y #=< 9999, W #>= 1, W #=< 52])");
    assertAsked(weeks, "array(2024, 17)", "{\"functor\":\",\",\"args\":[2024,17]}");
  }

  @Test
  void everyTimelineHasItsKindOfPeriod() {
    assertPeriod("datetime", "2020-08-01", "2020-08-01 00:00:00|null");
    assertPeriod("integer", 7, "7|null");
    assertPeriod("clock", "09:30", "09:30|null");
    assertPeriod("dense", "1/3", "1/3|null|false|false");
  }

  private static void assertPeriod(String timeline, Object start, String cells) {
    SparkEntry always = SparkEntry.load(Jars.clock(timeline), "always").during(start, null);
    assertRows(always.apply(SPARK.range(1)), "0|true|" + cells);
  }

  private static void assertAsked(String jar, String cell, String json) {
    assertRows(
        SparkEntry.load(jar, "point").atColumn("asked").apply(table("asked", cell)).select("point"),
        json);
  }

  private static void assertPresent(String jar, String pattern) {
    String point = SparkEntry.load(jar, "point").apply(SPARK.range(1)).first().getString(1);
    assertTrue(point.matches(pattern), point);
  }
}
