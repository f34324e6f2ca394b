package dev.aevum.stdlib.atoms;

import dev.aevum.runtime.machine.Builtin;
import dev.aevum.runtime.machine.Machine;
import dev.aevum.runtime.term.Atom;
import dev.aevum.runtime.term.Cons;
import dev.aevum.runtime.term.Errors;
import dev.aevum.runtime.term.Int;
import dev.aevum.runtime.term.Term;
import dev.aevum.runtime.term.Var;
import dev.aevum.stdlib.terms.Arguments;

/** Atoms as lists of characters or codes. */
public final class Spelling {
  private Spelling() {}

  @Builtin("atom_length")
  public static boolean atomLength(Machine m, Term atom, Term length) {
    String name = Arguments.atom(atom).name;
    long actual = name.codePointCount(0, name.length());
    long wanted = Arguments.optionalCount(length);
    return wanted == Arguments.UNBOUND ? m.unify(length, Int.of(actual)) : wanted == actual;
  }

  @Builtin("atom_chars")
  public static boolean atomChars(Machine m, Term atom, Term chars) {
    return spell(m, atom, chars, true);
  }

  @Builtin("atom_codes")
  public static boolean atomCodes(Machine m, Term atom, Term codes) {
    return spell(m, atom, codes, false);
  }

  private static boolean spell(Machine m, Term atom, Term list, boolean asChars) {
    if (atom instanceof Var) {
      Arguments.list(list);
      StringBuilder name = new StringBuilder();
      for (Term rest = list; rest instanceof Cons cell; rest = cell.tail.deref()) {
        Term element = cell.head.deref();
        name.appendCodePoint(asChars ? character(element) : code(element));
      }
      return m.unify(atom, Atom.of(name.toString()));
    }
    String name = Arguments.atom(atom).name;
    Arguments.partialList(list);
    Term spelled = Atom.NIL;
    for (int end = name.length(); end > 0; ) {
      int code = name.codePointBefore(end);
      spelled = new Cons(asChars ? atomOf(code) : Int.of(code), spelled);
      end -= Character.charCount(code);
    }
    return m.unify(list, spelled);
  }

  @Builtin("char_code")
  public static boolean charCode(Machine m, Term character, Term code) {
    if (!(code instanceof Var)) {
      Arguments.integer(code);
    }
    if (character instanceof Var) {
      return m.unify(character, atomOf(code(code)));
    }
    int actual = character(character);
    return code instanceof Var ? m.unify(code, Int.of(actual)) : code(code) == actual;
  }

  static Atom atomOf(int code) {
    return Atom.of(Character.toString(code));
  }

  /** The code point of a one-character atom. */
  static int character(Term term) {
    if (term instanceof Atom atom
        && !atom.name.isEmpty()
        && atom.name.length() == Character.charCount(atom.name.codePointAt(0))) {
      return atom.name.codePointAt(0);
    }
    throw Errors.expected("character", term);
  }

  /** The value of a character code. */
  static int code(Term term) {
    if (term instanceof Int code && isCode(code.value)) {
      return (int) code.value;
    }
    throw term instanceof Var ? Errors.instantiation() : Errors.representation("character_code");
  }

  /** Surrogates are no characters: two in a row would read back as one. */
  static boolean isCode(long value) {
    return value >= 0
        && value <= Character.MAX_CODE_POINT
        && (value < Character.MIN_SURROGATE || value > Character.MAX_SURROGATE);
  }
}
