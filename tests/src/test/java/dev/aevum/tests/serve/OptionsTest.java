package dev.aevum.tests.serve;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.aevum.tests.Folder;
import dev.aevum.tests.Outcome;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/** What the options of {@code serve} turn on. */
class OptionsTest {
  private static final String TOKEN = "Authorization: Bearer open-sesame";

  private final Folder folder = new Folder();

  @AfterEach
  void deleteFiles() {
    folder.close();
  }

  @Test
  void aTokenGuardsAllButHealthAndThePageAndStaysOutOfTheLog() throws IOException {
    Path log = folder.write("log.jsonl", "{\"torn");
    Path token = folder.write("token", "open-sesame\n");
    LocalDate before = LocalDate.now(ZoneOffset.UTC);
    try (Server server =
        new Server(CallsTest.RULES, "--token-file", token, "--decision-log", log)) {
      Response refused = server.call("earner", "");
      refused.problem(401, "unauthorized");
      assertEquals("Bearer", refused.headers().get("WWW-Authenticate"));
      server.call("earner", "", TOKEN + "x").problem(401, "unauthorized");
      server.get("/metrics", "Authorization: Bearer open").problem(401, "unauthorized");
      assertEquals(200, server.get("/health").status());
      assertEquals(200, server.get("/page/main.js").status());
      assertTrue(
          server.get("/").headers().get("Content-Security-Policy").contains("default-src 'none'"));
      server.get("/openapi.json").problem(401, "unauthorized");
      assertTrue(server.get("/openapi.json", TOKEN).body().contains("[{\"bearer\":[]}]"));
      server.call("price", "{'args':{'net':\n1.50},'at':'Aug 2020'}", TOKEN, "Host: rules.example");
      server.call("run", "{'args':{'goal':'halt'}}", TOKEN);
      server.call("earner", "{'during':[null,null]}", TOKEN);
    }
    List<String> lines = Files.readAllLines(log);
    assertEquals(4, lines.size());
    assertFalse(lines.toString().contains("sesame"));
    Map<String, String> price = Response.leaves(lines.get(1));
    assertEquals(
        List.of("price", "1.50", "2020-08-01", "1.74"),
        Stream.of("/entry", "/request/args/net", "/at", "/response/answers/0/gross")
            .map(price::get)
            .toList());
    Map<String, String> halted = Response.leaves(lines.get(2));
    assertEquals("rule_error", halted.get("/response/code"));
    assertFalse(LocalDate.parse(halted.get("/at")).isBefore(before));
    assertFalse(price.get("/response/revision").isEmpty());
    assertEquals("null", Response.leaves(lines.get(3)).get("/request/during/0"));
  }

  @Test
  void limitsAndPermissionsAreTheOperators() throws IOException {
    Object[] options = {
      CallsTest.RULES,
      "--allow-files",
      folder.path(),
      "--allow-host",
      "Rules.example",
      "--limit",
      2,
      "--max-body",
      200,
      "--timeout",
      "200ms"
    };
    try (Server server = new Server(options)) {
      String tell = "{'args':{'goal':{'functor':'tell','args':['" + folder.path() + "/made']}}}";
      assertEquals("[{}]", server.call("run", tell, "Host: rules.example:443").answers());
      assertTrue(Files.exists(folder.path().resolve("made")));
      assertEquals(
          "[{'n':1},{'n':2}],'truncated':true",
          server.call("count", "{'args':{'to':3}}").answers());
      assertEquals("[]", server.call("earner", " ".repeat(200)).answers());
      server.call("earner", " ".repeat(201)).problem(413, "body_limit");
      server.call("run", "{'args':{'goal':'spin'}}").problem(504, "time_limit");
      try (Client client = new Client(server.port())) {
        client.send("POST /v1/entries/earner HTTP/1.1\r\nHost: localhost\r\n");
        client.send("Transfer-Encoding: chunked\r\n\r\nc9\r\n" + " ".repeat(201) + "\r\n");
        client.receive().problem(413, "body_limit");
      }
    }
  }

  @Test
  void otherTimelinesHaveHistoriesToo() throws IOException {
    String entry = ":- entry(on).\n";
    Path dense = folder.write("dense.pl", entry + "off th [0.5, 2].\non :- \\+ off.\n");
    try (Server server = new Server(dense)) {
      assertEquals(
          "[{'during':[{'functor':'open','args':[2]},3.5]}]",
          server.call("on", "{'during':[1,3.5]}").answers());
    }
    String weeks = ":- time_domain(tuple((Y, W), (Y in 2000..2030, W in 1..52))).\n";
    Path tuple = folder.write("tuple.pl", weeks + entry + "on th [(2024, 3), (2024, 9)].\n");
    try (Server server = new Server(tuple)) {
      assertEquals("[{}]", server.call("on", "{'at':[2024,4]}").answers());
      assertEquals(
          "[{'during':[[2024,5],[2024,9]]}]",
          server.call("on", "{'during':[[2024,5],null]}").answers());
      assertTrue(server.call("on", "").problem(422, "rule_error").contains("has no clock"));
    }
  }

  @Test
  void aServerThatCannotStartSaysWhy() throws IOException {
    Path rules = folder.write("a.pl", ":- entry(a).\na th ['2020-01-01', inf].\n");
    assertRefused("nothing to serve", folder.write("none.pl", "a.\n"), "--port", 0);
    assertRefused("--port needs a whole number from 0 to 65535", rules, "--port", 65536);
    assertRefused("28 days", rules, "--port", 0, "--at", "2021-02-30");
    assertRefused("a token is", rules, "--port", 0, "--token-file", folder.write("empty", "\n"));
    assertRefused(
        "cannot write the decision log", rules, "--port", 0, "--decision-log", folder.path());
    try (ServerSocket taken = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      assertRefused("cannot listen on 127.0.0.1:", rules, "--port", taken.getLocalPort());
    }
  }

  private static void assertRefused(String reason, Object... arguments) {
    Outcome outcome =
        Outcome.aevum(Stream.concat(Stream.of("serve"), Stream.of(arguments)).toArray());
    assertEquals(2, outcome.status(), outcome.err());
    assertTrue(outcome.err().contains(reason), outcome.err());
  }
}
