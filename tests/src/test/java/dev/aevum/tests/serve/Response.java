package dev.aevum.tests.serve;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** What a server sent. */
record Response(int status, Map<String, String> headers, String body) {
  /** The array of answers of a successful call, with single quotes for double ones. */
  String answers() {
    assertEquals(200, status, body);
    assertEquals("application/json", headers.get("Content-Type"));
    assertTrue(body.matches("(?s)\\{\"answers\":.*,\"revision\":\"[^\"]+\"}\n"), body);
    return body.substring(body.indexOf(':') + 1, body.lastIndexOf(',')).replace('"', '\'');
  }

  /** Checks that this is a problem of a kind, and gives its detail. */
  String problem(int expectedStatus, String code) throws IOException {
    assertEquals(expectedStatus, status, body);
    assertEquals("application/problem+json", headers.get("Content-Type"));
    Map<String, String> fields = leaves(body);
    assertEquals(List.of("" + status, code), List.of(fields.get("/status"), fields.get("/code")));
    assertTrue(fields.keySet().containsAll(List.of("/type", "/title", "/revision")), body);
    return fields.get("/detail");
  }

  /** The scalars of a JSON text, by their pointers. */
  static Map<String, String> leaves(String text) throws IOException {
    Map<String, String> leaves = new LinkedHashMap<>();
    try (JsonParser json = new JsonFactory().createParser(text)) {
      json.enable(JsonParser.Feature.STRICT_DUPLICATE_DETECTION);
      for (JsonToken token = json.nextToken(); token != null; token = json.nextToken()) {
        if (token.isScalarValue()) {
          leaves.put(json.getParsingContext().pathAsPointer().toString(), json.getText());
        }
      }
    }
    return leaves;
  }
}
