package dev.aevum.tests.api;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.aevum.api.Fact;
import dev.aevum.api.Query;
import dev.aevum.api.RuleBase;
import dev.aevum.api.Session;
import dev.aevum.tests.Outcome;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What a keyed input gives: the supplied fact, else its clauses, else its default. */
class SuppliedValuesTest {
  private static RuleBase rules;

  @BeforeAll
  static void build(@TempDir Path folder) throws IOException {
    Path source =
        Files.writeString(
            folder.resolve("hours.pl"),
            """
            :- time_domain(date).
            :- input(hours(+person:atom, -hours:integer), [default(40)]).
            :- input(trainee(+person:atom)).
            :- time_zone('Europe/Oslo').
            :- input(meter(+read:datetime, -units:integer), [default(0)]).
            hours(Person, 20) :- trainee(Person).
            """);
    Path jar = folder.resolve("hours.jar");
    assertEquals(new Outcome(0, "", ""), Outcome.aevum("build", source, "--library", "-o", jar));
    rules = RuleBase.load(jar);
  }

  @Test
  void aFactComesBeforeTheClausesAndTheDefault() {
    Query history =
        rules
            .query("hours(kim, H)")
            .during("2024-01", "2024-03")
            .given(Fact.of("trainee", "kim").during(null, "2024-02"))
            .given(Fact.of("hours", "kim", 8).during("2024-01", "2024-01"))
            .given(Fact.of("hours", "kim", null).during("2024-03", null));
    assertEquals(
        List.of(8L, 20L, 40L), history.list().stream().map(answer -> answer.getLong("H")).toList());
  }

  @Test
  void anUnboundKeyListsOnlyWhatWasSupplied() {
    Query all =
        rules
            .query("hours(P, H)")
            .given(Fact.of("trainee", "lee"))
            .given(Fact.of("hours", "kim", 8));
    assertEquals("[{P=kim, H=8}]", all.list().toString());
  }

  @Test
  void aKeyWithoutAnOffsetIsInTheProgramsZone() {
    Query query =
        rules
            .query("meter('2024-07-01T00:00:00Z', U)")
            .given(Fact.of("meter", "2024-07-01T02:00", 5));
    assertEquals("[{U=5}]", query.list().toString());
  }

  @Test
  void aFactWithoutAKeyIsRefused() {
    Query query = rules.query("hours(P, H)").given(Fact.of("hours", null, 8));
    assertEquals(
        "a fact of hours: the argument person of the input hours must be an atom, not null",
        assertThrows(IllegalArgumentException.class, query::list).getMessage());
    Query relation =
        rules
            .query("trainee(P)")
            .given(new Fact("trainee", Collections.singletonList(null), null, null));
    assertThrows(IllegalArgumentException.class, relation::list);
  }

  @Test
  void aKeyIsFreeAgainForTheNextQueryOfASession() {
    try (Session session = rules.openSession()) {
      for (long hours = 1; hours <= 2; hours++) {
        Query query =
            rules.query("hours(kim, H)").in(session).given(Fact.of("hours", "kim", hours));
        assertEquals(hours, query.first().orElseThrow().getLong("H"));
      }
    }
  }
}
