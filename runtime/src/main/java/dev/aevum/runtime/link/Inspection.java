package dev.aevum.runtime.link;

import dev.aevum.runtime.term.Atom;
import dev.aevum.runtime.term.Compound;
import dev.aevum.runtime.term.Int;
import dev.aevum.runtime.term.Term;
import org.jspecify.annotations.Nullable;

/** The instructions for the common modes of {@code functor/3}, {@code arg/3} and {@code =../2}. */
public final class Inspection {
  private Inspection() {}

  public static Term name(Term term) {
    return term instanceof Compound compound ? compound.functor.name : term;
  }

  public static Term arity(Term term) {
    return Int.of(term instanceof Compound compound ? compound.functor.arity : 0);
  }

  /** The argument at a position counted from 1, or null if there is none. */
  public static @Nullable Term argument(Term position, Term term) {
    return position instanceof Int n
            && term instanceof Compound compound
            && n.value >= 1
            && n.value <= compound.functor.arity
        ? compound.stored((int) n.value - 1)
        : null;
  }

  /** The compound with a name, which is an atom, and arguments. */
  public static Term compose(Term name, Term[] arguments) {
    return ((Atom) name).functor(arguments.length).apply(arguments);
  }
}
