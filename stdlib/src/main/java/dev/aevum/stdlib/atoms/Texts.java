package dev.aevum.stdlib.atoms;

import static dev.aevum.runtime.machine.Property.TAKES_TEXT;

import dev.aevum.engine.syntax.TextTerms;
import dev.aevum.runtime.machine.Builtin;
import dev.aevum.runtime.machine.Machine;
import dev.aevum.runtime.term.Atom;
import dev.aevum.runtime.term.Cons;
import dev.aevum.runtime.term.Numeric;
import dev.aevum.runtime.term.Term;
import dev.aevum.runtime.term.Var;
import dev.aevum.stdlib.terms.Arguments;
import java.util.ArrayList;
import java.util.List;

/** Takes any text for a string, and gives atoms. */
public final class Texts {
  private Texts() {}

  @Builtin("$text")
  public static Term atom(Machine m, Term text) {
    return text instanceof Atom && text != Atom.NIL ? text : Atom.of(of(m, text));
  }

  /** Binds a result, or compares it as text if it is bound. */
  @Builtin("$text_result")
  public static boolean result(Machine m, Term atom, Term result) {
    return result instanceof Var
        ? m.unify(result, atom)
        : of(m, result).equals(Arguments.atom(atom).name);
  }

  private static String of(Machine m, Term text) {
    return text instanceof Numeric ? Concatenation.text(m, text) : TextTerms.text(text);
  }

  /** Padding goes from the ends of the whole text first, and then from each part. */
  @Builtin(value = "split_string", properties = TAKES_TEXT)
  public static boolean split(Machine m, Term text, Term separators, Term padding, Term parts) {
    String whole = of(m, text);
    String splitters = of(m, separators);
    String pad = of(m, padding);
    int start = skip(whole, 0, whole.length(), pad);
    int end = skipBack(whole, start, whole.length(), pad);
    List<Term> found = new ArrayList<>();
    while (true) {
      m.tick();
      start = skip(whole, start, end, pad);
      int stop = start;
      while (stop < end && splitters.indexOf(whole.codePointAt(stop)) < 0) {
        stop += Character.charCount(whole.codePointAt(stop));
      }
      found.add(Atom.of(whole.substring(start, skipBack(whole, start, stop, pad))));
      if (stop == end) {
        return results(m, found, parts);
      }
      start = stop + Character.charCount(whole.codePointAt(stop));
    }
  }

  private static boolean results(Machine m, List<Term> atoms, Term list) {
    Term rest = list;
    int done = 0;
    for (; done < atoms.size() && rest instanceof Cons cell; rest = cell.arg(1)) {
      if (!result(m, atoms.get(done++), cell.arg(0))) {
        return false;
      }
    }
    return m.unify(rest, Cons.list(atoms.subList(done, atoms.size())));
  }

  private static int skip(String text, int start, int end, String pad) {
    int at = start;
    while (at < end && pad.indexOf(text.codePointAt(at)) >= 0) {
      at += Character.charCount(text.codePointAt(at));
    }
    return at;
  }

  private static int skipBack(String text, int start, int end, String pad) {
    int at = end;
    while (at > start && pad.indexOf(text.codePointBefore(at)) >= 0) {
      at -= Character.charCount(text.codePointBefore(at));
    }
    return at;
  }
}
