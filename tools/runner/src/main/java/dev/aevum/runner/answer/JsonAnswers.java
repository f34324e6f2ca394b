package dev.aevum.runner.answer;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.StreamWriteConstraints;
import dev.aevum.runtime.term.Term;
import dev.aevum.runtime.toplevel.Solution;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;

/** JSON Lines: an object for each answer, keyed by variable name. */
public final class JsonAnswers implements AnswerFormat {
  public static final JsonFactory FACTORY =
      JsonFactory.builder()
          .streamWriteConstraints(
              StreamWriteConstraints.builder().maxNestingDepth(Integer.MAX_VALUE).build())
          .build();

  @Override
  public String answer(Solution answer) {
    StringWriter line = new StringWriter();
    try (JsonGenerator json = FACTORY.createGenerator(line)) {
      json.writeStartObject();
      fields(answer, json);
      json.writeEndObject();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return line + "\n";
  }

  static void fields(Solution answer, JsonGenerator json) throws IOException {
    for (Map.Entry<String, Term> entry : answer.values().entrySet()) {
      json.writeFieldName(entry.getKey());
      new JsonTerms(json, answer).write(entry.getValue());
    }
    List<String> constraints = answer.constraints();
    if (!constraints.isEmpty()) {
      json.writeFieldName("constraints");
      json.writeArray(constraints.toArray(new String[0]), 0, constraints.size());
    }
  }
}
