package dev.aevum.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.aevum.api.Fact;
import dev.aevum.api.Query;
import dev.aevum.api.RuleBase;
import dev.aevum.api.RuleException;
import java.nio.file.Path;
import java.time.LocalDate;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/** What a caller supplies is taken as it is meant, or refused, whichever way it comes in. */
class SuppliedDataTest {
  private static final String RULES =
      """
      :- entry(due(+extra:integer, -total:integer)).
      :- input(owes/1).
      base(10) th [2000, 2030].
      base(20) th [2031, inf].
      due(Extra, Total) :- base(Base), aggregate_all(sum(X), owes(X), Sum), Total is Base + Sum + Extra.
      """;

  private final Folder folder = new Folder();

  @AfterEach
  void close() {
    folder.close();
  }

  private Path rules(String timeline) {
    return folder.write("dues.pl", ":- time_domain(" + timeline + ").\n" + RULES);
  }

  private RuleBase load(String timeline) {
    Path jar = folder.path().resolve("dues.jar");
    assertEquals(0, Outcome.aevum("build", rules(timeline), "--library", "-o", jar).status());
    return RuleBase.load(jar);
  }

  private static void assertSays(String text, String... parts) {
    for (String part : parts) {
      assertTrue(text.contains(part), text);
    }
  }

  private static String refusal(Query query) {
    return assertThrows(IllegalArgumentException.class, query::list).toString();
  }

  @Test
  void equalFactsAllCountAtPointsAndOverPeriods() {
    Path rules = rules("integer");
    String first = "--given=owes(7) th [2010, 2012]";
    String second = "--given=owes(7) th [2012, 2013]";
    assertEquals(
        new Outcome(0, "T = 24\n", ""),
        Outcome.aevum("query", rules, "-g", "due(0, T)", first, second, "--at", 2012));
    assertEquals(
        "T = 17, P = [2011,2011]\nT = 24, P = [2012,2012]\nT = 17, P = [2013,2013]\n",
        Outcome.aevum("query", rules, "-g", "timeline(due(0, T), [2011, 2013], P)", first, second)
            .out());
  }

  @Test
  void aSuppliedFactCountsBesideAnEqualOneOfTheSource() {
    Path rules = folder.write("own.pl", RULES + "owes(7) th [2000, inf].");
    assertEquals(
        "T = 24\n",
        Outcome.aevum("query", rules, "-g", "due(0, T)", "--given=owes(7)", "--at", 2012).out());
  }

  @Test
  void aPartOfAStepIsRefusedOnTheCommandLine() {
    Outcome spring =
        Outcome.aevum(
            "query", rules("integer"), "-g", "true", "--given=owes(1) th ['2012-03', 2012]");
    assertEquals(2, spring.status());
    assertSays(spring.err(), "start of a year", "'2012-03'", "time_domain(date)");
    Outcome noon =
        Outcome.aevum(
            "query", rules("date"), "-g", "true", "--given=owes(1) at '2012-03-01T12:00'");
    assertSays(noon.err(), "start of a day", "time_domain(datetime)");
    Outcome unquoted =
        Outcome.aevum("query", rules("date"), "-g", "true", "--given=owes(1) th [2012-03, inf]");
    assertSays(unquoted.err(), "quote a month");
  }

  @Test
  void aPartOfAStepIsRefusedInATestOfRules() {
    Path tests =
        folder.write(
            "tested.pl",
            RULES
                + """
                :- begin_tests(dues).
                test(summer, given([owes(1) th [2012, '2012-08-31']])) :- due(0, _).
                :- end_tests(dues).
                """);
    Outcome outcome = Outcome.aevum("test", tests);
    assertEquals(1, outcome.status());
    assertSays(outcome.out(), "end of a year", "time_domain(date)");
  }

  @Test
  void javaSuppliesWholeStepsInAnySpellingAndNothingElse() {
    try (RuleBase rules = load("integer")) {
      Fact year = Fact.of("owes", 7).during(LocalDate.of(2012, 1, 1), LocalDate.of(2012, 12, 31));
      Query query = rules.query("due(0, T)").at(LocalDate.of(2012, 5, 5)).given(year).given(year);
      assertEquals(24L, query.first().orElseThrow().get("T"));
      assertSays(refusal(query.given(year.during(2012, "2012-12-30"))), "time_domain(date)");
      assertSays(refusal(rules.query("true").given(year.during(2013, 2012))), "before it starts");
      assertSays(refusal(rules.query("true").during(2013, 2012)), "before it starts");
      assertSays(refusal(rules.query("true").during("2012-09", "2012-02")), "before it starts");
    }
  }

  @Test
  void aNullInArithmeticIsTracedToTheCaller() {
    try (RuleBase rules = load("integer")) {
      Query query = rules.entry("due").query().bind("extra", null);
      assertSays(
          assertThrows(RuleException.class, query::list).toString(),
          "come from the input extra\n",
          "== null");
      query.bind("extra", 1).given(Fact.of("owes", 2)).given(Fact.of("owes", (Object) null));
      assertSays(
          assertThrows(RuleException.class, query::list).toString(),
          "come from the supplied fact owes(null)\n");
    }
  }

  @Test
  void aNullInArithmeticIsTracedToItsCells() {
    folder.write("bands.csv", "band,note,top\nlow,,5\nhigh,,\n");
    Path rules =
        folder.write(
            "bands.pl",
            ":- facts(band/3, 'bands.csv', [columns([band:atom, note:atom, top:integer])]).");
    assertSays(
        Outcome.aevum("query", rules, "-g", "band(_, _, Top), Top > 9").err(),
        "come from column 'top' of bands.csv (line 3)\n");
  }

  @Test
  void anOffsetInABatchMeansWhatItDoesInAt() {
    String late = "2030-12-31T22:00:00-03:00";
    Path csv = folder.write("in.csv", "extra,on\n0," + late + "\n0,31.12.2030 22:00\n");
    Path json = folder.write("in.jsonl", "{\"extra\":0,\"on\":\"" + late + "\"}\n");
    for (String timeline : new String[] {"integer", "date", "datetime"}) {
      Path rules = rules(timeline);
      assertEquals(
          "T = 20\n", Outcome.aevum("query", rules, "-g", "due(0, T)", "--at", late).out());
      assertEquals(
          "extra,on,total\n0," + late + ",20\n0,31.12.2030 22:00,10\n",
          Outcome.aevum("batch", rules, csv, "--at-column", "on").out());
      assertSays(Outcome.aevum("batch", rules, json, "--at-column", "on").out(), "\"total\":20");
    }
  }

  @Test
  void aBatchCountsItsRowsWithoutAnAnswer() {
    Path csv = folder.write("in.csv", "extra,on\n0,1999\n0,20300101\n0,1998\n");
    assertEquals(
        new Outcome(
            0,
            "extra,on,total\n0,1999,\n0,20300101,20\n0,1998,\n",
            "warning: 2 of 3 rows had no answer; --unanswered reject lists such rows\n"),
        Outcome.aevum("batch", rules("integer"), csv, "--at-column", "on"));
  }
}
