package dev.aevum.tests.api;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.aevum.api.Answer;
import dev.aevum.api.Period;
import dev.aevum.api.Query;
import dev.aevum.api.Rational;
import dev.aevum.api.RuleBase;
import dev.aevum.api.RuleException;
import dev.aevum.api.Struct;
import dev.aevum.api.Variable;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;

/** Values and times on their way into queries and out of answers. */
class ValuesTest {
  private static final RuleBase RULES =
      Rules.of(
          """
          :- set_prolog_flag(decimals, exact).
          :- entry(share(+total:decimal, +ways:integer, -each:decimal)).
          :- entry(echo(+days:list(date), +on:bool, -same:list(date), -off:bool)).
          :- entry(loose(-name:atom)).
          share(Total, Ways, Each) :- Each is Total / Ways.
          echo(Days, On, Days, Off) :- ( On == true -> Off = false ; Off = true ).
          loose(_).
          timeline(mine, mine, mine).
          open th ['2020-01-01', '2020-12-31'].
          """);

  private static @Nullable Object roundTrip(Object value) {
    return RULES.query("X = Y").bind("X", value).first().orElseThrow().get("Y");
  }

  private static void assertRefused(String message, Executable call) {
    assertEquals(message, assertThrows(IllegalArgumentException.class, call).getMessage());
  }

  @Test
  void valuesComeBackAsTheyWentIn() {
    for (Object value :
        List.of(
            "it's a 'text'. halt.",
            "Variable",
            7L,
            BigInteger.TEN.pow(30),
            new BigDecimal("-0.125"),
            new BigDecimal("12345678901234567890.000000000001"),
            new Rational(BigInteger.ONE, BigInteger.valueOf(3)),
            1.5,
            List.of(),
            Struct.of("f", List.of(1L, List.of("a")), Struct.of("g", 2.0)))) {
      assertEquals(value, roundTrip(value));
    }
  }

  @Test
  void decimalsKeepTheirValueAndLoseTrailingZeros() {
    Random random = new Random(7);
    for (int i = 0; i < 500; i++) {
      BigDecimal value =
          BigDecimal.valueOf(random.nextLong() >> random.nextInt(60), random.nextInt(14));
      Answer answer = RULES.query("X = Y").bind("X", value).first().orElseThrow();
      assertEquals(
          value.stripTrailingZeros().toPlainString(), answer.getDecimal("Y").toPlainString());
    }
  }

  @Test
  void timesBecomeLiterals() {
    Answer answer =
        RULES
            .query("Next is D + 1, I = J, C = K")
            .bind("D", LocalDate.of(2024, 2, 28))
            .bind("I", OffsetDateTime.parse("2024-01-01T00:30:00+02:00"))
            .bind("C", LocalTime.of(9, 5))
            .first()
            .orElseThrow();
    assertEquals("{Next=2024-02-29, J=2023-12-31T22:30:00Z, K=09:05}", answer.toString());
    assertEquals(LocalDate.of(2024, 2, 29), answer.getDate("Next"));
    assertEquals(Instant.parse("2023-12-31T22:30:00Z"), answer.getInstant("J"));
    assertEquals(LocalTime.of(9, 5), answer.getTime("K"));
    assertRefused("K is the LocalTime 09:05, not a date", () -> answer.getDate("K"));
    assertRefused("the answer has no D; it has [Next, J, K]", () -> answer.get("D"));
  }

  @Test
  void variablesKeepTheirNamesAndConstraints() {
    Answer answer = RULES.query("X = [Y, _|Y], dif(Y, a)").first().orElseThrow();
    Variable y = new Variable("Y");
    assertEquals(Struct.of(".", y, Struct.of(".", new Variable("_A"), y)), answer.get("X"));
    assertEquals(List.of("dif(Y,a)"), answer.constraints());
  }

  @Test
  void deepAndSharedTermsConvertAndCyclicOnesAreErrors() {
    String nest = "numlist(1, N, _L), foldl([_, A, F]>>(F = f(A, A)), _L, a, X)";
    Object value = RULES.query(nest).bind("N", 50_000).first().orElseThrow().get("X");
    int depth = 0;
    for (; value instanceof Struct struct; value = struct.arguments().get(1)) {
      depth++;
    }
    assertEquals(50_000, depth);
    for (String cyclic : List.of("X = f(X)", "X = [a|X]", "X = [X]")) {
      RuleException e = assertThrows(RuleException.class, RULES.query(cyclic)::first);
      assertEquals(RuleException.Reason.ERROR, e.reason());
    }
  }

  @Test
  void anEntryChecksItsValuesBothWays() {
    Query share = RULES.entry("share").query().bind("total", 10);
    assertRefused("share needs the input ways", share::first);
    assertRefused("ways: expected integer, but found the String 4", () -> share.bind("ways", "4"));
    assertRefused("share has no input named each; it has total, ways", () -> share.bind("each", 1));
    assertThrows(
        IllegalArgumentException.class, () -> share.bind("total", new BigDecimal("1e999999999")));
    assertEquals(new BigDecimal("2.5"), share.bind("ways", 4).first().orElseThrow().get("each"));
    RuleException third = assertThrows(RuleException.class, share.bind("ways", 3)::first);
    assertTrue(
        third.getMessage().contains("each is declared as decimal; round it"), third::getMessage);
    assertThrows(RuleException.class, RULES.entry("loose").query()::first);
  }

  @Test
  void nullAndListsPassThroughAnEntry() {
    List<@Nullable LocalDate> days = Arrays.asList(LocalDate.of(1, 2, 3), null);
    Answer answer = RULES.entry("echo").query().bind("days", days).bind("on", true).list().get(0);
    assertEquals(Map.of("same", days, "off", false), answer.toMap());
  }

  @Test
  void aTimeIsNeverComputed() {
    for (String time : List.of("2020-02-30", "03/04/2020", "(9**9**9)", "2020+1", "inf", "")) {
      assertThrows(IllegalArgumentException.class, RULES.query("open").at(time)::holds, time);
    }
    assertTrue(RULES.query("open").at("10 Aug 2020").holds());
    assertRefused(
        "the period from 2021 to 2020 ends before it starts",
        RULES.query("open").during(2021, 2020)::list);
  }

  @Test
  void aHistoryDoesNotUseTheProgramsOwnTimelinePredicate() {
    List<Answer> closed = RULES.query("\\+ open").during(null, null).list();
    assertEquals(Period.of(null, LocalDate.of(2019, 12, 31)), closed.get(0).period());
    assertNull(closed.get(1).period().end());
  }

  @Test
  void everyTimelineHasItsOwnPoints() {
    RuleBase dense = Rules.of(":- time_domain(dense).\np th [0.5, 2].");
    assertEquals("[[0, 0.5), (2, 3]]", periods(dense.query("\\+ p").during(null, "3")));
    assertTrue(dense.query("p").at("2/3").holds());
    RuleBase clock = Rules.of("p th ['09:00', '25:00'].");
    assertEquals("[[09:00, 25:00]]", periods(clock.query("p").during(null, null)));
    assertTrue(clock.query("p").at(LocalTime.NOON).holds());
    RuleBase weeks =
        Rules.of(
            ":- time_domain(tuple([Y, W], [Y in 2000..2100, W in 1..52])).\n"
                + "p th [(2024, 50), (2025, 2)].");
    assertEquals("[[[2025, 1], [2025, 2]]]", periods(weeks.query("p").during("2025,1", null)));
    assertTrue(weeks.query("p").at(List.of(2024, 52)).holds());
  }

  private static String periods(Query query) {
    return query.list().stream().map(Answer::period).toList().toString();
  }
}
