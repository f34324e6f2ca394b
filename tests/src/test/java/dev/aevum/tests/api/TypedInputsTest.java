package dev.aevum.tests.api;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.aevum.api.Fact;
import dev.aevum.api.Query;
import dev.aevum.api.RuleBase;
import dev.aevum.api.RuleException;
import dev.aevum.api.Step;
import dev.aevum.api.Type;
import dev.aevum.api.TypedInput;
import dev.aevum.tests.Folder;
import dev.aevum.tests.Outcome;
import java.nio.file.Path;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.OffsetDateTime;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;

/** Named types, typed inputs, entries with a context, and brief explanations. */
class TypedInputsTest {
  private static final Instant NOON = Instant.parse("2024-05-01T12:00:00Z");

  private static RuleBase rules;

  enum Tenure {
    OWNER,
    LODGER
  }

  record Visit(Tenure tenure, OffsetDateTime seen) {}

  @BeforeAll
  static void load() {
    try (Folder folder = new Folder()) {
      Path jar = folder.path().resolve("homes.jar");
      assertEquals(
          new Outcome(0, "", ""),
          Outcome.aevum("build", "fixtures/homes.pl", "--library", "-o", jar));
      rules = RuleBase.load(jar);
    }
  }

  private static Query tax(Fact... facts) {
    Query query = rules.entry("tax").query().bind("person", "ann").at(2024);
    List.of(facts).forEach(query::given);
    return query;
  }

  private static Object echo(Object visit) {
    Query query = rules.entry("echo").query().bind("tenure", "owner");
    return query.bind("visits", List.of(visit)).first().orElseThrow().getList("same").get(0);
  }

  private static void assertRefused(String cause, Executable call) {
    String message = assertThrows(IllegalArgumentException.class, call).getMessage();
    assertTrue(message.contains(cause), message);
  }

  @Test
  void declarationsDescribeThemselves() {
    TypedInput wage = rules.typedInputs().get(0);
    assertEquals("[+person:atom, -amount:decimal]", wage.parameters().toString());
    assertEquals(
        new TypedInput("wage", wage.parameters(), "Wage of {person}", "Act, section 2", "0", false),
        wage);
    Type visit = rules.entry("echo").outputs().get(0).type().element();
    assertEquals("visit", visit.name());
    assertEquals(List.of("owner", "tenant"), visit.fields().get(0).type().choices());
    assertEquals(Type.Kind.DATETIME, visit.fields().get(1).type().kind());
    assertTrue(rules.hasValues());
    assertFalse(Rules.of(":- input(wage(-amount:integer)).").hasValues());
  }

  @Test
  void aRecordIsAMapOrAJavaRecord() {
    Map<String, Object> visit = Map.of("tenure", "owner", "seen", NOON);
    assertEquals(visit, echo(visit));
    assertEquals(
        visit, echo(new Visit(Tenure.OWNER, OffsetDateTime.parse("2024-05-01T14:00+02:00"))));
  }

  @Test
  void aWrongPartOfARecordIsNamed() {
    assertRefused(
        "visits: tenure: expected oneof([owner, tenant])",
        () -> echo(Map.of("tenure", Tenure.LODGER, "seen", NOON)));
    assertRefused(
        "visits: seen: expected datetime",
        () -> echo(Map.of("tenure", "owner", "seen", LocalDateTime.of(2024, 5, 1, 12, 0))));
    assertRefused("has the fields [tenure, seen]", () -> echo(Map.of("tenure", "owner")));
  }

  @Test
  void anAnswerOutsideItsChoicesIsAnError() {
    RuleBase wrong =
        Rules.of(":- entry(pick(-size:oneof([s, m]))).\npick(X) :- atom_concat(x, l, X).");
    String message =
        assertThrows(RuleException.class, () -> wrong.entry("pick").query().list()).getMessage();
    assertTrue(message.contains("size is declared as oneof([s, m])"), message);
  }

  @Test
  void anEntryRunsInItsContextWithWhatIsSupplied() {
    assertEquals("[{amount=0}]", tax().list().toString());
    assertEquals("[{amount=0}]", tax(Fact.of("wage", "ann", null)).list().toString());
    assertEquals(
        "[{amount=2.5} during [2024-01-01, 2024-06-30], {amount=0} during [2024-07-01, inf]]",
        tax(Fact.of("wage", "ann", 10).during(null, "2024-06"))
            .during(2024, null)
            .list()
            .toString());
  }

  @Test
  void aWrongFactIsRefused() {
    assertRefused(
        "the argument person of the input wage must be an atom, not 10",
        () -> tax(Fact.of("wage", 10, "ann")).list());
    Fact wage = Fact.of("wage", "ann", 10);
    assertRefused("wage(ann, _) has two values", () -> tax(wage, wage).list());
  }

  @Test
  void aBriefExplanationHasLabelsAndDecimals() {
    Step tax = tax(Fact.of("wage", "ann", 10)).explainBriefly().proofs().get(0).step();
    assertEquals(List.of("Tax of ann = 2.5", "act"), List.of(tax.goal(), tax.unit()));
    Step wage = tax.steps().get(0);
    assertEquals(
        List.of("Wage of ann = 10", "Act, section 2; supplied"), List.of(wage.goal(), wage.note()));
  }
}
