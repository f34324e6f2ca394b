package dev.aevum.server;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.aevum.api.Answer;
import dev.aevum.api.Answers;
import dev.aevum.api.Entry;
import dev.aevum.api.Fact;
import dev.aevum.api.Parameter;
import dev.aevum.api.Query;
import dev.aevum.formats.json.ValueWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.util.Iterator;
import java.util.List;

/** An entry as it is served: under the server's limits, with its own lane and counts. */
record Endpoint(
    Entry entry, String revision, Settings settings, Admission.Lane lane, Metrics.Counts counts) {
  private static final String DURING = "during";

  /** An answer's period stands beside its outputs, so none of them may have its key. */
  static boolean hasHistory(Entry entry) {
    return entry.outputs().stream().noneMatch(output -> output.name().equals(DURING));
  }

  String name() {
    return entry.name();
  }

  Call read(ByteBuffer body) {
    return Call.read(entry, body);
  }

  /** Runs a call, and writes the body of its response. */
  void answer(Call call, OutputStream out) {
    try (Answers answers = query(call).answers()) {
      if (settings.decisionLog != null) {
        call.now = answers.now();
      }
      Reply.writeObject(out, json -> write(answers.iterator(), call.during != null, json));
    }
  }

  private Query query(Call call) {
    Query query =
        entry
            .query()
            .timeout(settings.timeout)
            .maxInferences(settings.maxInferences)
            .maxMemory(settings.maxMemory());
    List<Parameter> inputs = entry.inputs();
    for (int i = 0; i < inputs.size(); i++) {
      query.bind(inputs.get(i).name(), call.arguments[i]);
    }
    Object at = call.at != null ? call.at : settings.at;
    if (at != null) {
      query.at(at);
    }
    if (call.during != null) {
      query.during(call.during.start(), call.during.end());
    }
    for (Fact fact : call.facts) {
      query.given(fact);
    }
    return query;
  }

  private void write(Iterator<Answer> answers, boolean isHistory, JsonGenerator json)
      throws IOException {
    ValueWriter values = new ValueWriter(json);
    json.writeArrayFieldStart("answers");
    for (long count = 0; count < settings.maxAnswers && answers.hasNext(); count++) {
      Answer answer = answers.next();
      json.writeStartObject();
      values.fields(answer);
      if (isHistory) {
        json.writeFieldName(DURING);
        values.period(answer.period());
      }
      json.writeEndObject();
    }
    json.writeEndArray();
    if (answers.hasNext()) {
      json.writeBooleanField("truncated", true);
      counts.truncated();
    }
    json.writeStringField("revision", revision);
  }
}
