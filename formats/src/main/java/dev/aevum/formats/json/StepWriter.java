package dev.aevum.formats.json;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.aevum.api.Step;
import java.io.IOException;
import java.util.List;
import java.util.Locale;

/** Writes the steps of an explanation. What a step does not have is left out. */
public final class StepWriter {
  private final JsonGenerator json;

  public StepWriter(JsonGenerator json) {
    this.json = json;
  }

  public void steps(List<Step> steps) throws IOException {
    json.writeStartArray();
    for (Step step : steps) {
      step(step);
    }
    json.writeEndArray();
  }

  public void step(Step step) throws IOException {
    json.writeStartObject();
    json.writeStringField("kind", step.kind().name().toLowerCase(Locale.ROOT));
    json.writeStringField("goal", step.goal());
    json.writeBooleanField("holds", step.holds());
    if (step.source() != null) {
      json.writeObjectFieldStart("source");
      json.writeStringField("file", step.source().file());
      json.writeNumberField("line", step.source().line());
      json.writeEndObject();
    }
    if (step.unit() != null) {
      json.writeStringField("unit", step.unit());
    }
    if (step.period() != null) {
      json.writeFieldName("period");
      new ValueWriter(json).period(step.period());
    }
    if (step.note() != null) {
      json.writeStringField("note", step.note());
    }
    json.writeFieldName("steps");
    steps(step.steps());
    json.writeEndObject();
  }
}
