package com.example;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.example.Homes.Facts;
import com.example.Homes.Person;
import com.example.Homes.RoleType;
import dev.aevum.api.RuleBase;
import dev.aevum.tests.api.Rules;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;

/** Calls the typed class of homes.pl. Each public method is a test. */
public final class HomesCaller {
  private static final Homes HOMES = Homes.load();
  private static final Instant NOON = Instant.parse("2024-05-01T12:00:00Z");

  public static void recordsAndInstantsComeBack() {
    Person ann = new Person(RoleType.PART_TIME, LocalDate.of(1990, 1, 2), 3L, List.of(NOON));
    Homes.ListType home =
        new Homes.ListType(Arrays.asList(ann, null, new Person(null, null, null, null)));
    assertEquals(List.of(new Homes.Echo(home, NOON)), HOMES.echo(home, NOON));
  }

  public static void everyChoiceGoesBothWays() {
    assertEquals(
        List.of("ADULT", "PART_TIME", "B_1", "B__2", "B__1", "_2ND", "UNNAMED", "GRÖSSE"),
        Arrays.stream(RoleType.values()).map(Enum::name).toList());
    for (RoleType role : RoleType.values()) {
      Homes given = HOMES.given(Facts.resident(new Person(role, null, 1L, List.of())));
      assertEquals(List.of(new Homes.Role(role)), given.role());
    }
    assertEquals("part_time", RoleType.PART_TIME.toString());
  }

  public static void choicesOfOneNameAreNumbered() {
    assertEquals(List.of(new Homes.Instant(Homes.Other.NO)), HOMES.instant(Homes.Size_2.SMALL));
  }

  public static void aFactMayBeDated() {
    Homes paid = HOMES.given(Facts.wage("ann", BigDecimal.TEN).during(2024, 2024));
    assertEquals(BigDecimal.TEN, paid.at(2024).map(Homes.Size_1.S).get(0).amount());
    assertEquals(BigDecimal.ZERO, paid.at(2025).map(Homes.Size_1.S).get(0).amount());
  }

  public static void aChangedInputIsRefused() throws Exception {
    String source = Files.readString(Path.of("typed/homes.pl"));
    RuleBase later = Rules.of(source.replace("wage(+person", "wage(+job"));
    String message =
        assertThrows(IllegalArgumentException.class, () -> Homes.of(later)).getMessage();
    assertTrue(message.contains("the input wage(+person:atom, -amount:decimal)"), message);
  }
}
