package dev.aevum.tester;

import dev.aevum.compiler.diagnostic.Wording;
import dev.aevum.engine.module.Qualified;
import dev.aevum.runtime.term.Atom;
import dev.aevum.runtime.term.Term;

/** Words for the goals that the compiler makes of directives. */
final class DirectiveText {
  private DirectiveText() {}

  /** The predicate of a directive is named after its place: {@code '$directive at vat.pl:3'}. */
  static String name(Term goal) {
    return Qualified.of(Qualified.USER, goal).term() instanceof Atom atom
            && atom.name.startsWith("$")
        ? "the " + atom.name.substring(1)
        : "the goal " + Wording.term(goal);
  }
}
