package dev.aevum.server;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonPointer;
import com.fasterxml.jackson.core.JsonToken;
import dev.aevum.api.Entry;
import dev.aevum.api.Fact;
import dev.aevum.api.Parameter;
import dev.aevum.api.Period;
import dev.aevum.api.TypedInput;
import dev.aevum.formats.json.Json;
import dev.aevum.formats.json.JsonError;
import dev.aevum.formats.json.ValueReader;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** What the body of a request asks of an entry. */
final class EntryCall {
  /** By the entry's inputs, in their order. */
  final @Nullable Object[] arguments;

  @Nullable Object at;
  @Nullable Period during;
  final List<Fact> facts = new ArrayList<>();

  /** Where each of the facts is in the body, as a JSON Pointer. */
  final List<String> factPointers = new ArrayList<>();

  boolean explain;
  boolean brief;

  /** The point that was now, once the call has been run. */
  @Nullable Object now;

  private final Entry entry;
  private final List<TypedInput> typedInputs;
  private final boolean[] given;

  private EntryCall(Entry entry, List<TypedInput> typedInputs) {
    this.entry = entry;
    this.typedInputs = typedInputs;
    arguments = new @Nullable Object[entry.inputs().size()];
    given = new boolean[arguments.length];
  }

  /** Reads a body, where an empty one means {@code {}}. A mistake is a {@link JsonError}. */
  static EntryCall read(Entry entry, List<TypedInput> typedInputs, ByteBuffer body) {
    EntryCall call = new EntryCall(entry, typedInputs);
    try (JsonParser json =
        Json.FACTORY.createParser(body.array(), body.arrayOffset(), body.limit())) {
      try {
        call.readBody(json);
      } catch (IOException malformed) {
        throw JsonError.of(json, malformed);
      }
    } catch (IOException unknownEncoding) {
      throw new JsonError("", "the body is not UTF-8");
    }
    call.checkComplete();
    return call;
  }

  private void readBody(JsonParser json) throws IOException {
    if (json.nextToken() == null) {
      return;
    }
    ValueReader values = new ValueReader(json);
    values.require(JsonToken.START_OBJECT, "an object, such as {\"args\": {...}}");
    for (String key = values.nextKey(); key != null; key = values.nextKey()) {
      switch (key) {
        case "args" -> readArguments(json, values);
        case "at" -> at = values.time();
        case "during" -> during = values.period();
        case "facts" -> addFacts(values.facts(), fact -> "/facts");
        case "inputs" ->
            addFacts(
                values.inputs(typedInputs),
                fact -> "/inputs" + JsonPointer.empty().appendProperty(fact.name()));
        case "explain" -> {
          brief = json.hasToken(JsonToken.VALUE_STRING) && json.getText().equals("brief");
          explain = brief || truth(json);
        }
        default ->
            throw JsonError.at(
                json, "unknown key; a call has args, at, during, inputs, facts and explain");
      }
    }
    if (json.nextToken() != null) {
      throw new JsonError("", "the body goes on after its object");
    }
  }

  private void addFacts(List<Fact> read, Function<Fact, String> arrayOf) {
    Map<String, Integer> counts = new HashMap<>();
    for (Fact fact : read) {
      String array = arrayOf.apply(fact);
      facts.add(fact);
      factPointers.add(array + "/" + (counts.merge(array, 1, Integer::sum) - 1));
    }
  }

  private static boolean truth(JsonParser json) {
    if (!json.currentToken().isBoolean()) {
      throw JsonError.at(json, "expected true, false or \"brief\"");
    }
    return json.currentToken() == JsonToken.VALUE_TRUE;
  }

  private void readArguments(JsonParser json, ValueReader values) throws IOException {
    values.require(JsonToken.START_OBJECT, "an object of arguments by name");
    List<Parameter> inputs = entry.inputs();
    for (String name = values.nextKey(); name != null; name = values.nextKey()) {
      int i = 0;
      while (i < inputs.size() && !inputs.get(i).name().equals(name)) {
        i++;
      }
      if (i == inputs.size()) {
        throw JsonError.at(json, "unknown argument; " + signature());
      }
      arguments[i] = values.value(inputs.get(i).type());
      given[i] = true;
    }
  }

  private void checkComplete() {
    for (int i = 0; i < given.length; i++) {
      if (!given[i]) {
        throw new JsonError("/args", entry.inputs().get(i).name() + " is missing; " + signature());
      }
    }
    if (explain && !Endpoint.canExplain(entry)) {
      throw new JsonError("/explain", "a proof has no place beside an output named explanation");
    }
    if (during != null && at != null) {
      throw new JsonError("/during", "give either at or during");
    }
    if (during != null && !Endpoint.hasHistory(entry)) {
      throw new JsonError("/during", "the period has no place beside an output named during");
    }
  }

  private String signature() {
    StringJoiner inputs = new StringJoiner(", ").setEmptyValue("none");
    entry.inputs().forEach(input -> inputs.add(input.name() + ":" + input.type()));
    return entry.name() + " takes " + inputs;
  }
}
