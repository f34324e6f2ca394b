package dev.aevum.server;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import dev.aevum.api.Entry;
import dev.aevum.api.Input;
import dev.aevum.api.Parameter;
import dev.aevum.api.RuleBase;
import dev.aevum.api.Type;
import dev.aevum.api.TypedInput;
import dev.aevum.formats.json.Json;
import java.io.IOException;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The OpenAPI 3.1 document of a rule base. What is the same for all is in resources. */
final class OpenApi {
  private final RuleBase rules;
  private final JsonGenerator json;

  private OpenApi(RuleBase rules, JsonGenerator json) {
    this.rules = rules;
    this.json = json;
  }

  static byte[] describe(RuleBase rules, boolean needsToken) {
    return Reply.object(json -> new OpenApi(rules, json).document(needsToken));
  }

  private void document(boolean needsToken) throws IOException {
    json.writeStringField("openapi", "3.1.0");
    object(
        "info",
        () -> {
          json.writeStringField("title", "Aevum rule base");
          json.writeStringField("version", rules.revision());
          json.writeStringField("description", "Its timeline is " + rules.timeline() + ".");
          json.writeStringField("x-timeline", rules.timeline());
          json.writeBooleanField("x-brief", rules.hasValues() || !rules.typedInputs().isEmpty());
        });
    if (needsToken) {
      literal("security", "[{\"bearer\":[]}]");
    }
    object(
        "paths",
        () -> {
          for (Entry entry : rules.entries()) {
            String name = URLEncoder.encode(entry.name(), StandardCharsets.UTF_8);
            object(
                Routes.ENTRIES + name.replace("+", "%20"),
                () -> object("post", () -> operation(entry)));
          }
          include("paths.json");
        });
    object("components", () -> include("components.json"));
  }

  private void operation(Entry entry) throws IOException {
    json.writeStringField("operationId", entry.name());
    object(
        "requestBody",
        () -> {
          json.writeBooleanField("required", !entry.inputs().isEmpty());
          content(() -> request(entry));
        });
    object(
        "responses",
        () -> {
          object(
              "200",
              () -> {
                json.writeStringField("description", "The answers, of which there may be none.");
                content(() -> response(entry));
              });
          literal("default", "{\"$ref\":\"#/components/responses/Problem\"}");
        });
  }

  private void request(Entry entry) throws IOException {
    json.writeStringField("type", "object");
    json.writeBooleanField("additionalProperties", false);
    if (!entry.inputs().isEmpty()) {
      strings("required", List.of("args"));
    }
    object(
        "properties",
        () -> {
          object("args", () -> parameters(entry.inputs(), () -> {}));
          object("at", () -> reference("Time"));
          if (Endpoint.hasHistory(entry)) {
            object("during", () -> reference("Period"));
          }
          if (Endpoint.canExplain(entry)) {
            object("explain", () -> reference("Explain"));
          }
          if (!rules.typedInputs().isEmpty()) {
            object("inputs", this::typedInputs);
          }
          if (!rules.inputs().isEmpty()) {
            object("facts", () -> array(this::facts));
          }
        });
  }

  private void typedInputs() throws IOException {
    json.writeStringField("type", "object");
    json.writeBooleanField("additionalProperties", false);
    object(
        "properties",
        () -> {
          for (TypedInput input : rules.typedInputs()) {
            object(input.name(), () -> typedInput(input));
          }
        });
  }

  private void typedInput(TypedInput input) throws IOException {
    if (input.label() != null) {
      json.writeStringField("title", input.label());
    }
    List<String> remarks =
        Stream.of(
                input.citation(),
                input.fallback() == null ? null : "Default: " + input.fallback(),
                input.isRequired() ? "Required where the rules ask for it" : null)
            .filter(Objects::nonNull)
            .toList();
    if (!remarks.isEmpty()) {
      json.writeStringField("description", String.join(". ", remarks) + ".");
    }
    boolean dated = input.parameters().stream().noneMatch(each -> each.name().equals("during"));
    array(
        () ->
            parameters(
                input.parameters(),
                dated ? () -> object("during", () -> reference("Period")) : () -> {}));
  }

