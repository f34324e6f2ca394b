package dev.aevum.engine.syntax;

import dev.aevum.runtime.term.Atom;
import dev.aevum.runtime.term.Cons;
import dev.aevum.runtime.term.Errors;
import dev.aevum.runtime.term.Int;
import dev.aevum.runtime.term.Meter;
import dev.aevum.runtime.term.Real;
import dev.aevum.runtime.term.Term;
import dev.aevum.runtime.term.Var;

/** Text as a list of codes or of characters. */
public final class TextTerms {
  private TextTerms() {}

  public static Term codes(String text) {
    return list(text, false, Atom.NIL);
  }

  public static Term chars(String text) {
    return list(text, true, Atom.NIL);
  }

  /** The characters of a text, as atoms or as codes, in front of a tail. */
  public static Term list(String text, boolean asAtoms, Term tail) {
    Meter.allocate(text.length(), 24);
    Term list = tail;
    for (int end = text.length(); end > 0; ) {
      int code = text.codePointBefore(end);
      end -= Character.charCount(code);
      list = new Cons(asAtoms ? character(code) : Int.of(code), list);
    }
    return list;
  }

  public static Atom character(int code) {
    return Atom.of(Character.toString(code));
  }

  /** The code of a dereferenced one-character atom; -1 for any other term. */
  public static int codeOfCharacter(Term term) {
    if (term instanceof Atom atom && !atom.name.isEmpty()) {
      int code = atom.name.codePointAt(0);
      return Character.charCount(code) == atom.name.length() ? code : -1;
    }
    return -1;
  }

  /** The code of a dereferenced one-character atom; else the ISO error. */
  public static int checkCharacter(Term term) {
    int code = codeOfCharacter(term);
    if (code < 0) {
      throw Errors.expected("character", term);
    }
    return code;
  }

  /** The value of a dereferenced character code; else the ISO error. */
  public static int checkCode(Term term) {
    if (term instanceof Int code && Characters.isCode(code.value)) {
      return (int) code.value;
    }
    throw term instanceof Var ? Errors.instantiation() : Errors.representation("character_code");
  }

  /**
   * The text of a dereferenced atom, number, or list of codes or characters. {@code []} is empty.
   */
  public static String text(Term term) {
    if (term instanceof Real real) {
      return NumberText.of(real.value);
    }
    if (term.isAtomic()) {
      return term == Atom.NIL ? "" : term.toString();
    }
    if (!(term instanceof Cons)) {
      throw Errors.expected("text", term);
    }
    StringBuilder text = new StringBuilder();
    for (Term element : Cons.elements(term)) {
      text.appendCodePoint(element.isInteger() ? checkCode(element) : checkCharacter(element));
    }
    return text.toString();
  }
}
