package com.example;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.aevum.api.Fact;
import dev.aevum.api.Period;
import dev.aevum.api.RuleException;
import dev.aevum.api.RuleException.Reason;
import dev.aevum.api.Struct;
import java.math.BigDecimal;
import java.time.Duration;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** Calls the class generated from awkward.pl. Each public method is a test. */
public final class Caller {
  private static final Awkward RULES = Awkward.load();
  private static final LocalDate DAY = LocalDate.of(2024, 1, 1);
  private static final Awkward.Fee OLD_FEE = new Awkward.Fee(new BigDecimal("40"));
  private static final Awkward.Fee NEW_FEE = new Awkward.Fee(new BigDecimal("45.5"));

  private Caller() {}

  public static void reservedNamesGetAnUnderscore() {
    assertEquals(7, RULES.class_(7).get(0).hashCode_());
    assertEquals("x", RULES.class_(7).get(0).unnamed());
    assertEquals("b", RULES.limit_("a", "b").get(0).answer());
    assertEquals(List.of(List.of(1L, 2L), List.of()), RULES.toString_().get(0).list());
    assertTrue(RULES.wait_());
    assertEquals(List.of(new Awkward.AwkwardAnswer(0.5)), RULES.awkward());
    assertEquals(List.of(new Awkward.PeriodAnswer(DAY)), RULES.period(DAY));
  }

  public static void rivalsAreNumbered() {
    assertEquals(List.of(new Awkward.NetPrice_1(Struct.of("f", "x"))), RULES.netPrice_1());
    assertEquals(List.of(new Awkward.NetPrice_2(1L, 2L)), RULES.netPrice_2());
    assertEquals(2, RULES.netPrice_2().get(0).aB_1());
    assertEquals(List.of(new Awkward.Netprice_3(true)), RULES.netprice());
  }

  public static void anyTextIsAName() {
    Awkward.Grosse size = RULES.größe().get(0);
    assertEquals("ab", size.価格() + size.u1d4b3());
    assertEquals("first", RULES._2020().get(0)._1st());
    assertTrue(RULES.u000aXBNameS("yes"));
    assertFalse(RULES.u000aXBNameS("no"));
  }

  public static void everyTypeComesBack() {
    BigDecimal rate = new BigDecimal("0.19");
    Struct term = Struct.of("f", 1L);
    assertEquals(
        List.of(new Awkward.Same("a'", 3L, rate, 0.25, DAY, false, term, List.of(DAY))),
        RULES.same("a'", 3, rate, 0.25, DAY, false, term, List.of(DAY)));
    assertEquals(List.of(new Awkward.Empty(null, null, Arrays.asList(1L, null))), RULES.empty());
  }

  public static void anIntegerNeverWraps() {
    assertEquals(1L << 62, RULES.power(62).get(0).p());
    assertThrows(ArithmeticException.class, () -> RULES.power(63));
  }

  public static void viewsLeaveEachOtherAlone() {
    Awkward early = RULES.at("2021-05-01");
    assertEquals(List.of(NEW_FEE), early.at(DAY).fee());
    assertEquals(List.of(OLD_FEE), early.fee());
    Fact[] passes = {Fact.of("pass", "ada")};
    Awkward one = early.given(passes);
    passes[0] = Fact.of("pass", "bo");
    Awkward both = one.given(passes);
    assertTrue(both.openFor("ada") && both.openFor("bo") && one.openFor("ada"));
    assertFalse(one.openFor("bo") || early.openFor("ada"));
  }

  public static void onlyASessionRemembers() {
    Awkward session = RULES.in(RULES.ruleBase().openSession());
    assertEquals(1, session.visit().get(0).count());
    assertEquals(2, session.visit().get(0).count());
    assertEquals(1, RULES.visit().get(0).count());
  }

  public static void historiesHavePeriods() {
    assertEquals(
        List.of(
            new Awkward.Dated<>(OLD_FEE, Period.of(DAY.minusYears(4), DAY.minusDays(1))),
            new Awkward.Dated<>(NEW_FEE, Period.of(DAY, null))),
        RULES.history().fee());
    Awkward given = RULES.given(Fact.of("pass", "ada").during(DAY, null));
    assertEquals(
        List.of(Period.of(DAY, DAY.plusDays(9))), given.during(null, DAY.plusDays(9)).openFor("ada"));
  }

  public static void entriesAreExplained() {
    assertEquals(2, RULES.limit(2).explain().natural().proofs().size());
  }

  public static void endlessAnswersAreLazyOrLimited() {
    try (Stream<Awkward.Natural> all = RULES.stream().natural()) {
      assertEquals(List.of(1L, 2L), all.limit(2).map(Awkward.Natural::n).toList());
    }
    assertEquals(3, RULES.limit(3).natural().size());
    assertEquals(Reason.INFERENCES, stop(RULES.maxInferences(1000)));
    assertEquals(Reason.TIME, stop(RULES.timeout(Duration.ofMillis(5))));
  }

  private static Reason stop(Awkward limited) {
    return assertThrows(RuleException.class, limited::natural).reason();
  }
}
