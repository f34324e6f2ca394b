package dev.aevum.stdlib.atoms;

import dev.aevum.runtime.machine.Builtin;
import dev.aevum.runtime.machine.Machine;
import dev.aevum.runtime.term.Atom;
import dev.aevum.runtime.term.Term;

/** Upper and lower case, one character for one, in no particular locale. */
public final class LetterCase {
  private LetterCase() {}

  @Builtin("upcase_atom")
  public static Term upcase(Machine m, Term atomic) {
    return convert(Concatenation.text(m, atomic), true);
  }

  @Builtin("downcase_atom")
  public static Term downcase(Machine m, Term atomic) {
    return convert(Concatenation.text(m, atomic), false);
  }

  private static Atom convert(String text, boolean upper) {
    StringBuilder converted = new StringBuilder(text.length());
    for (int i = 0; i < text.length(); ) {
      int code = text.codePointAt(i);
      converted.appendCodePoint(upper ? Character.toUpperCase(code) : Character.toLowerCase(code));
      i += Character.charCount(code);
    }
    return Atom.of(converted.toString());
  }
}
