package dev.aevum.runner.history;

import com.fasterxml.jackson.core.io.JsonStringEncoder;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import java.util.stream.Collectors;

/** An answer that has left its machine: what each shown variable stands for. */
public record HistoryAnswer(List<Binding> bindings, List<String> constraints) {
  /** A variable's value, as {@code query} prints it in text and in JSON. */
  public record Binding(String name, String text, String json) {}

  /** The answer as {@code query} prints it. */
  public String line() {
    List<String> parts = parts();
    return parts.isEmpty() ? "true" : String.join(", ", parts);
  }

  /** The answer as {@code query --format json} prints it. */
  public String json() {
    StringJoiner object = new StringJoiner(",", "{", "}");
    bindings.forEach(binding -> object.add(quoted(binding.name) + ":" + binding.json));
    if (!constraints.isEmpty()) {
      object.add(
          constraints.stream()
              .map(HistoryAnswer::quoted)
              .collect(Collectors.joining(",", "\"constraints\":[", "]")));
    }
    return object.toString();
  }

  static String quoted(String text) {
    return '"' + new String(JsonStringEncoder.getInstance().quoteAsString(text)) + '"';
  }

  /** The equations and constraints that say something. */
  private List<String> parts() {
    List<String> parts = new ArrayList<>();
    for (Binding binding : bindings) {
      if (!binding.text.equals(binding.name)) {
        parts.add(binding.name + " = " + binding.text);
      }
    }
    parts.addAll(constraints);
    return parts;
  }
}
