package dev.aevum.stdlib.syntax;

import static dev.aevum.runtime.machine.Property.ISO;

import dev.aevum.engine.syntax.NumberText;
import dev.aevum.engine.syntax.Syntax;
import dev.aevum.engine.syntax.SyntaxError;
import dev.aevum.engine.syntax.TermReader;
import dev.aevum.engine.syntax.TextTerms;
import dev.aevum.runtime.machine.Builtin;
import dev.aevum.runtime.machine.Machine;
import dev.aevum.runtime.term.Atom;
import dev.aevum.runtime.term.Cons;
import dev.aevum.runtime.term.Errors;
import dev.aevum.runtime.term.Numeric;
import dev.aevum.runtime.term.Term;
import dev.aevum.runtime.term.Var;
import dev.aevum.stdlib.terms.Arguments;
import org.jspecify.annotations.Nullable;

/** Numbers as text. */
public final class NumberSpelling {
  private NumberSpelling() {}

  @Builtin(value = "number_chars", properties = ISO)
  public static boolean numberChars(Machine m, Term number, Term chars) {
    return spell(m, number, chars, true);
  }

  @Builtin(value = "number_codes", properties = ISO)
  public static boolean numberCodes(Machine m, Term number, Term codes) {
    return spell(m, number, codes, false);
  }

  /** A complete list is read even if the number is known, since 1 is also spelled 01. */
  private static boolean spell(Machine m, Term number, Term list, boolean asChars) {
    String text = completeText(list, asChars);
    if (!(number instanceof Var || number instanceof Numeric)) {
      throw Errors.type("number", number);
    }
    if (text != null) {
      return m.unify(number, TermReader.parseNumber(text, Syntax.of(m)));
    }
    return m.unify(list, TextTerms.list(spelling(m, number), asChars, Atom.NIL));
  }

  /** The text of a list, or null if parts of it are unbound. The bound parts are checked. */
  private static @Nullable String completeText(Term list, boolean asChars) {
    Term end = Cons.end(list);
    boolean complete = end == Atom.NIL;
    StringBuilder text = new StringBuilder();
    for (Term rest = list; rest != end; rest = ((Cons) rest).arg(1)) {
      Term element = ((Cons) rest).arg(0);
      if (element instanceof Var) {
        complete = false;
      } else {
        text.appendCodePoint(
            asChars ? TextTerms.checkCharacter(element) : TextTerms.checkCode(element));
      }
    }
    Arguments.partialList(list);
    return complete ? text.toString() : null;
  }

  private static String spelling(Machine m, Term term) {
    if (term instanceof Numeric number) {
      return NumberText.of(number, Syntax.of(m));
    }
    throw Errors.expected("number", term);
  }

  /** Fails for an atom that is not exactly a number, with no layout around it. */
  @Builtin("atom_number")
  public static boolean atomNumber(Machine m, Term atom, Term number) {
    if (atom instanceof Var) {
      return m.unify(atom, Atom.of(spelling(m, number)));
    }
    String text = Arguments.atom(atom).name;
    int first = text.startsWith("-") || text.startsWith("+") ? 1 : 0;
    if (first == text.length() || !Character.isDigit(text.charAt(first))) {
      return false;
    }
    Numeric value;
    try {
      value = TermReader.parseNumber(text, Syntax.of(m));
    } catch (SyntaxError notANumber) {
      return false;
    }
    return m.unify(number, value);
  }
}
