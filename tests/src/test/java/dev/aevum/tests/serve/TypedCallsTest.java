package dev.aevum.tests.serve;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** Named types, typed inputs, entries with a context and brief explanations, over HTTP. */
class TypedCallsTest {
  private static final String WAGE = "{'person':'ann','amount':10}";

  private static Server server;

  @BeforeAll
  static void start() {
    server = new Server("fixtures/homes.pl");
  }

  @AfterAll
  static void stop() {
    server.close();
  }

  private static Response tax(String rest) throws IOException {
    return server.call("tax", "{'args':{'person':'ann'}," + rest + "}");
  }

  private static Response wages(String facts) throws IOException {
    return tax("'inputs':{'wage':[" + facts + "]}");
  }

  private static Response echo(String visit) throws IOException {
    return server.call("echo", "{'args':{'tenure':'owner','visits':[" + visit + "]}}");
  }

  private static void assertRefused(String pointer, String cause, Response response)
      throws IOException {
    String detail = response.problem(400, "bad_request");
    assertTrue(detail.startsWith(pointer + ": ") && detail.contains(cause), detail);
    assertEquals(pointer, Response.leaves(response.body()).get("/pointer"));
  }

  @Test
  void recordsAreObjectsAndInstantsComeBackInUtc() throws IOException {
    assertEquals(
        "[{'same':[{'tenure':'tenant','seen':'2024-05-01T12:00:00Z'},null]}]",
        echo("{'seen':'2024-05-01T14:00:00+02:00','tenure':'tenant'},null").answers());
  }

  @Test
  void aWrongPartOfARecordIsNamed() throws IOException {
    assertRefused("/args/visits/0/tenure", "one of owner, tenant", echo("{'tenure':'Owner'}"));
    assertRefused("/args/visits/0/seen", "a date and time", echo("{'seen':'2024-05-01T14:00:00'}"));
    assertRefused("/args/visits/0", "a visit needs seen", echo("{'tenure':'owner'}"));
  }

  @Test
  void inputsHaveDefaultsAndPeriods() throws IOException {
    assertEquals("[{'amount':0}]", wages("").answers());
    assertEquals("[{'amount':2.5}]", wages(WAGE).answers());
    assertEquals(
        "[{'amount':2.5,'during':['2024-01-01','2024-12-31']},"
            + "{'amount':0,'during':['2025-01-01',null]}]",
        tax("'during':[2024,null],'inputs':{'wage':[{'person':'ann','amount':10,'during':[null,2024]}]}")
            .answers());
  }

  @Test
  void aRefusalNamesTheInputTheArgumentAndWhatWasExpected() throws IOException {
    assertRefused(
        "/inputs/wage/0/amount", "expected a number", wages("{'person':'ann','amount':'ten'}"));
    assertRefused("/inputs/wage/0", "the input wage needs amount", wages("{'person':'ann'}"));
    assertRefused("/inputs/wages", "there are wage", tax("'inputs':{'wages':[]}"));
    assertRefused("/inputs/wage/1/person", "expected a string", wages(WAGE + ",{'person':7}"));
    assertRefused(
        "/inputs/wage/0/during/1",
        "ends before it starts",
        wages("{'person':'ann','amount':1,'during':[2024,2020]}"));
    assertRefused(
        "/facts/0",
        "the argument person of the input wage must be an atom, not 10",
        tax("'inputs':{'wage':[" + WAGE + "]},'facts':[{'functor':'wage','args':[10,'ann']}]"));
  }

  @Test
  void theSecondValueOfAKeyIsBlamed() throws IOException {
    String others = "{'person':'bob','amount':1}," + WAGE + ",{'person':'cy','amount':1}";
    assertRefused("/inputs/wage/2", "wage(ann, _) has two values", wages(WAGE + "," + others));
  }

  @Test
  void aBriefExplanationSaysWhatWasADefault() throws IOException {
    Map<String, String> reply = Response.leaves(tax("'explain':'brief'").body());
    String tax = "/answers/0/explanation";
    assertEquals("Tax of ann = 0", reply.get(tax + "/goal"), reply.toString());
    assertEquals("Wage of ann = 0", reply.get(tax + "/steps/0/goal"));
    assertEquals("Act, section 2; default", reply.get(tax + "/steps/0/note"));
    assertRefused("/explain", "true, false or \"brief\"", tax("'explain':'short'"));
  }

  @Test
  void openApiDescribesInputsAndTypes() throws IOException {
    Map<String, String> api = Response.leaves(server.get("/openapi.json").body());
    String call = "/paths/~1v1~1entries~1echo/post/requestBody/content/application~1json/schema";
    String wage = call + "/properties/inputs/properties/wage";
    String visit = call + "/properties/args/properties/visits/items";
    Map.of(
            "/info/x-brief",
            "true",
            wage + "/title",
            "Wage of {person}",
            wage + "/description",
            "Act, section 2. Default: 0.",
            wage + "/items/properties/amount/format",
            "decimal",
            visit + "/title",
            "visit",
            visit + "/properties/tenure/enum/1",
            "tenant",
            visit + "/properties/seen/format",
            "date-time")
        .forEach((pointer, value) -> assertEquals(value, api.get(pointer), pointer));
  }
}
