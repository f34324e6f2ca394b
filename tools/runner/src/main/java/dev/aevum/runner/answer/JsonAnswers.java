package dev.aevum.runner.answer;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.aevum.engine.toplevel.Solution;
import dev.aevum.formats.json.JsonText;
import dev.aevum.formats.json.ValueWriter;
import dev.aevum.runtime.term.Term;
import java.io.IOException;
import java.util.Map;

/** JSON Lines: an object for each answer, keyed by variable name. */
final class JsonAnswers implements AnswerFormat {

  @Override
  public String answer(Solution answer) {
    // A lambda would add to the start-up of query.
    return JsonText.line(
        new JsonText.Content() {
          @Override
          public void write(JsonGenerator json) throws IOException {
            fields(answer, json);
          }
        });
  }

  static void fields(Solution answer, JsonGenerator json) throws IOException {
    ValueWriter values = new ValueWriter(json);
    for (Map.Entry<String, Term> entry : answer.values().entrySet()) {
      json.writeFieldName(entry.getKey());
      values.value(entry.getValue(), new TermValues(answer));
    }
    values.constraints(answer.constraints());
  }
}
