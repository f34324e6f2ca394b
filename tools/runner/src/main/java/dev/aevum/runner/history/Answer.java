package dev.aevum.runner.history;

import java.util.ArrayList;
import java.util.List;

/** An answer that has left its machine: what each shown variable stands for. */
public record Answer(List<Binding> bindings, List<String> constraints) {
  /** A variable's value, as {@code query} prints it in text and in JSON. */
  public record Binding(String name, String text, String json) {}

  /** The answer as {@code query} prints it. */
  public String line() {
    List<String> parts = parts();
    return parts.isEmpty() ? "true" : String.join(", ", parts);
  }

  /** The equations and constraints that say something. */
  public List<String> parts() {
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
