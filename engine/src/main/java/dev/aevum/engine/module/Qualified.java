package dev.aevum.engine.module;

import dev.aevum.runtime.term.Atom;
import dev.aevum.runtime.term.Compound;
import dev.aevum.runtime.term.Errors;
import dev.aevum.runtime.term.Functor;
import dev.aevum.runtime.term.Term;

/** A term apart from its qualifiers, with the innermost module that they name. */
public record Qualified(Atom module, Term term) {
  public static final Functor FUNCTOR = Functor.of(":", 2);

  /** The module of all clauses outside modules. */
  public static final Atom USER = Atom.of("user");

  /** Only a cyclic term has this many qualifiers. */
  private static final int MOST_QUALIFIERS = 1 << 22;

  /** Strips qualifiers for as long as they are atoms. */
  public static Qualified of(Atom outer, Term qualified) {
    Atom module = outer;
    Term term = qualified.deref();
    for (int i = 0; term.has(FUNCTOR) && ((Compound) term).arg(0) instanceof Atom name; i++) {
      if (i == MOST_QUALIFIERS) {
        throw Errors.representation("acyclic_term");
      }
      module = name;
      term = ((Compound) term).arg(1);
    }
    return new Qualified(module, term);
  }

  /** As {@link #of}, but raises an error for a qualifier that is no atom. */
  public static Qualified checked(Atom outer, Term qualified) {
    Qualified stripped = of(outer, qualified);
    if (stripped.term.has(FUNCTOR)) {
      throw Errors.expected("module", ((Compound) stripped.term).arg(0));
    }
    return stripped;
  }

  /** The term under exactly one qualifier. */
  public Term toTerm() {
    return FUNCTOR.apply(module, term);
  }

  /** What a private predicate is called in the flat space. */
  public static Functor privateName(Atom module, Functor functor) {
    return Functor.of(module.name + ":" + functor.name.name, functor.arity);
  }
}
