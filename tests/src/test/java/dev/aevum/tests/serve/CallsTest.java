package dev.aevum.tests.serve;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.aevum.tests.Folder;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** What a server with nearly the default options answers, and what it refuses. */
class CallsTest {
  static final Path RULES = Path.of("fixtures/served.pl");

  private static Server server;

  @BeforeAll
  static void start() {
    server = new Server(RULES, "--at", "2020-08-01", "--max-inferences", "2000000");
  }

  @AfterAll
  static void stop() {
    server.close();
  }

  private static String mistake(String entry, String body) throws IOException {
    return server.call(entry, body).problem(400, "bad_request");
  }

  @Test
  void theCallsTimeComesBeforeTheServers() throws IOException {
    String args = "{'args':{'net':0.1000000000000000000001}";
    assertEquals(
        "[{'gross':0.116000000000000000000116}]", server.call("price", args + "}").answers());
    assertEquals(
        "[{'gross':0.119000000000000000000119}]",
        server.call("price", args + ",'at':2021}").answers());
    assertEquals("[]", server.call("price", args + ",'at':'1 Jan 1990'}").answers());
  }

  @Test
  void aHistoryIsClippedToItsWindow() throws IOException {
    assertEquals(
        "[{'gross':116,'during':['2020-10-01','2020-12-31']},"
            + "{'gross':119,'during':['2021-01-01',null]}]",
        server.call("price", "{'args':{'net':100},'during':['2020-10',null]}").answers());
  }

  @Test
  void aCallIsExplainedIfItAsks() throws IOException {
    String given =
        "{'explain':true,'facts':[{'functor':'income','args':['ann',5],'during':[2020,2020]}]";
    assertEquals(
        "[{'who':'ann','explanation':{'kind':'rule','goal':'earner(ann)','holds':true,"
            + "'source':{'file':'served.pl','line':25},'steps':[{'kind':'input','goal':'income(ann,5)',"
            + "'holds':true,'period':['2020-01-01','2020-12-31'],'steps':[]}]}}]",
        server.call("earner", given + "}").answers());
    assertEquals(
        "this fact expired on 2020-12-31",
        Response.leaves(server.call("earner", given + ",'at':2021}").body())
            .get("/misses/0/steps/0/note"));
    assertEquals(
        "expected true, false or \"brief\"",
        mistake("earner", "{'explain':1}").replace("/explain: ", ""));
    server.call("run", "{'args':{'goal':'spin'},'explain':true}").problem(422, "inference_limit");
  }

  @Test
  void factsLastForOneCall() throws IOException {
    String facts = "{'facts':[{'functor':'income','args':['ann',5],'during':[2020,2020]}]";
    assertEquals("[{'who':'ann'}]", server.call("earner", facts + "}").answers());
    assertEquals("[]", server.call("earner", facts + ",'at':2021}").answers());
    assertEquals("[]", server.call("earner", "").answers());
  }

  @Test
  void everyTypeComesBackAsItWasSent() throws IOException {
    for (String values :
        List.of(
            "'a':'), halt, (é','i':123456789012345678901234567890,'d':-0.5,'f':0.1,"
                + "'day':'2024-02-29','b':false,'l':[[1,null],[]],"
                + "'t':{'functor':'f','args':[[1.5,'x'],{'numerator':1,'denominator':3}]}",
            "'a':null,'i':null,'d':null,'f':null,'day':null,'b':null,'l':null,'t':[]")) {
      assertEquals(
          "[{" + values.replaceAll("'(a|i|d|f|day|b|l|t)':", "'$12':") + "}]",
          server.call("echo", "{'args':{" + values + "}}").answers());
    }
  }

