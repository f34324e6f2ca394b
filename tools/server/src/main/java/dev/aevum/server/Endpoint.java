package dev.aevum.server;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.aevum.api.Answer;
import dev.aevum.api.Answers;
import dev.aevum.api.Entry;
import dev.aevum.api.Explanation;
import dev.aevum.api.Fact;
import dev.aevum.api.Parameter;
import dev.aevum.api.Query;
import dev.aevum.api.TypedInput;
import dev.aevum.formats.json.JsonError;
import dev.aevum.formats.json.StepWriter;
import dev.aevum.formats.json.ValueWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An entry as it is served: under the server's limits, with its own lane and counts. */
record Endpoint(
    Entry entry,
    List<TypedInput> typedInputs,
    String revision,
    ServerSettings settings,
    Admission.Lane lane,
    Metrics.Counts counts) {
  private static final String DURING = "during";
  static final String EXPLANATION = "explanation";

  /** An answer's period stands beside its outputs, so none of them may have its key. */
  static boolean hasHistory(Entry entry) {
    return entry.outputs().stream().noneMatch(output -> output.name().equals(DURING));
  }

  static boolean canExplain(Entry entry) {
    return entry.outputs().stream().noneMatch(output -> output.name().equals(EXPLANATION));
  }

  String name() {
    return entry.name();
  }

  EntryCall read(ByteBuffer body) {
    return EntryCall.read(entry, typedInputs, body);
  }

  /** Runs a call, and writes the body of its response. */
  void answer(EntryCall call, OutputStream out) {
    if (call.explain) {
      explain(call, out);
      return;
    }
    try (Answers answers = query(call).answers()) {
      if (settings.decisionLog != null) {
        call.now = answers.now();
      }
      Reply.writeObject(out, json -> write(answers.iterator(), call.during != null, null, json));
    }
  }

  private static Explanation explained(Query query, boolean brief) {
    return brief ? query.explainBriefly() : query.explain();
  }

  private void explain(EntryCall call, OutputStream out) {
    Explanation explanation;
    try {
      // One answer more than is given shows whether there are more.
      explanation =
          explained(
              query(call).limit(Math.max(settings.maxAnswers, settings.maxAnswers + 1L)),
              call.brief);
    } catch (IllegalStateException untraced) {
      throw new JsonError("/explain", String.valueOf(untraced.getMessage()));
    }
    call.now = explanation.now();
    Iterator<Answer> answers =
        explanation.proofs().stream().map(Explanation.Proof::answer).iterator();
    Reply.writeObject(out, json -> write(answers, call.during != null, explanation, json));
  }

  private Query query(EntryCall call) {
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

  private void write(
      Iterator<Answer> answers,
      boolean isHistory,
      @Nullable Explanation explanation,
      JsonGenerator json)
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
      if (explanation != null) {
        json.writeFieldName(EXPLANATION);
        new StepWriter(json).step(explanation.proofs().get((int) count).step());
      }
      json.writeEndObject();
    }
    json.writeEndArray();
    if (explanation != null && explanation.proofs().isEmpty()) {
      json.writeFieldName("misses");
      new StepWriter(json).steps(explanation.misses());
    }
    if (answers.hasNext()) {
      json.writeBooleanField("truncated", true);
      counts.truncated();
    }
    json.writeStringField("revision", revision);
  }
}
