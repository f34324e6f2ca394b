package dev.aevum.api;

import dev.aevum.runtime.term.Atom;
import dev.aevum.runtime.term.Compound;
import dev.aevum.runtime.term.Term;
import java.util.ArrayList;
import java.util.List;

/**
 * An argument of an {@link Entry}.
 *
 * @param name as declared
 * @param isInput whether the caller gives it; otherwise each answer does
 * @param type as declared
 */
public record Parameter(String name, boolean isInput, Type type) {
  /** The arguments of a signature in a program's image. */
  static List<Parameter> of(Term signature) {
    List<Parameter> parameters = new ArrayList<>();
    for (Term argument : Compound.argumentsOf(signature)) {
      Compound moded = (Compound) argument;
      Compound typed = (Compound) moded.arg(0);
      parameters.add(
          new Parameter(
              ((Atom) typed.arg(0)).name,
              moded.functor.name.name.equals("+"),
              Type.of(typed.arg(1))));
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
