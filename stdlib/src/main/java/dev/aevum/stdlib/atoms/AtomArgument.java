package dev.aevum.stdlib.atoms;

import dev.aevum.engine.syntax.TextTerms;
import dev.aevum.runtime.machine.Flags;
import dev.aevum.runtime.machine.Machine;
import dev.aevum.runtime.term.Atom;
import dev.aevum.runtime.term.Cons;
import dev.aevum.runtime.term.Errors;
import dev.aevum.runtime.term.Numeric;
import dev.aevum.runtime.term.Term;

/** An argument that ISO requires to be an atom, and for which programs pass other text too. */
final class AtomArgument {
  private AtomArgument() {}

  /** The name of an atom; without the {@code iso} flag, also a number's spelling or a text list. */
  static String text(Machine m, Term term) {
    if (term instanceof Atom atom) {
      return atom.name;
    }
    if (!Flags.of(m).iso()) {
      if (term instanceof Numeric) {
        return Concatenation.text(m, term);
      }
      if (term instanceof Cons && Cons.end(term) == Atom.NIL) {
        return TextTerms.text(term);
      }
    }
    throw Errors.expected("atom", term);
  }
}