  private void facts() throws IOException {
    json.writeArrayFieldStart("oneOf");
    for (Input input : rules.inputs()) {
      json.writeStartObject();
      json.writeStringField("type", "object");
      json.writeBooleanField("additionalProperties", false);
      strings("required", input.arity() == 0 ? List.of("functor") : List.of("functor", "args"));
      object(
          "properties",
          () -> {
            object("functor", () -> json.writeStringField("const", input.name()));
            object(
                "args",
                () -> {
                  array(() -> reference("Term"));
                  json.writeNumberField("minItems", input.arity());
                  json.writeNumberField("maxItems", input.arity());
                });
            object("during", () -> reference("Period"));
          });
      json.writeEndObject();
    }
    json.writeEndArray();
  }

  private void response(Entry entry) throws IOException {
    json.writeStringField("type", "object");
    strings("required", List.of("answers", "revision"));
    object(
        "properties",
        () -> {
          object("answers", () -> array(() -> parameters(entry.outputs(), () -> extras(entry))));
          object("misses", () -> reference("Misses"));
          object("truncated", () -> reference("Truncated"));
          object("revision", () -> reference("Revision"));
        });
  }

  /** The keys that an answer may have beside its outputs. */
  private void extras(Entry entry) throws IOException {
    if (Endpoint.canExplain(entry)) {
      object(Endpoint.EXPLANATION, () -> reference("Step"));
    }
    if (Endpoint.hasHistory(entry)) {
      object("during", () -> reference("Period"));
    }
    if (entry.outputs().stream().noneMatch(output -> output.name().equals("constraints"))) {
      object("constraints", () -> reference("Constraints"));
    }
  }

  private void parameters(List<Parameter> parameters, Part others) throws IOException {
    json.writeStringField("type", "object");
    members(parameters, others);
  }

  private void members(List<Parameter> parameters, Part others) throws IOException {
    json.writeBooleanField("additionalProperties", false);
    strings("required", parameters.stream().map(Parameter::name).toList());
    object(
        "properties",
        () -> {
          for (Parameter parameter : parameters) {
            object(parameter.name(), () -> type(parameter.type()));
          }
          others.write();
        });
  }

  private void type(Type type) throws IOException {
    switch (type.kind()) {
      case ATOM -> nullable("string", null);
      case INTEGER -> nullable("integer", null);
      case DECIMAL -> nullable("number", "decimal");
      case FLOAT -> nullable("number", "double");
      case DATE -> nullable("string", "date");
      case BOOL -> nullable("boolean", null);
      case DATETIME -> nullable("string", "date-time");
      case ONEOF -> {
        nullable("string", null);
        json.writeStringField("title", type.name());
        json.writeArrayFieldStart("enum");
        for (String choice : type.choices()) {
          json.writeString(choice);
        }
        json.writeNull();
        json.writeEndArray();
      }
      case RECORD -> {
        nullable("object", null);
        json.writeStringField("title", type.name());
        members(type.fields(), () -> {});
      }
      case TERM -> reference("Term");
      case LIST -> {
        nullable("array", null);
        object("items", () -> type(type.element()));
      }
    }
  }

  private void nullable(String type, @Nullable String format) throws IOException {
    strings("type", List.of(type, "null"));
    if (format != null) {
      json.writeStringField("format", format);
    }
  }

  /** Writes some keys and values of the object that is open. */
  private interface Part {
    void write() throws IOException;
  }

  private void content(Part schema) throws IOException {
    object("content", () -> object("application/json", () -> object("schema", schema)));
  }

  private void array(Part items) throws IOException {
    json.writeStringField("type", "array");
    object("items", items);
  }

  private void reference(String schema) throws IOException {
    json.writeStringField("$ref", "#/components/schemas/" + schema);
  }

  private void object(String key, Part fields) throws IOException {
    json.writeObjectFieldStart(key);
    fields.write();
    json.writeEndObject();
  }

  private void strings(String key, List<String> values) throws IOException {
    json.writeFieldName(key);
    json.writeArray(values.toArray(new String[0]), 0, values.size());
  }

  private void literal(String key, String value) throws IOException {
    json.writeFieldName(key);
    json.writeRawValue(value);
  }

  /** Copies the keys and values of the object in a resource. */
  private void include(String resource) throws IOException {
    try (JsonParser parser =
        Json.FACTORY.createParser(OpenApi.class.getResourceAsStream(resource))) {
      parser.nextToken();
      while (parser.nextToken() == JsonToken.FIELD_NAME) {
        json.copyCurrentStructure(parser);
      }
    }
  }
}