  @Test
  void aValueOfTheWrongTypeIsNamed() throws IOException {
    Map.of(
            "'a':1", "/args/a: expected a string, not 1",
            "'i':1.5", "/args/i: expected an integer, not 1.5",
            "'i':1e999999999", "/args/i: a number may have at most 1000 digits when written out",
            "'d':'1'", "/args/d: expected a number, not \"1\"",
            "'f':1e999", "/args/f: 1e999 is too large for a float",
            "'day':'2023-02-29'", "/args/day: there is no such day as 2023-02-29",
            "'day':'03/04/2020'",
                "/args/day: expected a date, such as \"2020-08-01\", not \"03/04/2020\"",
            "'b':'true'", "/args/b: expected true or false, not \"true\"",
            "'l':[[1],[2,{}]]", "/args/l/1/1: expected an integer, not an object",
            "'a':'x','a':'y'", "/args/a: this key is given twice")
        .forEach(
            (argument, detail) -> {
              try {
                assertEquals(detail, mistake("echo", "{'args':{" + argument + "}}"));
              } catch (IOException e) {
                throw new UncheckedIOException(e);
              }
            });
  }

  @Test
  void aMalformedCallIsExplained() throws IOException {
    assertEquals("/args: net is missing; price takes net:decimal", mistake("price", "{}"));
    assertEquals(
        "/args/gross: unknown argument; price takes net:decimal",
        mistake("price", "{'args':{'gross':1}}"));
    assertEquals("the body goes on after its object", mistake("earner", "{}{}"));
    assertEquals("/during: give either at or during", mistake("earner", "{'at':1,'during':[1,2]}"));
    assertTrue(mistake("earner", "{'when':1}").startsWith("/when: unknown key"));
    assertTrue(mistake("earner", "net=1").startsWith("not JSON"));
    assertTrue(mistake("earner", "{'at':'2021-02-30'}").contains("28 days"));
    assertTrue(mistake("earner", "{'during':[2021,2020]}").contains("ends before it starts"));
    assertTrue(mistake("earner", "{'facts':[{'functor':'rate','args':[0]}]}").contains("income/2"));
    assertTrue(mistake("echo", "{'args':{'t':" + "[".repeat(5000)).endsWith("100 deep"));
  }

  @Test
  void aTimeThatTheTimelineRefusesIsPointedAt() throws IOException {
    String facts =
        "{'facts':[{'functor':'income','args':['a',1]},{'functor':'income','args':['b',1],'during':%s}]}";
    Map<String, String> pointers =
        Map.of(
            "{'at':'2021-02-30'}",
            "/at",
            "{'during':['soon',2020]}",
            "/during/0",
            "{'during':[2021,2020]}",
            "/during/1",
            "{'facts':[{'functor':'rate','args':[0]}]}",
            "/facts/0",
            facts.replace("%s", "['soon',null]"),
            "/facts/1/during/0",
            facts.replace("%s", "[2021,2020]"),
            "/facts/1/during/1");
    for (Map.Entry<String, String> each : pointers.entrySet()) {
      String detail = mistake("earner", each.getKey());
      assertTrue(detail.startsWith(each.getValue() + ": "), detail);
    }
  }

  @Test
  void onlyEntriesCanBeCalled() throws IOException {
    assertTrue(server.call("rate", "{}").problem(404, "not_found").contains("price, earner"));
    server.get("/page/absent.js").problem(404, "not_found");
    server.get("/page/../paths.json").problem(404, "not_found");
    Response wrong = server.get("/v1/entries/price");
    wrong.problem(405, "wrong_method");
    assertEquals("POST", wrong.headers().get("Allow"));
    assertEquals("[{}]", server.call("100%25%20a%2F%22b%22", "").answers());
  }

  @Test
  void whatJettyRefusesIsAProblemToo() throws IOException {
    for (String request :
        List.of("nonsense\r\n\r\n", "PUT /%zz HTTP/1.1\r\nHost: localhost\r\n\r\n")) {
      try (Client client = new Client(server.port())) {
        client.send(request).receive().problem(400, "bad_request");
      }
    }
    server.get("/health", "Padding: " + "x".repeat(9000)).problem(431, "bad_request");
  }

  @Test
  void aClientThatIsStillSendingLearnsWhyItIsRefused() throws IOException {
    String body = " ".repeat(12 << 20);
    server.call("earner", body).problem(413, "body_limit");
    server.call("nobody", body).problem(404, "not_found");
    server
        .call("earner", "", "Content-Length: 2000000", "Expect: 100-continue")
        .problem(413, "body_limit");
  }

