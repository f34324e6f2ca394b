package dev.aevum.engine.quantity;

import dev.aevum.engine.syntax.Syntax;
import dev.aevum.engine.syntax.TermWriter;
import dev.aevum.runtime.term.Atom;
import dev.aevum.runtime.term.Compound;
import dev.aevum.runtime.term.Cons;
import dev.aevum.runtime.term.Functor;
import dev.aevum.runtime.term.Term;
import dev.aevum.runtime.term.Var;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A typed input or a value. An image declares it as {@code quantity(Kind, Signature, Options)},
 * where the kind is {@code input} or {@code value}.
 */
public final class Quantity {
  public static final String DECLARATION = "quantity";

  public final Functor functor;
  public final boolean isInput;
  public final List<TypedArgument> arguments;
  private final List<Term> options;

  public Quantity(Term declaration) {
    Compound parts = (Compound) declaration;
    isInput = parts.arg(0) == Atom.of("input");
    functor = Functor.of(parts.arg(1));
    arguments = TypedArgument.of(parts.arg(1));
    options = Cons.elements(parts.arg(2));
  }

  /** Whether it has {@code -} arguments, and so one answer at a time. Else it is a relation. */
  public boolean isKeyed() {
    for (TypedArgument argument : arguments) {
      if (!argument.isInput()) {
        return true;
      }
    }
    return false;
  }

  public boolean has(String option) {
    return options.contains(Atom.of(option));
  }

  /** The argument of an option such as {@code label(Text)}; null if it is not declared. */
  public @Nullable Term option(String name) {
    for (Term option : options) {
      if (option.has(Functor.of(name, 1))) {
        return ((Compound) option).arg(0);
      }
    }
    return null;
  }

  /** The {@code +} arguments of a goal. */
  public List<Term> key(Term goal) {
    return select(goal, true);
  }

  /** The one {@code -} argument of a goal, or a list of several. */
  public Term result(Term goal) {
    List<Term> results = select(goal, false);
    return results.size() == 1 ? results.get(0) : Cons.list(results);
  }

  public List<Term> select(Term goal, boolean inputs) {
    List<Term> selected = new ArrayList<>();
    for (int i = 0; i < arguments.size(); i++) {
      if (arguments.get(i).isInput() == inputs) {
        selected.add(((Compound) goal).arg(i));
      }
    }
    return selected;
  }

  /** A goal with its key, and a variable for each result. */
  public Term question(Term goal) {
    Term[] parts = new Term[functor.arity];
    for (int i = 0; i < parts.length; i++) {
      parts[i] = arguments.get(i).isInput() ? ((Compound) goal).arg(i) : new Var(i);
    }
    return functor.apply(parts);
  }

  /** The same for a message, as in {@code wage(ann, _)}. */
  public String questionText(Term goal, Syntax syntax) {
    StringJoiner text = new StringJoiner(", ", TermWriter.writeq(functor.name, syntax) + "(", ")");
    for (int i = 0; i < functor.arity; i++) {
      text.add(
          arguments.get(i).isInput() ? TermWriter.writeq(((Compound) goal).arg(i), syntax) : "_");
    }
    return text.toString();
  }

  /** Finds {@code {name}} in a label or a citation. It is made late, since few commands need it. */
  public static Pattern placeholder() {
    return Pattern.compile("\\{([^{}]*)}");
  }
}
