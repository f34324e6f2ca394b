package dev.aevum.compiler.typed;

import dev.aevum.runtime.term.Atom;
import dev.aevum.runtime.term.Compound;
import dev.aevum.runtime.term.Functor;
import dev.aevum.runtime.term.Term;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/** An {@code entry} declaration. */
record Signature(String name, List<Argument> arguments) {
  /** One argument, as in {@code +net:decimal}. */
  record Argument(String name, boolean isInput, ArgumentType type) {
    @Override
    public String toString() {
      return (isInput ? "+" : "-") + name + ":" + type;
    }
  }

  /** Reads a declaration of an image, whose arguments are {@code +(Name:Type)} or its kin. */
  static Signature of(Term declaration) {
    Term head = ((Compound) declaration).arg(0);
    Functor functor = Functor.of(head);
    List<Argument> arguments = new ArrayList<>();
    for (int i = 0; i < functor.arity; i++) {
      Compound moded = (Compound) ((Compound) head).arg(i);
      Compound typed = (Compound) moded.arg(0);
      boolean isInput = Functor.of(moded).name.name.equals("+");
      arguments.add(
          new Argument(((Atom) typed.arg(0)).name, isInput, ArgumentType.of(typed.arg(1))));
    }
    return new Signature(functor.name.name, List.copyOf(arguments));
  }

  List<Argument> inputs() {
    return arguments.stream().filter(Argument::isInput).toList();
  }

  List<Argument> outputs() {
    return arguments.stream().filter(argument -> !argument.isInput()).toList();
  }

  @Override
  public String toString() {
    return arguments.isEmpty()
        ? name
        : arguments.stream()
            .map(Argument::toString)
            .collect(Collectors.joining(", ", name + "(", ")"));
  }
}