  @Test
  void cuttingAnswersShortIsVisible() throws IOException {
    String all = server.call("count", "{'args':{'to':1000}}").answers();
    assertTrue(all.endsWith("{'n':1000}]"), all);
    assertEquals(all + ",'truncated':true", server.call("count", "{'args':{'to':1e30}}").answers());
  }

  @Test
  void rulesThatGoWrongEndTheirCallAlone() throws IOException {
    assertTrue(run("{'functor':'throw','args':['no_rate']}", "rule_error").contains("no_rate"));
    assertTrue(run("'halt'", "rule_error").contains("halt"));
    run("'spin'", "inference_limit");
    run("'hoard'", "memory_limit");
    server.call("doubled", "{'args':{'times':60}}").problem(422, "response_limit");
    try (Folder folder = new Folder()) {
      Path file = folder.path().resolve("made");
      run("{'functor':'tell','args':['" + file + "']}", "rule_error");
      assertFalse(Files.exists(file));
    }
    assertEquals("[]", server.call("earner", "").answers());
  }

  private static String run(String goal, String code) throws IOException {
    return server.call("run", "{'args':{'goal':" + goal + "}}").problem(422, code);
  }

  @Test
  void pagesOfOtherSitesAreRefused() throws IOException {
    String own = "Origin: http://localhost:" + server.port();
    String json = "Content-Type: Application/JSON; charset=utf-8";
    server.call("earner", "{}", "Host: rebound.example").problem(403, "forbidden");
    server.get("/metrics", "Host: 127.0.0.1.example").problem(403, "forbidden");
    server.call("earner", "{}", json, "Origin: http://localhost:1").problem(403, "forbidden");
    server.call("earner", "{}", "Origin: null").problem(403, "forbidden");
    server.call("earner", "{}", "Content-Type: text/plain").problem(415, "wrong_content_type");
    server.call("earner", "{}", "Sec-Fetch-Site: cross-site").problem(415, "wrong_content_type");
    assertEquals("[]", server.call("earner", "{}", json, own).answers());
    assertEquals("[]", server.call("earner", "{}", "Host: [::1]:80").answers());
  }

  @Test
  void metricsTakeNoLabelFromARequest() throws IOException {
    server.call("unheard_of", "");
    server.call("counted", "");
    server.call("counted", "[");
    String text = server.get("/metrics").body();
    assertFalse(text.contains("unheard_of"));
    assertTrue(
        text.lines()
            .toList()
            .containsAll(
                List.of(
                    "aevum_requests_total{entry=\"counted\",status=\"200\",code=\"ok\"} 1",
                    "aevum_requests_total{entry=\"counted\",status=\"400\",code=\"bad_request\"} 1",
                    "aevum_call_duration_seconds_bucket{entry=\"counted\",le=\"+Inf\"} 2",
                    "aevum_truncated_total{entry=\"100% a/\\\"b\\\"\"} 0")),
        text);
  }

  @Test
  void openApiFollowsTheDeclarations() throws IOException {
    Map<String, String> api = Response.leaves(server.get("/openapi.json").body());
    String schema = "/content/application~1json/schema/properties/";
    String echo = "/paths/~1v1~1entries~1echo/post/";
    String request = echo + "requestBody" + schema;
    assertEquals("3.1.0", api.get("/openapi"));
    assertEquals("integer", api.get(request + "args/properties/l/items/items/type/0"));
    assertEquals("t", api.get(request + "args/required/7"));
    assertEquals("income", api.get(request + "facts/items/oneOf/0/properties/functor/const"));
    assertEquals(
        "date", api.get(echo + "responses/200" + schema + "answers/items/properties/day2/format"));
    assertEquals(
        Response.leaves(server.get("/health").body()).get("/revision"), api.get("/info/version"));
    api.forEach(
        (pointer, target) ->
            assertTrue(
                !pointer.endsWith("/$ref")
                    || api.keySet().stream().anyMatch(p -> p.startsWith(target.substring(1) + "/")),
                target));
  }
}
