package dev.aevum.api;

import dev.aevum.engine.quantity.TypedArgument;
import dev.aevum.runtime.term.Term;
import java.util.ArrayList;
import java.util.List;

/**
 * An argument of an {@link Entry} or a {@link TypedInput}, or a field of a record.
 *
 * @param name as declared
 * @param isInput whether the caller gives it; otherwise each answer does
 * @param type as declared
 */
public record Parameter(String name, boolean isInput, Type type) {
  /** The arguments of a signature in a program's image. */
  static List<Parameter> of(Term signature) {
    return of(TypedArgument.of(signature));
  }

  static List<Parameter> of(List<TypedArgument> arguments) {
    List<Parameter> parameters = new ArrayList<>();
    for (TypedArgument argument : arguments) {
      parameters.add(new Parameter(argument.name(), argument.isInput(), new Type(argument.type())));
    }
    return List.copyOf(parameters);
  }

  static List<Parameter> select(List<Parameter> parameters, boolean inputs) {
    List<Parameter> selected = new ArrayList<>();
    for (Parameter parameter : parameters) {
      if (parameter.isInput == inputs) {
        selected.add(parameter);
      }
    }
    return List.copyOf(selected);
  }

  @Override
  public String toString() {
    return (isInput ? "+" : "-") + name + ":" + type;
  }
}
