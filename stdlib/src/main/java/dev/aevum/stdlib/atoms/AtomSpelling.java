package dev.aevum.stdlib.atoms;

import static dev.aevum.runtime.machine.Property.ISO;
import static dev.aevum.runtime.machine.Property.TAKES_TEXT;

import dev.aevum.engine.syntax.TextTerms;
import dev.aevum.runtime.machine.Builtin;
import dev.aevum.runtime.machine.Machine;
import dev.aevum.runtime.term.Atom;
import dev.aevum.runtime.term.Cons;
import dev.aevum.runtime.term.Int;
import dev.aevum.runtime.term.Term;
import dev.aevum.runtime.term.Var;
import dev.aevum.stdlib.terms.Arguments;

/** Atoms as lists of characters or codes. */
public final class AtomSpelling {
  private AtomSpelling() {}

  @Builtin(value = "atom_length", properties = ISO)
  public static boolean atomLength(Machine m, Term atom, Term length) {
    String name = AtomArgument.text(m, atom);
    long actual = name.codePointCount(0, name.length());
    long wanted = Arguments.optionalCount(length);
    return wanted == Arguments.UNBOUND ? m.unify(length, Int.of(actual)) : wanted == actual;
  }

  @Builtin(
      value = "atom_chars",
      properties = {ISO, TAKES_TEXT})
  public static boolean atomChars(Machine m, Term atom, Term chars) {
    return spell(m, atom, chars, true);
  }

  @Builtin(
      value = "atom_codes",
      properties = {ISO, TAKES_TEXT})
  public static boolean atomCodes(Machine m, Term atom, Term codes) {
    return spell(m, atom, codes, false);
  }

  private static boolean spell(Machine m, Term atom, Term list, boolean asChars) {
    if (atom instanceof Var) {
      Arguments.list(list);
      StringBuilder name = new StringBuilder();
      for (Term rest = list; rest instanceof Cons cell; rest = cell.tail.deref()) {
        Term element = cell.head.deref();
        name.appendCodePoint(
            asChars ? TextTerms.checkCharacter(element) : TextTerms.checkCode(element));
      }
      return m.unify(atom, Atom.of(name.toString()));
    }
    String name = AtomArgument.text(m, atom);
    Arguments.partialList(list);
    return m.unify(list, TextTerms.list(name, asChars, Atom.NIL));
  }

  @Builtin(value = "char_code", properties = ISO)
  public static boolean charCode(Machine m, Term character, Term code) {
    if (!(code instanceof Var)) {
      Arguments.integer(code);
    }
    if (character instanceof Var) {
      return m.unify(character, TextTerms.character(TextTerms.checkCode(code)));
    }
    int actual = TextTerms.checkCharacter(character);
    return code instanceof Var
        ? m.unify(code, Int.of(actual))
        : TextTerms.checkCode(code) == actual;
  }
}
