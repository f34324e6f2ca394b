package dev.aevum.cli.bench;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.aevum.formats.json.JsonText;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A measurement and a profile, as one JSON object on one line. */
public final class JsonReport {
  private JsonReport() {}

  public static String of(String goal, Measurement measured, @Nullable Profile profile) {
    return JsonText.line(
        json -> {
          json.writeStringField("goal", goal);
          measurement(json, measured);
          if (profile != null) {
            json.writeObjectFieldStart("profile");
            profile(json, profile);
            json.writeEndObject();
          }
        });
  }

  private static void measurement(JsonGenerator json, Measurement measured) throws IOException {
    Sample total = measured.total();
    json.writeStringField("call", measured.all() ? "all" : "first");
    json.writeNumberField("answers", measured.first().answers());
    json.writeObjectFieldStart("nanoseconds");
    number(json, "median", measured.time(0.5), 1);
    number(json, "mean", total.timePerCall(), 1);
    number(json, "min", measured.time(0), 1);
    number(json, "q1", measured.time(0.25), 1);
    number(json, "q3", measured.time(0.75), 1);
    number(json, "max", measured.time(1), 1);
    json.writeNumberField("first", measured.first().nanoseconds());
    json.writeNumberField("warmup", measured.warmup());
    json.writeEndObject();
    number(json, "bytes", total.perCall(total.bytes()), 0);
    number(json, "inferences", total.perCall(total.inferences()), 0);
    number(json, "collecting", measured.collecting(), 4);
    json.writeNumberField("calls", total.calls());
    json.writeNumberField("samples", measured.samples().size());
    json.writeBooleanField("settled", measured.settled());
    notes(json, measured.notes());
  }

  private static void profile(JsonGenerator json, Profile profile) throws IOException {
    json.writeNumberField("samples", profile.samples());
    number(json, "detached", profile.detached(), 4);
    json.writeArrayFieldStart("rows");
    for (Profile.Row row : profile.rows()) {
      json.writeStartObject();
      json.writeStringField("name", row.name());
      json.writeStringField("kind", row.kind());
      number(json, "self", row.self(), 4);
      number(json, "total", row.total(), 4);
      if (row.file() != null) {
        json.writeObjectFieldStart("source");
        json.writeStringField("file", row.file());
        json.writeNumberField("line", row.line());
        json.writeEndObject();
      }
      if (row.caller() != null) {
        json.writeStringField("caller", row.caller());
      }
      json.writeEndObject();
    }
    json.writeEndArray();
    notes(json, profile.notes());
  }

  private static void number(JsonGenerator json, String name, double value, int places)
      throws IOException {
    json.writeNumberField(name, BigDecimal.valueOf(value).setScale(places, RoundingMode.HALF_EVEN));
  }

  private static void notes(JsonGenerator json, List<String> notes) throws IOException {
    json.writeArrayFieldStart("notes");
    for (String note : notes) {
      json.writeString(note);
    }
    json.writeEndArray();
  }
}
