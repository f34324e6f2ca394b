package dev.aevum.compiler.typed;

import dev.aevum.engine.quantity.Quantity;
import dev.aevum.engine.quantity.TypedArgument;
import dev.aevum.runtime.term.Compound;
import dev.aevum.runtime.term.Functor;
import dev.aevum.runtime.term.Term;
import java.util.List;
import java.util.stream.Collectors;

/** The name and the arguments of an entry or a typed input. */
record Signature(String name, List<TypedArgument> arguments) {
  static Signature ofEntry(Term declaration) {
    Term head = ((Compound) declaration).arg(0);
    return new Signature(Functor.of(head).name.name, TypedArgument.of(head));
  }

  static Signature of(Quantity input) {
    return new Signature(input.functor.name.name, input.arguments);
  }

  List<TypedArgument> inputs() {
    return arguments.stream().filter(TypedArgument::isInput).toList();
  }

  List<TypedArgument> outputs() {
    return arguments.stream().filter(argument -> !argument.isInput()).toList();
  }

  @Override
  public String toString() {
    return arguments.isEmpty()
        ? name
        : arguments.stream()
            .map(TypedArgument::toString)
            .collect(Collectors.joining(", ", name + "(", ")"));
  }
}
