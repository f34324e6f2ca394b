package dev.aevum.engine.quantity;

import dev.aevum.runtime.term.Atom;
import dev.aevum.runtime.term.Compound;
import dev.aevum.runtime.term.Term;
import java.util.ArrayList;
import java.util.List;

/** An argument of a signature, as in {@code +net:decimal}, or a field of a record. */
public record TypedArgument(String name, boolean isInput, DeclaredType type) {
  /**
   * The arguments of a signature in an image, each {@code +(Name:Type)} or {@code -(Name:Type)}.
   */
  public static List<TypedArgument> of(Term signature) {
    return all(List.of(Compound.argumentsOf(signature)));
  }

  static List<TypedArgument> all(List<Term> arguments) {
    List<TypedArgument> all = new ArrayList<>();
    for (Term argument : arguments) {
      Compound moded = (Compound) argument.deref();
      Compound typed = (Compound) moded.arg(0);
      all.add(
          new TypedArgument(
              ((Atom) typed.arg(0)).name,
              moded.functor.name.name.equals("+"),
              DeclaredType.of(typed.arg(1))));
    }
    return List.copyOf(all);
  }

  @Override
  public String toString() {
    return (isInput ? "+" : "-") + name + ":" + type;
  }
}
