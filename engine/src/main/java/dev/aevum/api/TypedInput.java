package dev.aevum.api;

import dev.aevum.engine.quantity.Quantity;
import dev.aevum.engine.syntax.Syntax;
import dev.aevum.engine.syntax.TermWriter;
import dev.aevum.runtime.term.Atom;
import dev.aevum.runtime.term.Cons;
import dev.aevum.runtime.term.Term;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An input that is declared with a signature. Its facts are checked against the types.
 *
 * @param name the predicate's
 * @param parameters its arguments; those that are inputs are the key, if there are others
 * @param label its words for people, in which {@code {name}} stands for that argument; or null
 * @param citation where the law speaks of it; or null
 * @param fallback what the rules take where nothing is supplied, as Prolog text; or null
 * @param isRequired whether it is an error if the rules ask for it and nothing is supplied
 */
public record TypedInput(
    String name,
    List<Parameter> parameters,
    @Nullable String label,
    @Nullable String citation,
    @Nullable String fallback,
    boolean isRequired) {
  /** Copies the parameters. */
  public TypedInput {
    parameters = List.copyOf(parameters);
  }

  static TypedInput of(Quantity input, Syntax syntax) {
    Term values = input.option("default");
    return new TypedInput(
        input.functor.name.name,
        Parameter.of(input.arguments),
        input.option("label") instanceof Atom label ? label.name : null,
        input.option("cite") instanceof Atom citation ? citation.name : null,
        values instanceof Cons list
            ? TermWriter.writeq(list.arg(1) == Atom.NIL ? list.arg(0) : list, syntax)
            : null,
        input.has("required"));
  }
}
